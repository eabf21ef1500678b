// The chance that every sensor misses, at the nodes of a square grid, built up a sensor at a time.

class Grid {
  constructor(box, cell, missSoFar) {
    [this.left, this.bottom] = box;
    this.cell = cell;
    this.columns = 2 + Math.floor((box[2] - box[0]) / cell);
    this.rows = 2 + Math.floor((box[3] - box[1]) / cell);
    this.values = new Float64Array(this.columns * this.rows).fill(1);
    if (missSoFar) this.multiply([-Infinity, -Infinity, Infinity, Infinity], missSoFar);
  }

  /** The box round its nodes. */
  get box() {
    return [this.left, this.bottom, this.left + (this.columns - 1) * this.cell, this.bottom + (this.rows - 1) * this.cell];
  }

  /** Multiplies in a function of x and y that is 1 outside a box. */
  multiply(box, miss) {
    const { left, bottom, cell, columns, values } = this;
    const first = Math.max(0, Math.ceil((box[0] - left) / cell));
    const last = Math.min(columns - 1, Math.floor((box[2] - left) / cell));
    const top = Math.min(this.rows - 1, Math.floor((box[3] - bottom) / cell));
    for (let row = Math.max(0, Math.ceil((box[1] - bottom) / cell)); row <= top; row++) {
      for (let column = first; column <= last; column++) {
        values[row * columns + column] *= miss(left + column * cell, bottom + row * cell);
      }
    }
  }

  /** Interpolates between the nodes. */
  miss(x, y) {
    const { columns, values } = this;
    const across = (x - this.left) / this.cell;
    const up = (y - this.bottom) / this.cell;
    const column = Math.min(Math.floor(across), columns - 2);
    const row = Math.min(Math.floor(up), this.rows - 2);
    const i = row * columns + column;
    const below = values[i] + (across - column) * (values[i + 1] - values[i]);
    const above = values[i + columns] + (across - column) * (values[i + columns + 1] - values[i + columns]);
    return below + (up - row) * (above - below);
  }
}
