// Editing on the map: dragging and turning, adding and removing, and drawing an area.

class Tools {
  static HINTS = {
    move: 'Drag a sensor, the start or the goal, and the route follows.',
    sensor: 'Click or tap to add a sensor of the model',
    area: 'Click or tap each corner, then the first again.',
    opaque: 'Click or tap a no-go area to make it hide the vessel from sensors, or again to undo that.',
    remove: 'Click or tap a sensor or a no-go area to remove it.',
  };
  /** A press that moves by fewer pixels is a click. */
  static STILL = 4;
  /** With more sensors in view, a press pans the map and picks none of them. */
  static MOST_PICKABLE = 400;
  /** With more in view than this, rings round them would hide the map. */
  static MOST_RINGED = 30;
  /** The knob that turns a sensor stands so many pixels ahead of it. */
  static KNOB = 34;

  constructor(server) {
    this.server = server;
    this.error = byId('map-error');
    this.corners = [];
    // These run before the map's own gestures, and keep from them what is an edit.
    const frame = byId('map-frame');
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'dblclick']) {
      frame.addEventListener(type, (event) => event.target === map.canvas && this[type](event), true);
    }
    map.canvas.addEventListener('drawn', () => this.drawHandles());
    all('[data-tool]').forEach((button) => button.addEventListener('click', () => this.choose(button.dataset.tool)));
    byId('finish-area').addEventListener('click', () => this.finishArea());
    byId('cancel-area').addEventListener('click', () => this.choose('move'));
    this.choose('move');
  }

  choose(tool) {
    this.tool = tool;
    this.corners = [];
    all('[data-tool]').forEach((button) => button.setAttribute('aria-pressed', button.dataset.tool === tool));
    byId('hint').textContent = Tools.HINTS[tool];
    byId('model').classList.toggle('off', tool !== 'sensor');
    ['finish-area', 'cancel-area'].forEach((id) => byId(id).classList.toggle('off', tool !== 'area'));
    Server.clearErrors();
    this.drawHandles();
  }

  /** Gives up a drag or an area. */
  cancel() {
    if (this.drag?.moved) this.server.post('cancel', {}, this.error);
    this.drag = null;
    this.choose('move');
  }

  pixel(event) {
    const frame = map.canvas.getBoundingClientRect();
    return [event.clientX - frame.left, event.clientY - frame.top];
  }

  /** The scenario's position at a point of the map, with no more digits than a pixel is worth. */
  position(point) {
    const places = placesFor(map.viewport.km / (scene.geographic ? 111 : 1));
    return projection.toPosition(...point).map((value) => value.toFixed(places));
  }

  /** What can be picked: the ends and the sensors in view, each with the fields that name it. */
  handles() {
    const [left, bottom, right, top] = map.viewport.box;
    const sensors = [];
    scene.sensors.forEach(([x, y], index) => {
      if (x < left || x > right || y < bottom || y > top || map.hidden.has('sensors')) return;
      sensors.push(this.mover({ action: 'move-sensor', index }, (data) => data.sensors[index]));
    });
    const ends = ['start', 'goal'].map((end) => this.mover({ action: `move-${end}` }, (data) => data[end]));
    const facing = sensors.length > Tools.MOST_RINGED ? [] : sensors.filter(({ pointIn }) => pointIn(scene)[5]?.facing !== undefined);
    const others = this.tool === 'remove' ? [] : [...ends, ...facing.map(({ fields }) => Tools.turner(fields.index))];
    return [...others, ...(sensors.length > Tools.MOST_PICKABLE ? [] : sensors)];
  }

  /** A handle's to(point) gives the fields of the edit that drags it there, and how to show that. */
  mover(fields, pointIn) {
    const to = (point) => {
      const thing = pointIn(scene);
      // The server is told where a track begins, wherever its sensor is now.
      const origin = thing[5]?.origin?.map((value, axis) => value + point[axis] - thing[axis]) ?? point;
      const apply = (data) => {
        const moved = pointIn(data);
        if (moved) moveTo(moved, moved[5]?.origin?.map((value, axis) => moved[axis] + origin[axis] - value) ?? point);
      };
      return { fields: { ...fields, at: this.position(origin) }, apply };
    };
    return { fields, pointIn, to };
  }

  static turner(index) {
    const fields = { action: 'turn-sensor', index };
    const pointIn = ({ sensors }) => {
      const [km, looks] = [Tools.KNOB * map.viewport.km, looksOf(sensors[index])];
      return [sensors[index][0] + km * Math.sin(looks), sensors[index][1] + km * Math.cos(looks)];
    };
    const to = (point) => {
      const [x, y, , , north] = scene.sensors[index];
      const facing = (Math.round((Math.atan2(point[0] - x, point[1] - y) * 180) / Math.PI - north) + 720) % 360;
      return { fields: { ...fields, facing }, apply: (data) => Object.assign(data.sensors[index]?.[5] ?? {}, { facing }) };
    };
    return { fields, pointIn, to, turns: true };
  }

  /** Whether the tool works on handles, and not on areas. */
  get picks() {
    return !['area', 'opaque'].includes(this.tool);
  }

  handleAt(event) {
    const reach = event.pointerType === 'touch' ? 24 : 14;
    const apart = (handle) => Tools.distance(map.viewport.toScreen(...handle.pointIn(scene)), this.pixel(event));
    return this.handles().filter((handle) => apart(handle) < reach).sort((a, b) => apart(a) - apart(b))[0];
  }

  static distance([x0, y0], [x1, y1]) {
    return Math.hypot(x1 - x0, y1 - y0);
  }

  pointerdown(event) {
    if (this.drag) return event.stopPropagation();
    this.press = event.button === 0 && event.isPrimary ? this.pixel(event) : null;
    const handle = this.press && ['move', 'sensor'].includes(this.tool) && this.handleAt(event);
    if (!handle) return;
    event.stopPropagation();
    player.pause();
    map.canvas.setPointerCapture(event.pointerId);
    const from = map.viewport.toScreen(...handle.pointIn(scene));
    this.drag = { handle, pointer: event.pointerId, offset: from.map((part, axis) => part - this.press[axis]) };
  }

  pointermove(event) {
    const pixel = this.pixel(event);
    const { drag } = this;
    if (this.press && Tools.distance(this.press, pixel) > Tools.STILL) this.press = null;
    if (!drag) return this.hover(event);
    event.stopPropagation();
    if (event.pointerId !== drag.pointer || this.press) return;
    const within = (axis, size) => clamp(pixel[axis] + drag.offset[axis], 0, size);
    const point = map.viewport.toMap(within(0, map.viewport.width), within(1, map.viewport.height));
    Object.assign(drag, { moved: true }, drag.handle.to(point));
    this.server.preview(drag.fields, this.error);
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.drag === drag && this.showAhead(drag.apply));
  }

  hover(event) {
    const over = this.picks && this.handleAt(event);
    const idle = this.tool === 'move' ? 'grab' : '';
    map.canvas.dataset.cursor = over ? (this.tool === 'remove' ? 'pointer' : 'move') : idle;
    if (!this.corners.length) return;
    this.pointer = map.viewport.toMap(...this.pixel(event));
    this.drawHandles();
  }

  pointerup(event) {
    const { drag, press } = this;
    if (drag && event.pointerId !== drag.pointer) return;
    this.drag = null;
    this.press = null;
    if (drag?.moved) {
      this.server.edit(drag.fields, this.error, drag.apply);
      this.showAhead(drag.apply);
    } else if (drag) {
      showPixel(this.pixel(event));
    } else if (press) {
      this.click(event);
    }
  }

  pointercancel() {
    this.press = null;
    if (this.drag) this.cancel();
  }

  dblclick(event) {
    // The second click of one may have finished an area, and must not zoom.
    if (this.tool === 'move' && event.timeStamp - (this.finishedAt ?? -Infinity) > 500) return;
    event.stopPropagation();
  }

  click(event) {
    const point = map.viewport.toMap(...this.pixel(event));
    Server.clearErrors();
    if (this.tool === 'sensor') this.addSensor(point);
    if (this.tool === 'remove') this.remove(this.handleAt(event), point);
    if (this.tool === 'area') this.addCorner(point, event);
    if (this.tool === 'opaque') this.server.edit({ action: 'toggle-opaque', at: this.position(point) }, this.error);
  }

  addSensor(point) {
    const chosen = byId('model').selectedOptions[0];
    if (!chosen) return Server.showError(this.error, { message: 'the scenario has no detection model to give a sensor' });
    const name = chosen.value;
    const apply = (data) => {
      const model = data.models.findIndex((each) => each.name === name);
      data.sensors.push([...point, `S${data.sensors.length + 1}`, model, 0]);
    };
    this.server.edit({ action: 'add-sensor', at: this.position(point), model: name }, this.error, apply);
    this.showAhead(apply);
  }

  remove(handle, point) {
    if (!handle) return this.server.edit({ action: 'drop-area', at: this.position(point) }, this.error);
    const { index } = handle.fields;
    const apply = (data) => data.sensors.splice(index, 1);
    this.server.edit({ action: 'drop-sensor', index }, this.error, apply);
    this.showAhead(apply);
  }

  /** A click on the first corner, or again on the last, finishes the area. */
  addCorner(point, event) {
    const isOn = (corner) => corner && Tools.distance(map.viewport.toScreen(...corner), this.pixel(event)) < 12;
    if (isOn(this.corners[0]) || isOn(this.corners.at(-1))) {
      this.finishedAt = event.timeStamp;
      return this.finishArea();
    }
    this.corners.push(point);
    this.pointer = point;
    this.drawHandles();
  }

  finishArea() {
    if (this.corners.length < 3) return;
    const corners = this.corners.flatMap((corner) => this.position(corner));
    this.sent = this.corners;
    this.server.edit({ action: 'add-area', corners }, this.error);
    this.choose('move');
  }

  /** Shows a change at once, without waiting for its route. */
  showAhead(apply) {
    apply(scene);
    sensorsChanged();
    map.draw();
  }

  /** Puts the changes that the server has yet to show into a scene that came from it. */
  adjust(data) {
    this.server.ahead.forEach(({ apply }) => apply(data));
    this.drag?.apply?.(data);
    if (!this.server.behind) this.sent = null;
  }

  drawHandles() {
    const svg = byId('handles');
    svg.replaceChildren();
    byId('finish-area').disabled = this.corners.length < 3;
    if (!map.viewport.width) return;
    const ring = (point, attributes) => {
      const [cx, cy] = map.viewport.toScreen(...point);
      addSvg(svg, 'circle', { cx, cy, ...attributes });
    };
    const outline = this.corners.length ? [...this.corners, this.pointer] : this.sent ?? [];
    addSvg(svg, 'polygon', { points: outline.map((corner) => map.viewport.toScreen(...corner)).join(' ') });
    this.corners.forEach((corner, i) => ring(corner, { r: i ? 3.5 : 7, class: 'corner' }));
    const handles = this.picks ? this.handles() : [];
    const crowded = handles.filter(({ turns }) => !turns).length > Tools.MOST_RINGED;
    const ringed = crowded ? handles.filter(({ fields }) => !('index' in fields)) : handles;
    ringed.forEach((handle) => ring(handle.pointIn(scene), handle.turns ? { r: 4.5, class: 'knob' } : { r: 12 }));
  }
}
