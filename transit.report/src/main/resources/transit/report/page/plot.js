// The frame of a line chart in an SVG element.

function addSvg(parent, tag, attributes, text = '') {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return parent.appendChild(element);
}

class Plot {
  static LEFT = 52;
  static RIGHT = 12;

  /** A plot between two heights, with y from 0 to above its most. A label of 1 stands for worth. */
  constructor(svg, top, bottom, [first, last], most, title, worth = 1) {
    this.group = addSvg(svg, 'g', { class: 'plot' });
    this.right = Math.max(Plot.LEFT + 1, svg.clientWidth - Plot.RIGHT);
    this.bottom = bottom;
    this.first = first;
    this.span = last - first || 1;
    const step = worth * roundUp((most || 1) / worth / Math.max(2, (bottom - top) / 20));
    const highest = step * Math.ceil((most || 1) / step - 1e-9);
    this.y = (value) => bottom - ((bottom - top) * value) / highest;
    for (const tick of multiples(step, 0, highest)) {
      const y = this.y(tick);
      this.add('line', { class: 'grid', x1: Plot.LEFT, x2: this.right, y1: y, y2: y });
      const shown = tick / worth;
      const tiny = highest < 1e-2 * worth && tick;
      const label = tiny ? shown.toExponential(1).replace('.0', '') : shown.toFixed(placesFor(step / worth));
      this.add('text', { x: Plot.LEFT - 5, y: y + 4, 'text-anchor': 'end' }, label);
    }
    const turned = `translate(10 ${(top + bottom) / 2}) rotate(-90)`;
    this.add('text', { transform: turned, 'text-anchor': 'middle' }, title);
  }

  x(value) {
    return Plot.LEFT + ((this.right - Plot.LEFT) * (value - this.first)) / this.span;
  }

  /** The value at a pixel across. */
  valueAt(left) {
    return this.first + this.span * clamp((left - Plot.LEFT) / (this.right - Plot.LEFT), 0, 1);
  }

  add(tag, attributes, text) {
    return addSvg(this.group, tag, attributes, text);
  }

  line(kind, points) {
    return this.add('polyline', { class: kind, points: points.map(([x, y]) => `${this.x(x)},${this.y(y)}`).join(' ') });
  }

  axis(title, { symbol, worth }) {
    const step = worth * roundUp((this.span * 44) / worth / Math.max(44, this.right - Plot.LEFT));
    const middle = { 'text-anchor': 'middle' };
    for (const tick of multiples(step, this.first, this.first + this.span)) {
      this.add('text', { x: this.x(tick), y: this.bottom + 14, ...middle }, (tick / worth).toFixed(placesFor(step / worth)));
    }
    this.add('text', { x: (Plot.LEFT + this.right) / 2, y: this.bottom + 28, ...middle }, `${title} (${symbol})`);
  }
}
