// The detection field, worked out from each model's profile for whatever part of the map shows.

class Field {
  /** Evaluations for one picture, about a tenth of a second's work; a grid is coarsened to fit. */
  static MOST_WORK = 4e6;

  /** Shadows and sectors are worked out for each pixel, and may take so many times as long. */
  static FOR_EDGES = 3;

  /** Takes a scene whose sensors are placed for one of its hours. */
  constructor(scene, projection, hours) {
    const { levels, colours, edges } = scene;
    Object.assign(this, { projection, levels, colours, edges, shadows: Shadows.of(scene) });
    this.work = Field.MOST_WORK * (edges ? Field.FOR_EDGES : 1);
    this.sampled = (speed) => scene.sampled && Series.at(scene.sampled[speed] ?? scene.sampled[0], hours);
    this.sensors = scene.sensors
      .filter(([, , , model, , more]) => model >= 0 && !more?.asleep)
      .map((sensor) => {
        const [x, y, , model, north, { sector = 360, shaded = false } = {}] = sensor;
        const { profiles, turns } = scene.models[model];
        const looks = looksOf(sensor);
        return {
          x, y, profiles, shaded,
          scale: projection.scale(x, y),
          zero: turns ? looks / (2 * Math.PI) : north / 360,
          aheadX: Math.sin(looks),
          aheadY: Math.cos(looks),
          leastCosine: Math.cos((sector * Math.PI) / 360),
        };
      });
  }

  /** The probability that any sensor detects a vessel at a point. */
  at(x, y, speed) {
    const miss = (sensor) => {
      const missed = this.miss(sensor, speed, x, y, 0);
      return missed < 1 && sensor.shaded ? this.inSight(sensor, [x, y, x, y], 1, () => missed)(x, y) : missed;
    };
    const sampled = this.sampled(speed);
    return 1 - this.sensors.reduce((missed, sensor) => missed * miss(sensor), sampled ? sampled(x, y) : 1);
  }

  /** Returns a sensor's chance of missing within a box, made 1 wherever an opaque area is in the way. */
  inSight(sensor, box, km, miss) {
    const depth = sensor.shaded && this.shadows.depths(sensor.x, sensor.y, box, km);
    return depth ? (x, y) => (depth(x - sensor.x, y - sensor.y) > 1 ? 1 : miss(x, y)) : miss;
  }

  /**
   * The chance that a sensor misses a vessel, which counts as no nearer than a range.
   * Sample i of n lies at the range reach·(i / (n − 1))².
   */
  miss(sensor, speed, x, y, leastKm) {
    const { reach, rows } = sensor.profiles[speed];
    const dx = x - sensor.x;
    const dy = y - sensor.y;
    const km = Math.max(leastKm, Math.sqrt((dx * dx + dy * dy) / (sensor.scale * this.projection.scale(x, y))));
    if (km >= reach) return 1;
    if (sensor.leastCosine > -1 && dx * sensor.aheadX + dy * sensor.aheadY < sensor.leastCosine * Math.sqrt(dx * dx + dy * dy)) return 1;
    const along = Math.sqrt(km / reach) * (rows[0].length - 1);
    if (rows.length === 1) return 1 - Field.between(rows[0], along);
    const round = (Math.atan2(dx, dy) / (2 * Math.PI) - (sensor.zero % 1) + 2) * rows.length;
    const before = Field.between(rows[Math.floor(round) % rows.length], along);
    return 1 - before - (round % 1) * (Field.between(rows[Math.ceil(round) % rows.length], along) - before);
  }

  static between(row, along) {
    const i = Math.min(Math.floor(along), row.length - 2);
    return row[i] + (along - i) * (row[i + 1] - row[i]);
  }

  /** The sensors that reach a box within a range, each with its own box, and the cell they afford. */
  footprints(box, speed, withinKm) {
    const parts = [];
    let area = 0;
    for (const sensor of this.sensors) {
      const near = Math.min(withinKm, sensor.profiles[speed].reach) * sensor.scale;
      // The scale grows outwards, so the far side of a wide reach is larger on the map.
      const outermost = Math.hypot(sensor.x, sensor.y) + 2 * near;
      const reach = near * Math.sqrt(this.projection.scale(outermost, 0) / sensor.scale);
      const part = [sensor.x - reach, sensor.y - reach, sensor.x + reach, sensor.y + reach];
      const overlap = (axis) => Math.min(box[axis + 2], part[axis + 2]) - Math.max(box[axis], part[axis]);
      if (overlap(0) <= 0 || overlap(1) <= 0) continue;
      area += overlap(0) * overlap(1);
      parts.push([sensor, part]);
    }
    return { parts, cell: Math.sqrt(area / this.work) };
  }

  /** The field over a box: tails on a coarse grid if need be, as FieldBuilder does in Java. */
  grid(box, speed, finest) {
    const sampled = this.sampled(speed);
    const far = this.footprints(box, speed, Infinity);
    const flatKm = far.cell > 2 * finest ? far.cell : 0;
    const tails = new Grid(box, Math.max(far.cell, finest), !flatKm && sampled);
    this.add(tails, far.parts, (sensor) => (x, y) => this.miss(sensor, speed, x, y, flatKm));
    if (!flatKm) return tails;
    const near = this.footprints(box, speed, flatKm);
    const peaks = new Grid(box, Math.max(near.cell, finest), (x, y) => tails.miss(x, y) * (sampled ? sampled(x, y) : 1));
    this.add(peaks, near.parts, (sensor) => (x, y) => this.miss(sensor, speed, x, y, 0) / (this.miss(sensor, speed, x, y, flatKm) || 1));
    return peaks;
  }

  /** Multiplies sensors into a grid, each within its own box and its sight. */
  add(grid, parts, missOf) {
    const whole = grid.box;
    for (const [sensor, part] of parts) {
      const shared = part.map((side, i) => (i < 2 ? Math.max : Math.min)(side, whole[i]));
      grid.multiply(part, this.inSight(sensor, shared, grid.cell, missOf(sensor)));
    }
  }

  /** A canvas of so many pixels across, with the field over a box in bands of colour. */
  picture(box, speed, width) {
    const km = (box[2] - box[0]) / width;
    const height = Math.max(1, Math.round((box[3] - box[1]) / km));
    const grid = this.grid(box, speed, this.edges ? km : 2 * km);
    const image = new ImageData(width, height);
    const { levels, colours } = this;
    for (let row = 0, byte = 0; row < height; row++) {
      const y = box[3] - ((box[3] - box[1]) * (row + 0.5)) / height;
      for (let column = 0; column < width; column++) {
        const p = 1 - grid.miss(box[0] + (column + 0.5) * km, y);
        let band = 0;
        while (band < levels.length && p >= levels[band]) band++;
        image.data[byte++] = colours[band] >> 16;
        image.data[byte++] = (colours[band] >> 8) & 255;
        image.data[byte++] = colours[band] & 255;
        image.data[byte++] = 255;
      }
    }
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    canvas.getContext('2d').putImageData(image, 0, 0);
    return { canvas, box };
  }
}
