// The limits, the providers and the files.

class Panel {
  /** The slider for legs runs to this many, or to the scenario's limit, and then to no limit. */
  static MOST_LEGS = 30;

  constructor(server) {
    this.server = server;
    this.link('limit', (value) => ({ action: 'time-limit', hours: value * scene.units.time.worth }), (value) => value);
    this.link('legs', (value) => ({ action: 'max-legs', legs: value }), (value) => (value === byId('legs-slider').max ? '' : value));
    for (const list of all('[data-kind]')) {
      list.addEventListener('change', () => {
        server.edit({ action: 'provider', kind: list.dataset.kind, id: list.value }, byId('provider-error'));
      });
    }
    const name = () => document.title.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '').toLowerCase() || 'scenario';
    byId('save').addEventListener('click', () => server.download('scenario', `${name()}.json`, byId('file-error')));
    byId('export').addEventListener('click', () => {
      const format = byId('format').value;
      server.download(`route?${new URLSearchParams({ format })}`, `${name()}-route.${format}`, byId('file-error'));
    });
  }

  /** Joins a slider to the box beside it. Sliding previews, and letting go or typing edits. */
  link(id, fields, slid) {
    const [slider, box, error] = [byId(`${id}-slider`), byId(id), byId('limit-error')];
    slider.addEventListener('input', () => {
      this.busy = id;
      box.value = slid(slider.value);
      this.server.preview(fields(box.value), error);
    });
    box.addEventListener('input', () => (this.busy = id));
    const finish = () => {
      if (this.busy !== id) return;
      this.busy = null;
      this.server.edit(fields(box.value), error);
    };
    // A slider that is let go where it began sends no change, though it has sent previews.
    for (const type of ['change', 'pointerup', 'blur']) slider.addEventListener(type, finish);
    for (const type of ['change', 'blur']) box.addEventListener(type, finish);
  }

  show(update) {
    Panel.fill(byId('model'), [
      ...update.models.map((name) => [name, name]),
      ...update.modelTypes.filter((type) => !update.models.includes(type)).map((type) => [type, `${type} (new model)`]),
    ]);
    Panel.fill(byId('format'), update.exports.map((format) => [format, format.toUpperCase()]));
    if (this.geographic !== scene.geographic) byId('format').value = scene.geographic ? 'gpx' : 'csv';
    this.geographic = scene.geographic;
    if (this.server.behind) return;
    for (const list of all('[data-kind]')) this.showProviders(list, update.stages[list.dataset.kind]);
    if (this.busy) return;
    this.showLimit(update, scene.units.time);
    byId('legs').value = update.maxLegs || '';
    const most = Math.max(Panel.MOST_LEGS, update.maxLegs) + 1;
    Object.assign(byId('legs-slider'), { max: most, value: update.maxLegs || most });
  }

  /** The slider begins a little short of a straight run at top speed, and keeps its range. */
  showLimit(update, { symbol, worth }) {
    const timeLimit = update.timeLimit / worth;
    byId('limit-unit').textContent = symbol;
    const slider = byId('limit-slider');
    if (this.projection !== projection || timeLimit < Number(slider.min) || timeLimit > Number(slider.max)) {
      this.projection = projection;
      const least = Math.min(timeLimit, Tools.distance(scene.start, scene.goal) / update.topSpeed / worth);
      const most = Math.max(1.5 * timeLimit, 3 * least);
      const step = roundUp((most - least) / 250);
      const onStep = (value) => (step * Math.max(1, Math.floor(value / step))).toFixed(placesFor(step));
      Object.assign(slider, { step: onStep(step), min: onStep(least), max: onStep(most) });
    }
    slider.value = timeLimit;
    byId('limit').value = significant(timeLimit, 6);
  }

  showProviders(list, { chosen, providers }) {
    const options = providers.map(({ id, description, unavailable }) => [id, id, unavailable || description, unavailable]);
    if (list.dataset.kind !== 'pipeline') options.unshift(['', 'as the pipeline']);
    if ('optional' in list.dataset) options.push(['none', 'none']);
    if (!options.some(([id]) => id === chosen)) options.push([chosen, `${chosen} (not installed)`]);
    Panel.fill(list, options);
    list.value = chosen;
  }

  /** Gives a list its options, each a value, a text, a tip and whether it is disabled. */
  static fill(list, options) {
    // Filling a list closes it, which must not happen with each update.
    const key = JSON.stringify(options);
    if (list.dataset.options === key) return;
    const before = list.value;
    list.dataset.options = key;
    list.replaceChildren(
      ...options.map(([value, text, title = '', disabled]) => Object.assign(new Option(text, value), { title, disabled })),
    );
    if (options.some(([value]) => value === before)) list.value = before;
  }
}
