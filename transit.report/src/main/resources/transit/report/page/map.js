// Draws the map. What lies under the pointer's marks is kept, so that hovering costs little.

class MapView {
  static INK = '#1c2430';
  static MUTED = '#5a6472';
  static NAVY = '#0a1748';

  /** The field is worked out again once the view has been still for so many milliseconds. */
  static SETTLE = 120;

  /** With more sensors in view than this, their names would hide the map. */
  static MOST_NAMED = 14;
  /** The same after the field has changed, when another change is likely to follow. */
  static SETTLE_AFTER_CHANGE = 400;
  /** The least room between two numbered waypoints, in pixels. */
  static WAYPOINT_SPACING = 26;

  constructor(canvas) {
    this.canvas = canvas;
    this.viewport = new Viewport();
    this.still = document.createElement('canvas');
    this.hidden = new Set();
    this.speed = 0;
    /** The scene's hour that shows, and where the vessel is then if the page plays it. */
    this.hours = 0;
    this.vessel = null;
    this.marks = {};
    /** The sensors to name when there are too many in view to name all. */
    this.costliest = [];
    new ResizeObserver(() => this.resize()).observe(canvas);
  }

  /** Takes what to draw. The view stays where it is while the projection does. */
  setScene(scene, projection) {
    if (scene.areas !== this.scene?.areas) {
      this.areas = scene.areas.map((area) => ({ ...area, path: MapView.path(area.rings) }));
    }
    this.viewport.setBounds(scene.view, scene.extent, projection !== this.projection);
    Object.assign(this, { scene, projection });
  }

  /** Takes another field, which shows coarsely at once and in full detail later. */
  setField(field) {
    this.field = field;
    this.overviews = [];
    if (!this.viewport.width) return;
    this.detail = field.picture(this.viewport.box, this.speed, Math.ceil(this.viewport.width / 2.5));
    this.refreshAfter(MapView.SETTLE_AFTER_CHANGE);
  }

  static path(lines) {
    const path = new Path2D();
    for (const line of lines) {
      path.moveTo(line[0], line[1]);
      for (let i = 2; i < line.length; i += 2) path.lineTo(line[i], line[i + 1]);
    }
    return path;
  }

  resize() {
    this.viewport.resize(this.canvas.clientWidth, this.canvas.clientHeight);
    for (const canvas of [this.canvas, this.still]) {
      canvas.width = Math.ceil(this.viewport.width * devicePixelRatio);
      canvas.height = Math.ceil(this.viewport.height * devicePixelRatio);
    }
    this.refresh();
  }

  /** Draws everything now, with the field at full detail. */
  refresh() {
    if (!this.viewport.width) return;
    const pixels = Math.round(clamp(this.canvas.width, 1.5 * this.viewport.width, 2000));
    this.detail = this.field.picture(this.viewport.box, this.speed, pixels);
    this.draw();
    this.canvas.ariaBusy = 'false';
  }

  /** Draws soon with the field as it was, and later at full detail. */
  moved() {
    this.overviews[this.speed] ??= this.field.picture(this.scene.extent, this.speed, 500);
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.draw());
    this.refreshAfter(MapView.SETTLE);
  }

  refreshAfter(milliseconds) {
    this.canvas.ariaBusy = 'true';
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.refresh(), milliseconds);
  }

  /** Shows a leg, a place on the route and a sensor, any of which may be absent. */
  mark(marks) {
    this.marks = marks;
    if (!this.viewport.width) return;
    const pen = this.pen(this.canvas);
    pen.drawImage(this.still, 0, 0, this.viewport.width, this.viewport.height);
    if (marks.leg) this.route(pen, [marks.leg], 3);
    if (marks.sensor?.[5] && marks.sensor[3] >= 0) new Symbols(this, pen).reach(marks.sensor);
    if (marks.sensor) this.disc(pen, marks.sensor, 11, '#0000', '#1668bd');
    if (marks.place) this.disc(pen, marks.place, 6, '#ffd23f', MapView.INK);
  }

  draw() {
    if (!this.viewport.width) return;
    const pen = this.pen(this.still);
    const shows = (layer) => !this.hidden.has(layer);
    pen.fillStyle = `#${this.scene.colours[0].toString(16)}`;
    pen.fillRect(0, 0, this.viewport.width, this.viewport.height);
    for (const picture of shows('field') ? [this.overviews[this.speed], this.detail] : []) {
      if (picture) this.picture(pen, picture);
    }
    const symbols = new Symbols(this, pen);
    if (this.scene.current && shows('current')) symbols.current();
    this.areas.forEach((area) => this.area(pen, area));
    const grid = graticule(this.viewport, this.projection, this.scene);
    this.stroke(pen, MapView.path(grid.map((line) => line.points.flat())), '#1c243024', 0.7);
    if (this.scene.overlay && shows('overlay')) this.overlay(pen, this.scene.overlay);
    if (this.scene.clock && shows('tracks')) symbols.tracks();
    if (shows('passes')) symbols.passes(this.plan.passes);
    const sensors = shows('sensors') ? this.sensors(pen) : [];
    if (shows('alternatives')) this.stroke(pen, this.placed(this.plan.alternatives), '#1c2430a0', 1, [5, 4]);
    if (shows('network')) this.stroke(pen, this.placed(this.plan.network), MapView.INK, 1.6, [0.1, 4]);
    this.route(pen, this.plan.legs, 0);
    for (const end of [this.scene.start, this.scene.goal]) this.disc(pen, end, 5, '#fff', MapView.INK);
    this.disc(pen, this.scene.goal, 1, MapView.INK, MapView.INK);
    this.labels(pen, grid, sensors.length <= MapView.MOST_NAMED ? sensors : this.costliest);
    if (this.vessel) this.disc(pen, this.vessel, 6, '#ffd23f', MapView.INK);
    this.scaleBar();
    this.mark(this.marks);
    this.canvas.dispatchEvent(new Event('drawn'));
  }

  pen(canvas) {
    const pen = canvas.getContext('2d');
    pen.setTransform(canvas.width / this.viewport.width, 0, 0, canvas.height / this.viewport.height, 0, 0);
    return Object.assign(pen, { lineCap: 'round', lineJoin: 'round' });
  }

  picture(pen, { canvas, box }) {
    const [left, top] = this.viewport.toScreen(box[0], box[3]);
    const [right, bottom] = this.viewport.toScreen(box[2], box[1]);
    pen.drawImage(canvas, left, top, right - left, bottom - top);
  }

  /** The outline goes under the fill, which hides it wherever two polygons meet. */
  area(pen, { path, fill, opacity, outline, margin }) {
    const { km } = this.viewport;
    pen.save();
    pen.transform(1 / km, 0, 0, -1 / km, ...this.viewport.toScreen(0, 0));
    if (margin > km) this.stroke(pen, path, `${outline}40`, 2 * margin);
    this.stroke(pen, path, outline, 1.4 * km);
    Object.assign(pen, { fillStyle: fill, globalAlpha: opacity });
    pen.fill(path);
    pen.restore();
  }

  /** Draws the sensors in view, the smaller the more there are, and returns them. */
  sensors(pen) {
    const [left, bottom, right, top] = this.viewport.box;
    const shown = this.scene.sensors.filter(([x, y]) => x > left && x < right && y > bottom && y < top);
    const size = Math.min(50 / Math.sqrt(shown.length), 7);
    const symbols = new Symbols(this, pen);
    if (size > 3) symbols.sectors(shown, 3 * size);
    pen.fillStyle = MapView.INK;
    const [triangles, sleepers] = [[], []];
    for (const sensor of shown) {
      const [x, y] = this.viewport.toScreen(...sensor);
      const [wide, low] = [0.87 * size, y + size / 2];
      // Thousands of specks draw far faster as squares, and look the same.
      if (size < 2) pen.fillRect(x - 0.75, y - 0.75, 1.5, 1.5);
      else (sensor[5]?.asleep ? sleepers : triangles).push([x, y - size, x + wide, low, x - wide, low, x, y - size]);
    }
    const path = MapView.path(triangles);
    if (size > 3) this.stroke(pen, path, '#fff', 2.4);
    pen.fill(path);
    symbols.outlined(MapView.path(sleepers), '#fff', size / 5);
    return shown;
  }

  /** Draws the earlier plan of a difference. */
  overlay(pen, { colour, route, former, added, traces }) {
    const cased = (path, width, dashes) => {
      this.stroke(pen, path, '#fff', width + 2.4);
      this.stroke(pen, path, colour, width, dashes);
    };
    cased(this.placed(traces), 1.3);
    cased(this.placed(route), 2.6, [6, 6]);
    for (const [x, y] of former.map((point) => this.viewport.toScreen(...point))) {
      cased(MapView.path([[x - 4, y - 4, x + 4, y + 4], [x - 4, y + 4, x + 4, y - 4]]), 2);
    }
    for (const point of added) {
      const ring = new Path2D();
      ring.arc(...this.viewport.toScreen(...point), 9.5, 0, 2 * Math.PI);
      cased(ring, 1.3);
    }
  }

  route(pen, legs, extra) {
    this.stroke(pen, this.placed(legs.map((leg) => leg.line)), '#fff', 6.4 + extra);
    for (const leg of legs.filter(({ kmh }) => kmh)) {
      const { colour, width } = this.scene.speeds[leg.speed];
      this.stroke(pen, this.placed([leg.line]), colour, width + 0.4 + extra);
    }
    legs.filter(({ kmh }) => !kmh).forEach((leg) => new Symbols(this, pen).hold(leg, extra));
  }

  labels(pen, grid, sensors) {
    const labels = new Labels(pen, this.viewport);
    const { start, goal } = this.scene;
    labels.beside('Start', start, 'bold 12px', MapView.INK, start[0] < goal[0]);
    labels.beside('Goal', goal, 'bold 12px', MapView.INK, goal[0] < start[0]);
    sensors.forEach((sensor) => labels.beside(sensor[2], sensor, '12px', MapView.INK));
    for (const { line, hours } of this.plan.legs.filter(({ kmh }) => !kmh)) {
      const [x, y] = this.viewport.toScreen(...line);
      const places = [[x, y + 24, 0.5], [x, y - 15, 0.5], [x + 10, y + 20, 0], [x - 10, y + 20, 1]];
      places.some((place) => labels.put(`Hold ${clockText(hours)}`, ...place, '11px', MapView.NAVY));
    }
    if (!this.hidden.has('waypoints')) this.waypoints(pen, labels);
    for (const { name, at } of this.scene.areaNames) {
      labels.put(name, ...this.viewport.toScreen(...at), 0.5, 'italic 12px', MapView.MUTED);
    }
    for (const { axis, at, label } of grid) {
      labels.put(label, axis ? 5 : at, axis ? at + 4 : this.viewport.height - 6, axis ? 0 : 0.5, '11px', MapView.MUTED);
    }
  }

  /** Marks and numbers each waypoint that is clear of those already marked. */
  waypoints(pen, labels) {
    const marked = [this.scene.start, this.scene.goal].map((end) => this.viewport.toScreen(...end));
    this.numbered = [];
    for (const [x, y, number, outwards] of this.plan.waypoints) {
      const at = this.viewport.toScreen(x, y);
      const clear = marked.every(([left, top]) => Math.hypot(left - at[0], top - at[1]) > MapView.WAYPOINT_SPACING);
      if (!clear || !labels.towards(String(number), at, outwards, '11px', MapView.NAVY)) continue;
      const dot = new Path2D();
      dot.arc(...at, 2.6, 0, 2 * Math.PI);
      pen.fillStyle = '#fff';
      pen.fill(dot);
      this.stroke(pen, dot, MapView.INK, 1.1);
      marked.push(at);
      this.numbered.push(number);
    }
  }

  scaleBar() {
    const kmPerPixel = this.viewport.km / this.projection.scale(this.viewport.x, this.viewport.y);
    const unit = this.scene.units.length;
    const km = unit.worth * roundUp((56 * kmPerPixel) / unit.worth);
    const bar = document.getElementById('scale');
    bar.textContent = lengthText(km, unit);
    bar.style.width = `${km / kmPerPixel}px`;
  }

  /** The path on the screen of lines on the map. */
  placed(lines) {
    const { km } = this.viewport;
    const origin = this.viewport.toScreen(0, 0);
    return MapView.path(lines.map((line) => line.map((v, i) => origin[i % 2] + (i % 2 ? -v : v) / km)));
  }

  stroke(pen, path, colour, width, dashes = []) {
    Object.assign(pen, { strokeStyle: colour, lineWidth: width }).setLineDash(dashes);
    pen.stroke(path);
    pen.setLineDash([]);
  }

  disc(pen, point, radius, fill, outline) {
    const path = new Path2D();
    path.arc(...this.viewport.toScreen(...point), radius, 0, 2 * Math.PI);
    this.stroke(pen, path, '#fff', 5);
    pen.fillStyle = fill;
    pen.fill(path);
    this.stroke(pen, path, outline, 2.4);
  }
}
