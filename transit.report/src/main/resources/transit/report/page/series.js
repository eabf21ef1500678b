// A quantity that varies by place and time, on the grids that GridJson writes.

class Series {
  static decoded = new WeakMap();

  /** Returns the quantity at a time as a function of x and y. It changes evenly between frames. */
  static at(frames, hours) {
    const [i, share] = locate(frames.map((frame) => frame.hours), hours);
    const before = Series.of(frames[i]);
    if (!share) return before;
    const after = Series.of(frames[i + 1]);
    return (x, y) => (1 - share) * before(x, y) + share * after(x, y);
  }

  /** The fine grid counts where it has values, and the coarse one elsewhere. */
  static of(frame) {
    if (!Series.decoded.has(frame)) {
      const [fine, coarse = fine] = frame.grids.map(Series.grid);
      const [left, bottom, right, top] = frame.grids[0].box;
      Series.decoded.set(frame, (x, y) => (x >= left && x <= right && y >= bottom && y <= top ? fine : coarse)(x, y));
    }
    return Series.decoded.get(frame);
  }

  static grid({ box, cell, least, step, values }) {
    if (!step) return () => least;
    const bytes = atob(values);
    const grid = new Grid(box, cell);
    grid.values = grid.values.map((_, i) => least + step * ((bytes.charCodeAt(2 * i) << 8) | bytes.charCodeAt(2 * i + 1)));
    return (x, y) => grid.miss(clamp(x, box[0], box[2]), clamp(y, box[1], box[3]));
  }
}
