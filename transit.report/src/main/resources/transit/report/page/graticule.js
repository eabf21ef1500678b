// The map's grid, in lengths or in degrees.

/** The lines in view, each with its points on the screen and, where it meets an edge, its label. */
function graticule(viewport, projection, { geographic, units }) {
  const SPACING = 64;
  const PIECES = geographic ? 48 : 1;
  const SAMPLES = 16;
  const MINUTE_STEPS = [1, 2, 5, 10, 20, 30, 60, 120, 300, 600, 1200, 1800];

  const positions = [];
  for (let i = -1; i <= SAMPLES + 1; i++) {
    for (let j = -1; j <= SAMPLES + 1; j++) {
      const pixel = [(viewport.width * i) / SAMPLES, (viewport.height * j) / SAMPLES];
      positions.push(projection.toPosition(...viewport.toMap(...pixel)));
    }
  }
  const spans = [0, 1].map((axis) => {
    const values = positions.map((position) => position[axis]);
    return [Math.min(...values), Math.max(...values)];
  });

  function stepFor(least) {
    if (!geographic) return units.length.worth * roundUp(least / units.length.worth);
    const minutes = 60 * least;
    return (minutes < 1 ? roundUp(minutes) : MINUTE_STEPS.find((step) => step >= minutes) ?? 1800) / 60;
  }

  function line(axis, value) {
    const [from, to] = spans[1 - axis];
    return Array.from({ length: PIECES + 1 }, (_, i) => {
      const along = from + ((to - from) * i) / PIECES;
      return viewport.toScreen(...(axis ? projection.toMap(along, value) : projection.toMap(value, along)));
    });
  }

  /** Where a line meets the bottom edge (axis 0) or the left edge (axis 1), along that edge. */
  function crossing(axis, points) {
    const past = (point) => (axis ? point[0] : point[1] - viewport.height);
    const i = points.findIndex((point, k) => k > 0 && past(point) * past(points[k - 1]) <= 0);
    if (i < 0) return NaN;
    const [a, b] = [points[i - 1], points[i]];
    return a[axis] + ((b[axis] - a[axis]) * past(a)) / (past(a) - past(b));
  }

  return spans.flatMap(([min, max], axis) => {
    const perPixel = geographic ? (max - min) / (axis ? viewport.height : viewport.width) : viewport.km;
    const step = stepFor(SPACING * perPixel);
    return multiples(step, min, max).map((value) => {
      const points = line(axis, value);
      const label = projection.label(value, axis, step) + (geographic ? '' : ` ${units.length.symbol}`);
      return { axis, points, label, at: crossing(axis, points) };
    });
  });
}
