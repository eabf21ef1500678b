// Exposure against a limit, with a point to choose for each plan.

class FrontierChart {
  /** Calls chosen(index) when the reader picks a plan. */
  constructor(svg, { plans, units, over }, chosen) {
    Object.assign(this, { svg, plans, unit: units.time, over, chosen, points: [] });
    svg.previousElementSibling.textContent = over.heading;
    this.found = plans.filter((plan) => plan.found);
    // Points may be smaller than a finger, so a press anywhere picks the nearest across.
    svg.addEventListener('click', (event) => {
      const limit = this.plot.valueAt(event.clientX - svg.getBoundingClientRect().left);
      const apart = (plan) => Math.abs(plan.limit - limit);
      chosen(plans.indexOf(this.found.reduce((a, b) => (apart(b) < apart(a) ? b : a))));
    });
    new ResizeObserver(() => this.draw()).observe(svg);
  }

  draw() {
    const { svg, found } = this;
    svg.replaceChildren();
    // A departure with no route may lie between two that have one.
    const shown = this.over.departures ? this.plans : found;
    const [first, last] = [shown[0].limit, shown.at(-1).limit];
    const room = 0.04 * (last - first || first);
    const most = Math.max(...found.map((plan) => plan.exposure));
    this.plot = new Plot(svg, 10, 196, [first - room, last + room], most, `Exposure (${this.unit.symbol})`, this.unit.worth);
    this.plot.axis(this.over.title, this.over);
    document.getElementById('bound-note').classList.toggle('off', !found.some((plan) => plan.bound >= 0));
    document.getElementById('none-note').classList.toggle('off', shown.length === found.length);
    const runs = [[]];
    for (const plan of shown) {
      if (plan.found) runs.at(-1).push(plan);
      else runs.push([]);
      if (!plan.found) this.plot.add('text', { class: 'none', x: this.plot.x(plan.limit), y: this.plot.y(0) + 4, 'text-anchor': 'middle' }, '✕');
    }
    for (const run of runs) {
      this.plot.line('bound', run.filter((plan) => plan.bound >= 0).map((plan) => [plan.limit, plan.bound]));
      this.plot.line('front', run.map((plan) => [plan.limit, plan.exposure]));
    }
    this.points = found.map((plan, i) => this.point(plan, i));
    this.show(this.plan);
  }

  point(plan, i) {
    const label = `${this.over.departures ? 'Delay' : 'Limit'} ${inUnit(plan.limit, this.over, 4)}, exposure ${inUnit(plan.exposure, this.unit, 4)}`;
    const point = this.plot.add('circle', {
      class: 'point', cx: this.plot.x(plan.limit), cy: this.plot.y(plan.exposure), r: 4.5,
      tabindex: 0, role: 'button', 'aria-label': label,
    });
    addSvg(point, 'title', {}, label);
    point.addEventListener('keydown', (event) => {
      const next = i + { ArrowLeft: -1, ArrowRight: 1, Enter: 0, ' ': 0 }[event.key];
      if (!this.points[next]) return;
      event.preventDefault();
      this.points[next].focus();
      this.chosen(this.plans.indexOf(this.found[next]));
    });
    return point;
  }

  show(plan) {
    this.plan = plan;
    this.points.forEach((point, i) => point.setAttribute('aria-pressed', this.found[i] === plan));
  }
}
