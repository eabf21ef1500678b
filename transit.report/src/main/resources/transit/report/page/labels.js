// Sets text on the map, leaving out what would cover earlier text or run off the edge.
class Labels {
  constructor(pen, viewport) {
    Object.assign(this, { pen, viewport, taken: [] });
  }

  /** Sets text at a pixel, with a part of it (the anchor) to the left. Returns whether it had room. */
  put(text, x, y, anchor, font, colour) {
    const { pen } = this;
    const { width, height } = this.viewport;
    pen.font = `${font} system-ui, sans-serif`;
    const wide = pen.measureText(text).width;
    const left = x - anchor * wide;
    const covers = ([x0, x1, y0]) => left < x1 + 3 && left + wide > x0 - 3 && Math.abs(y - y0) < 13;
    if (!(left > 0 && left + wide < width && y > 10 && y < height) || this.taken.some(covers)) return false;
    this.taken.push([left, left + wide, y]);
    Object.assign(pen, { strokeStyle: '#fffd', lineWidth: 3, fillStyle: colour });
    pen.strokeText(text, left, y);
    pen.fillText(text, left, y);
    return true;
  }

  /** Sets a name to the right or the left of a point of the map. */
  beside(text, point, font, colour, leftFirst = false) {
    const [x, y] = this.viewport.toScreen(...point);
    const cut = text.length > 28 ? `${text.slice(0, 27)}…` : text;
    const places = [[x + 10, y + 4, 0], [x - 10, y + 4, 1]];
    return (leftFirst ? places.reverse() : places).some((place) => this.put(cut, ...place, font, colour));
  }

  /** Sets a number next to a pixel, in a direction or else opposite. */
  towards(text, [x, y], direction, font, colour) {
    const [right, down] = [Math.cos(direction) * (8 + 3.3 * text.length), -Math.sin(direction) * 12];
    return [1, -1].some((side) => this.put(text, x + side * right, y + side * down + 4, 0.5, font, colour));
  }
}
