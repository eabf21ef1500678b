// What opaque areas hide from a sensor: the nearest edge by which sight enters one, in each of many directions.

class Shadows {
  /** Edges are passed over in runs of so many, by the box round each run. */
  static RUN = 48;

  /** An edge nearer than this part of the first view is the one that a sensor stands on. */
  static STANDS_ON = 2e-6;

  static byAreas = new WeakMap();

  static of({ areas, view }) {
    if (!Shadows.byAreas.has(areas)) Shadows.byAreas.set(areas, new Shadows(areas, view));
    return Shadows.byAreas.get(areas);
  }

  constructor(areas, view) {
    this.near = Shadows.STANDS_ON * Math.max(view[2] - view[0], view[3] - view[1]);
    this.runs = [];
    for (const ring of areas.filter((area) => area.opaque).flatMap((area) => area.rings)) {
      for (let i = 0; i + 2 < ring.length; i += 2 * Shadows.RUN) {
        const line = ring.slice(i, i + 2 * Shadows.RUN + 2);
        const [xs, ys] = [0, 1].map((axis) => line.filter((_, k) => k % 2 === axis));
        this.runs.push({ line, box: [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)] });
      }
    }
  }

  /** A measure of direction that needs no arc tangent: from 0 to 4, anticlockwise from the x axis. */
  static angle(x, y) {
    const part = x / (Math.abs(x) + Math.abs(y) || 1);
    return y >= 0 ? 1 - part : 3 + part;
  }

  /**
   * Returns how deep a point of a box lies, as a function of its offset from a sensor: more than 1
   * behind an edge. Shadows are placed to within some km. Returns null if no edge is in the way.
   */
  depths(x, y, box, km) {
    const [left, bottom, right, top] = [Math.min(x, box[0]), Math.min(y, box[1]), Math.max(x, box[2]), Math.max(y, box[3])];
    const runs = this.runs.filter(({ box: b }) => b[0] <= right && b[2] >= left && b[1] <= top && b[3] >= bottom);
    if (!runs.length) return null;
    const corners = [[0, 1], [2, 1], [2, 3], [0, 3]].map(([i, j]) => [box[i] - x, box[j] - y]);
    const within = x >= box[0] && x <= box[2] && y >= box[1] && y <= box[3];
    const [first, span] = within ? [0, 4] : Shadows.spread(corners);
    const count = 1 + Math.floor((2 * span * Math.max(...corners.map((corner) => Math.hypot(...corner)))) / km);
    const rays = new Rays(first, span, count);
    for (const { line } of runs) {
      for (let i = 0; i + 2 < line.length; i += 2) rays.stopAt(line[i] - x, line[i + 1] - y, line[i + 2] - x, line[i + 3] - y, this.near);
    }
    return (dx, dy) => rays.depth(dx, dy);
  }

  /** The first angle and the span of some directions that lie within half a turn. */
  static spread(directions) {
    const base = Shadows.angle(...directions[0]);
    const turns = directions.map((direction) => ((Shadows.angle(...direction) - base + 6) % 4) - 2);
    return [(base + Math.min(...turns) + 4) % 4, Math.max(...turns) - Math.min(...turns)];
  }
}

/** A fan of rays from the origin. Each ends at a line, kept as the n for which n·p is 1 on it. */
class Rays {
  constructor(first, span, count) {
    Object.assign(this, { first, count, step: span / count || 1e-12 });
    this.nx = new Float64Array(count);
    this.ny = new Float64Array(count);
  }

  /** Ends the rays that enter an area through an edge, which has the area on its left. */
  stopAt(ax, ay, bx, by, standsOn) {
    const cross = ax * by - ay * bx;
    if (cross >= 0 || (ax * bx + ay * by <= standsOn ** 2 && -cross <= standsOn * Math.hypot(bx - ax, by - ay))) return;
    const [lineX, lineY] = [(by - ay) / cross, (ax - bx) / cross];
    const begins = (Shadows.angle(bx, by) - this.first + 4) % 4;
    const width = (Shadows.angle(ax, ay) - Shadows.angle(bx, by) + 4) % 4;
    // An edge spans less than half a turn; more means that rounding has swapped its ends.
    for (let from = begins; width < 3 && from + width >= 0; from -= 4) {
      const last = Math.min(this.count - 1, (from + width) / this.step - 0.5);
      for (let ray = Math.max(0, Math.ceil(from / this.step - 0.5)); ray <= last; ray++) {
        const angle = (this.first + (ray + 0.5) * this.step) % 4;
        const x = angle <= 2 ? 1 - angle : angle - 3;
        const y = angle <= 1 ? angle : angle <= 3 ? 2 - angle : angle - 4;
        if (lineX * x + lineY * y <= this.nx[ray] * x + this.ny[ray] * y) continue;
        this.nx[ray] = lineX;
        this.ny[ray] = lineY;
      }
    }
  }

  depth(x, y) {
    const turn = Shadows.angle(x, y) - this.first;
    const ray = Math.min(this.count - 1, Math.floor((turn < 0 ? turn + 4 : turn) / this.step));
    return this.nx[ray] * x + this.ny[ray] * y;
  }
}
