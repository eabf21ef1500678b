// Joins the map, the charts and the tables, so that pointing at one shows in the others.

/** The pointer picks what lies within so many pixels. */
const REACH_OF_POINTER = 12;

const byId = (id) => document.getElementById(id);
const all = (selector) => [...document.querySelectorAll(selector)];

let scene;
let projection;
let field;
const map = new MapView(byId('map'));
const timeline = new Timeline(byId('timeline'), goToMoment);
const player = new Player(byId('player'), goToMoment);
let frontier = null;

/** Takes the page's data. An update may leave out the areas, which then stay as they were. */
function readScene(adjust = () => {}) {
  const before = scene;
  const differs = (...keys) => keys.some((key) => JSON.stringify(before?.[key]) !== JSON.stringify(scene[key]));
  scene = { areas: before?.areas, ...JSON.parse(byId('scene').textContent) };
  placeSensors(scene, map.hours);
  adjust(scene);
  const reframed = differs('centre', 'geographic', 'extent', 'units');
  if (reframed) projection = (scene.geographic ? stereographicAbout : planeAbout)(scene.centre, scene.units.length);
  map.setScene(scene, projection);
  if (reframed || differs('speeds')) listSpeeds();
  if (reframed || scene.areas !== before.areas || differs('speeds', 'sensors', 'models', 'sampled')) sensorsChanged();
  byId('speeds').classList.toggle('off', !scene.bySpeed);
  linkTables();
}

/** Works the field out again from the scene's sensors. */
function sensorsChanged() {
  field = new Field(scene, projection, map.hours);
  map.setField(field);
}

/** Puts the vessel, the sensors and the current where they are at the slider's time. */
function followPlayer(speed = map.speed) {
  const hours = map.plan.begins + player.hours;
  const changed = speed !== map.speed || (hours !== map.hours && scene.clock.movesField);
  if (hours !== map.hours) placeSensors(scene, hours);
  map.hours = hours;
  map.vessel = scene.clock && map.plan.legs.length ? timeline.moment(player.hours).place : null;
  chooseSpeed(speed);
  if (changed) sensorsChanged();
  map.draw();
}

/** Shows a time on the route and, where the page plays, all else as it is then, at the vessel's speed. */
function goToMoment(hours) {
  const underWay = map.plan.legs.length > 0;
  if (hours !== null && scene.clock) {
    player.set(hours);
    followPlayer(underWay && scene.bySpeed ? timeline.moment(player.hours).leg.speed : map.speed);
  }
  showMoment(underWay && hours !== null ? Math.min(hours, timeline.total) : null);
}

/** Replaces the parts of the page that an update holds. adjust(scene) may change its data first. */
function showUpdate(html, adjust) {
  const update = Object.assign(document.createElement('template'), { innerHTML: html }).content;
  update.querySelectorAll('[id]').forEach((part) => byId(part.id).replaceWith(part));
  document.title = document.querySelector('h1').textContent;
  readScene(adjust);
  choosePlan(0);
}

function choosePlan(index) {
  all('[data-plan]').forEach((part) => part.classList.toggle('off', Number(part.dataset.plan) !== index));
  map.plan = scene.plans[index];
  map.costliest = all(`[data-plan="${index}"] [data-sensor]`).slice(0, 4).map((row) => scene.sensors[row.dataset.sensor]);
  byId('close-up').classList.toggle('off', !map.plan.closeUp);
  timeline.show(map.plan, scene);
  frontier?.show(map.plan);
  player.show(map.plan, scene.clock);
  show({});
  followPlayer();
}

function listSpeeds() {
  all('#speeds button').forEach((button) => button.remove());
  scene.speeds.forEach(({ label }, index) => {
    const button = byId('speeds').appendChild(document.createElement('button'));
    button.textContent = label;
    button.addEventListener('click', () => {
      chooseSpeed(index);
      map.refresh();
    });
  });
  chooseSpeed(scene.firstSpeed);
}

function chooseSpeed(index) {
  all('#speeds button').forEach((button, i) => button.setAttribute('aria-pressed', i === index));
  map.speed = index;
}

/** Marks a time, a leg, a place or a sensor everywhere, with some words under the map. */
function show({ hours = null, words = [], ...marks }) {
  const hint = 'Drag to pan, scroll or pinch to zoom, point for details.';
  byId('readout').textContent = words.filter(Boolean).join(' · ') || hint;
  const leg = map.plan.legs.indexOf(marks.leg);
  all('[data-leg]').forEach((row) => row.classList.toggle('current', Number(row.dataset.leg) === leg));
  timeline.mark(hours);
  map.mark(marks);
}

function positionText(point) {
  const step = map.viewport.km / (scene.geographic ? 111 : 1);
  const [x, y] = projection.toPosition(...point).map((value, axis) => projection.label(value, axis, step));
  return scene.geographic ? `${y} ${x}` : `(${x}, ${y}) ${scene.units.length.symbol}`;
}

/** The current's speed and the true direction in which it sets, if there is one. */
function currentText(point, hours) {
  if (!scene.current) return '';
  const [across, up] = ['x', 'y'].map((part) => Series.at(scene.current[part], hours)(...point));
  const [x, y] = projection.toPosition(...point);
  const [from, north] = [projection.toMap(x, y), projection.toMap(x, y + 1e-5)];
  const radians = Math.atan2(across, up) - Math.atan2(north[0] - from[0], north[1] - from[1]);
  return `current ${inUnit(Math.hypot(across, up), scene.units.speed, 2)} to ${courseText((radians * 180) / Math.PI)}`;
}

function showMoment(hours) {
  if (hours === null) return show({});
  const { leg, place, probability } = timeline.moment(hours);
  const words = [
    clockText(hours),
    `leg ${map.plan.legs.indexOf(leg) + 1}${leg.kmh ? ` at ${inUnit(leg.kmh, scene.units.speed, 3)}` : ', holding position'}`,
    probability !== undefined && `probability ${significant(probability, 3)}`,
    currentText(place, map.plan.begins + hours),
    positionText(place),
  ];
  show({ hours, leg, place, words });
}

function showSensor(sensor) {
  const [, , name, index, , { model = scene.models[index]?.name, settings, facing, asleep } = {}] = sensor;
  const state = [settings, facing !== undefined && `facing ${courseText(facing)}`, asleep && 'asleep'];
  show({ sensor, words: [name, model && `model ${model}`, ...state, positionText(sensor)] });
}

function showPixel(pixel) {
  if (!pixel) return show({});
  const [x, y] = map.viewport.toMap(...pixel);
  const near = REACH_OF_POINTER * map.viewport.km;
  const route = timeline.nearest(x, y);
  if (route.km < near) return showMoment(route.hours);
  const apart = (sensor) => Math.hypot(sensor[0] - x, sensor[1] - y);
  const close = map.hidden.has('sensors') ? [] : scene.sensors.filter((sensor) => apart(sensor) < near);
  if (close.length) return showSensor(close.reduce((a, b) => (apart(b) < apart(a) ? b : a)));
  const speed = scene.bySpeed ? ` at ${scene.speeds[map.speed].label}` : '';
  const probability = `probability ${significant(field.at(x, y, map.speed), 2)}${speed}`;
  show({ words: [positionText([x, y]), (scene.models.length || scene.sampled) && probability, currentText([x, y], map.hours)] });
}

/** Makes a table's row point at something on the map, and bring it into view when pressed. */
function linkRow(row, point, centreAndRadius) {
  row.addEventListener('pointerenter', point);
  row.addEventListener('focusin', point);
  row.addEventListener('click', () => {
    const [x, y, radius] = centreAndRadius();
    map.viewport.fit([x - radius, y - radius, x + radius, y + radius]);
    map.refresh();
    point();
    byId('map').scrollIntoView({ block: 'nearest' });
  });
}

/** Makes the rows and the key's switches work. All of them are new after an update. */
function linkTables() {
  for (const row of all('[data-leg]')) {
    const leg = () => map.plan.legs[row.dataset.leg];
    const middle = () => leg().begins + leg().hours / 2;
    const radius = () => 0.8 * leg().km || (scene.view[2] - scene.view[0]) / 8;
    row.addEventListener('click', () => goToMoment(middle()));
    linkRow(row, () => showMoment(middle()), () => [...timeline.moment(middle()).place, radius()]);
  }
  for (const row of all('[data-sensor]')) {
    const sensor = scene.sensors[row.dataset.sensor];
    const least = (scene.view[2] - scene.view[0]) / 2000;
    row.addEventListener('click', () => goToMoment(Number(row.dataset.hours)));
    linkRow(row, () => showSensor(sensor), () => [sensor[0], sensor[1], Math.max(least, 2.5 * row.dataset.near)]);
  }
  for (const box of all('[data-layer]')) {
    box.checked = !map.hidden.has(box.dataset.layer);
    box.addEventListener('change', () => {
      map.hidden[box.checked ? 'delete' : 'add'](box.dataset.layer);
      map.draw();
    });
  }
}

readScene();
const found = scene.plans.filter((plan) => plan.found);
if (byId('frontier') && found.length) frontier = new FrontierChart(byId('frontier'), scene, choosePlan);
byId('frontier-card')?.classList.toggle('off', !frontier);
byId('close-up').addEventListener('click', () => {
  goToMoment(scene.clock ? Number(all('[data-sensor]').find((row) => row.offsetParent).dataset.hours) : null);
  map.viewport.fit(map.plan.closeUp);
  map.refresh();
});
listenForGestures(byId('map'), map.viewport, () => map.moved(), showPixel);
choosePlan(frontier ? scene.plans.indexOf(found.find((plan) => plan.best) ?? found[Math.floor(found.length / 2)]) : 0);
