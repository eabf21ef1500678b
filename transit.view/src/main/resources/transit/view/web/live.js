// Puts the controls into the report's page, and joins them to the server.

function placeControls() {
  const controls = byId('controls').content;
  const take = (id) => controls.getElementById(id);
  byId('toolbar').before(take('tools'));
  byId('toolbar').prepend(take('guide'));
  byId('map-frame').append(take('handles'), take('map-error'));
  document.querySelector('aside').prepend(take('panel'));
}

function showStatus() {
  const { latest, behind } = server;
  const words = { preview: '', proving: 'Proving…', done: '' };
  byId('status').textContent = behind ? 'Planning…' : words[latest.phase];
  document.body.dataset.phase = behind ? 'planning' : latest.phase;
  byId('undo').disabled = !latest || !(latest.canUndo || behind);
  byId('redo').disabled = behind || !latest.canRedo;
  byId('export').disabled = behind || !map.plan.found;
}

/** Shows a refusal in place of the figures, or else keeps the proof's place until it comes. */
function showFigures({ error, phase }) {
  const tiles = document.querySelector('.tiles');
  if (error) {
    document.querySelector('#figures .alert').textContent = sentence(error);
  } else if (tiles && scene.plans[0].bound < 0) {
    const tile = tiles.firstElementChild.cloneNode(true);
    const why = { preview: 'follows when you let go', proving: 'being proven', done: 'no bound was proven' }[phase];
    ['Proven gap', phase === 'done' ? '–' : '…', why].forEach((text, i) => (tile.children[i].textContent = text));
    tiles.firstElementChild.after(tile);
  }
}

function takeUpdate(update, foreign) {
  // What was being dragged may be something else now.
  if (foreign) tools.drag = null;
  // Laying out tables that are out of view would take a third of each step of a drag.
  const unseen = update.phase === 'preview' && byId('details').getBoundingClientRect().top > innerHeight;
  document.body.classList.toggle('details-unseen', unseen);
  showUpdate(update.html, (data) => tools.adjust(data));
  showFigures(update);
  panel.show(update);
  placing.show(update);
  showStatus();
  document.dispatchEvent(new CustomEvent('updated', { detail: update }));
}

placeControls();
// These change with every move, and would hide the route.
['network', 'alternatives'].forEach((layer) => map.hidden.add(layer));
const server = new Server(takeUpdate, showStatus);
const tools = new Tools(server);
const panel = new Panel(server);
const placing = new Placing(server);

for (const id of ['undo', 'redo']) byId(id).addEventListener('click', () => server.post(id, {}, tools.error));

document.addEventListener('keydown', (event) => {
  if (event.target.type === 'number') return;
  const key = event.key.toLowerCase();
  if (key === 'escape') tools.cancel();
  if (key === 'enter' && event.target === map.canvas) tools.finishArea();
  if ((event.ctrlKey || event.metaKey) && ['z', 'y'].includes(key)) {
    event.preventDefault();
    byId(key === 'y' || event.shiftKey ? 'redo' : 'undo').click();
  }
});

showStatus();
server.listen().catch((error) => {
  document.body.classList.add('closed');
  ['panel', 'tools', 'guide'].forEach((id) => (byId(id).inert = true));
  Server.showError(tools.error, error);
});
