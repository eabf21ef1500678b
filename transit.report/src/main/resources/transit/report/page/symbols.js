// Draws on a map what moves or looks one way: the current, tracks, sectors, reach and holds.

class Symbols {
  /** The length in pixels of the arrow for the strongest current, and the room between arrows. */
  static ARROW = 28;
  static ARROW_SPACING = 36;

  /** With more tracks than this, they are drawn faintly. */
  static MOST_BOLD_TRACKS = 12;

  /** The outline of a sensor's reach has so many corners. */
  static CORNERS = 1440;

  constructor(map, pen) {
    Object.assign(this, { map, pen, viewport: map.viewport, scene: map.scene });
  }

  /** The arrows keep their places on the map while it is panned. */
  current() {
    const { colour, strongest, x: alongX, y: alongY } = this.scene.current;
    const parts = [alongX, alongY].map((frames) => Series.at(frames, this.map.hours));
    const [left, bottom, right, top] = this.viewport.box;
    const step = Symbols.ARROW_SPACING * this.viewport.km;
    const arrows = [];
    for (const y of multiples(step, bottom, top)) {
      for (const x of multiples(step, left, right)) {
        const [across, up] = parts.map((part) => (part(x, y) * Symbols.ARROW) / strongest);
        if (Math.hypot(across, up) > 1) arrows.push(Symbols.arrow(this.viewport.toScreen(x, y), across, -up));
      }
    }
    const path = MapView.path(arrows);
    this.map.stroke(this.pen, path, '#fff6', 2.6);
    this.map.stroke(this.pen, path, colour, 1);
  }

  static arrow(middle, right, down) {
    const [x, y] = [middle[0] + right / 2, middle[1] + down / 2];
    const head = Math.min(0.4, 5.5 / Math.hypot(right, down));
    const barb = (side) => [x - head * (right + (side * down) / 2), y - head * (down - (side * right) / 2)];
    return [x - right, y - down, x, y, ...barb(1), x, y, ...barb(-1)];
  }

  tracks() {
    const tracks = this.scene.sensors.map((sensor) => sensor[5]?.track).filter(Boolean);
    const opacity = tracks.length > Symbols.MOST_BOLD_TRACKS ? '48' : 'cc';
    this.map.stroke(this.pen, this.map.placed(tracks), MapView.INK + opacity, 1.1);
  }

  /** Each is a line from a sensor to the route, at their closest approach. */
  passes(lines) {
    this.map.stroke(this.pen, this.map.placed(lines), MapView.INK, 1.1, [2, 3]);
    const places = lines.map((line) => this.viewport.toScreen(...line));
    this.outlined(MapView.path(places.map(([x, y]) => [x, y - 4, x + 4, y, x, y + 4, x - 4, y, x, y - 4])), '#fff', 1.3);
  }

  /** Shows the way that sensors look: the sector of each that has one, or else a ray. */
  sectors(sensors, radius) {
    const path = new Path2D();
    for (const sensor of sensors.filter((each) => each[5]?.facing !== undefined)) {
      const at = this.viewport.toScreen(...sensor);
      const [middle, half] = [looksOf(sensor) - Math.PI / 2, ((sensor[5].sector ?? 0) * Math.PI) / 360];
      path.moveTo(...at);
      path.arc(...at, radius, middle - half, middle + half);
      path.closePath();
    }
    this.outlined(path, '#ffffff8c', 1);
  }

  outlined(path, fill, width) {
    this.pen.fillStyle = fill;
    this.pen.fill(path);
    this.map.stroke(this.pen, path, MapView.INK, width);
  }

  hold({ line }, extra) {
    const ring = new Path2D();
    ring.arc(...this.viewport.toScreen(...line), 9, 0, 2 * Math.PI);
    this.map.stroke(this.pen, ring, '#fff', 5 + extra);
    this.map.stroke(this.pen, ring, MapView.NAVY, 2.4 + extra);
  }

  /** Outlines what a sensor can detect: within its reach and its sector, and short of opaque areas. */
  reach(sensor) {
    const [x, y, , model, , { sector = 360, shaded }] = sensor;
    const reach = this.scene.models[model].profiles[this.map.speed].reach * this.map.projection.scale(x, y);
    const box = [x - reach, y - reach, x + reach, y + reach];
    const depth = shaded && reach > 0 && Shadows.of(this.scene).depths(x, y, box, reach / Symbols.CORNERS);
    const ring = Array.from({ length: Symbols.CORNERS + 1 }, (_, i) => {
      const angle = looksOf(sensor) + ((i / Symbols.CORNERS - 0.5) * sector * Math.PI) / 180;
      const [dx, dy] = [reach * Math.sin(angle), reach * Math.cos(angle)];
      const seen = 1 / Math.max(1, depth ? depth(dx, dy) : 1);
      return [x + seen * dx, y + seen * dy];
    });
    const path = this.map.placed([(sector < 360 ? [[x, y], ...ring, [x, y]] : ring).flat()]);
    this.map.stroke(this.pen, path, '#fff', 3.4);
    this.map.stroke(this.pen, path, '#1668bd', 1.5);
  }
}
