// Which part of the map shows. A box is [min x, min y, max x, max y] in km.

class Viewport {
  /** The data are rounded too coarsely for a closer look than this many times the first view. */
  static CLOSEST = 4000;

  /** Pixels left round a fitted box, for the labels of the grid. */
  static BORDER = 14;

  /** Takes the box to show at first and the box to keep within, and shows the first if asked. */
  setBounds(home, extent, goHome) {
    this.home = home;
    this.extent = extent;
    if (!goHome) return;
    this.wanted = home;
    if (this.width) this.fit(home);
  }

  /** Takes the size in CSS pixels. A view that was fitted to a box stays fitted to it. */
  resize(width, height) {
    this.width = Math.max(1, width);
    this.height = Math.max(1, height);
    if (this.wanted) this.fit(this.wanted);
  }

  fit(box) {
    this.moveTo((box[0] + box[2]) / 2, (box[1] + box[3]) / 2, this.kmToShow(box));
    this.wanted = box;
  }

  /** Moves the map by some pixels. */
  pan(right, down) {
    this.moveTo(this.x - right * this.km, this.y + down * this.km, this.km);
  }

  /** Magnifies the map about a pixel. */
  zoom(factor, left = this.width / 2, top = this.height / 2) {
    const [x, y] = this.toMap(left, top);
    const kept = this.limited(this.km / factor) / this.km;
    this.moveTo(x + (this.x - x) * kept, y + (this.y - y) * kept, this.km * kept);
  }

  toMap(left, top) {
    return [this.x + (left - this.width / 2) * this.km, this.y - (top - this.height / 2) * this.km];
  }

  toScreen(x, y) {
    return [this.width / 2 + (x - this.x) / this.km, this.height / 2 - (y - this.y) / this.km];
  }

  get box() {
    return [...this.toMap(0, this.height), ...this.toMap(this.width, 0)];
  }

  kmToShow(box) {
    const room = (pixels) => Math.max(pixels / 2, pixels - 2 * Viewport.BORDER);
    return Math.max((box[2] - box[0]) / room(this.width), (box[3] - box[1]) / room(this.height));
  }

  limited(km) {
    const first = this.kmToShow(this.home);
    const widest = (this.extent[2] - this.extent[0]) / Math.max(this.width, this.height);
    return clamp(km, first / Viewport.CLOSEST, Math.max(first, widest));
  }

  /** Sets the centre and the km to a pixel, and keeps within the extent. */
  moveTo(x, y, km) {
    this.km = this.limited(km);
    const within = (value, min, max, pixels) => {
      const half = Math.min(pixels * this.km, max - min) / 2;
      return clamp(value, min + half, max - half);
    };
    this.x = within(x, this.extent[0], this.extent[2], this.width);
    this.y = within(y, this.extent[1], this.extent[3], this.height);
    this.wanted = null;
  }
}
