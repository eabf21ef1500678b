// Probability and speed against time, and where the vessel is at each moment.

class Timeline {
  /** Calls pointed(hours or null) as the reader moves along it. */
  constructor(svg, pointed) {
    Object.assign(this, { svg, hours: null });
    for (const type of ['pointerdown', 'pointermove']) {
      svg.addEventListener(type, (event) => {
        pointed(Math.min(this.total, this.plot.valueAt(event.clientX - svg.getBoundingClientRect().left)));
      });
    }
    svg.addEventListener('pointerleave', (event) => event.pointerType === 'mouse' && pointed(null));
    svg.addEventListener('keydown', (event) => {
      const steps = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!steps) return;
      event.preventDefault();
      pointed(clamp((this.hours ?? 0) + (steps * this.total) / 100, 0, this.total));
    });
    new ResizeObserver(() => this.show(this.plan, this.scene)).observe(svg.parentElement);
  }

  show(plan, scene) {
    Object.assign(this, { plan, scene });
    const { units, overlay } = scene;
    const earlier = overlay ? overlay.curve : [];
    const { svg } = this;
    const { legs, curve } = plan;
    svg.replaceChildren();
    svg.classList.toggle('off', !legs.length);
    if (!legs.length) return;
    this.total = legs.at(-1).begins + legs.at(-1).hours;
    const times = [0, Math.max(this.total, earlier.at(-1)?.[0] ?? 0)];
    if (curve.length) {
      const peak = [...curve, ...earlier].reduce((most, [, p]) => Math.max(most, p), 0);
      const plot = new Plot(svg, 8, 88, times, peak, 'Probability');
      plot.line('area', [[0, 0], ...curve, [this.total, 0]]);
      plot.line('curve', curve);
      if (overlay) plot.line('earlier', earlier).setAttribute('stroke', overlay.colour);
    }
    const fastest = Math.max(...legs.map((leg) => leg.kmh));
    this.plot = new Plot(svg, curve.length ? 106 : 8, 142, times, fastest, units.speed.symbol, units.speed.worth);
    this.plot.axis('Time', units.time);
    legs.forEach((leg) => this.drawSpeed(leg));
    this.cursor = addSvg(svg, 'line', { class: 'cursor off', y1: 4, y2: 142 });
  }

  drawSpeed(leg) {
    const { plot } = this;
    const colour = leg.kmh ? this.scene.speeds[leg.speed].colour : MapView.NAVY;
    const [x1, x2, y] = [plot.x(leg.begins), plot.x(leg.begins + leg.hours), plot.y(leg.kmh)];
    const box = { x: x1, y, width: x2 - x1, height: plot.bottom - y, 'shape-rendering': 'crispEdges' };
    plot.add('rect', { ...box, fill: colour, opacity: 0.14 });
    plot.add('line', { x1, x2, y1: y, y2: y, stroke: colour, 'stroke-width': 3, 'stroke-linecap': 'round' });
    if (!leg.kmh && x2 - x1 > 28) plot.add('text', { x: (x1 + x2) / 2, y: y - 6, 'text-anchor': 'middle' }, 'hold');
  }

  /** Puts the cursor at a time, or hides it. */
  mark(hours) {
    this.hours = hours;
    this.cursor?.classList.toggle('off', hours === null);
    if (hours !== null) ['x1', 'x2'].forEach((end) => this.cursor.setAttribute(end, this.plot.x(hours)));
  }

  /** The leg, the place and the probability (if known) at a time. */
  moment(hours) {
    const { legs, curve } = this.plan;
    const leg = legs.findLast((each) => each.begins <= hours);
    const steps = clamp((hours - leg.begins) / leg.hours || 0, 0, 1) * (leg.progress.length - 1);
    const along = Field.between(leg.progress, steps) * (leg.line.length / 2 - 1);
    const place = pointAfter(leg.line, Math.floor(along), along % 1);
    const next = curve.findIndex(([time]) => time > hours);
    if (next < 1) return { leg, place, probability: curve.at(next)?.[1] };
    const [[t0, p0], [t1, p1]] = [curve[next - 1], curve[next]];
    return { leg, place, probability: p0 + ((p1 - p0) * (hours - t0)) / (t1 - t0) };
  }

  /** When the route comes nearest to a point, and how near. */
  nearest(x, y) {
    let best = { km: Infinity };
    for (const { line, begins, hours, progress } of this.plan.legs) {
      for (let i = 0; i + 2 < line.length; i += 2) {
        const [dx, dy] = [line[i + 2] - line[i], line[i + 3] - line[i + 1]];
        const part = clamp(((x - line[i]) * dx + (y - line[i + 1]) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
        const km = Math.hypot(line[i] + part * dx - x, line[i + 1] + part * dy - y);
        if (km >= best.km) continue;
        const [step, share] = locate(progress, (i + 2 * part) / (line.length - 2));
        best = { km, hours: begins + (hours * (step + share)) / (progress.length - 1) };
      }
    }
    return best;
  }
}
