// Sensors that move and sleep, as SensorMotion has them in Java. A sensor is [x, y, label, model, north, more].

/** Puts each of a scene's sensors where it is at one of the scene's hours, awake or asleep. */
function placeSensors({ sensors, clock }, hours) {
  for (const sensor of clock ? sensors : []) {
    const more = sensor[5];
    if (!more) continue;
    const elapsed = clock.delay + hours;
    const time = more.period ? elapsed % more.period : elapsed;
    if (more.track) sensor.splice(0, 2, ...pointAfter(more.track, ...locate(more.times, time)));
    if (more.active) more.asleep = !more.active.some(([from, to]) => time >= from && time <= to);
  }
}

/** Moves a sensor or an end to a point, and with it any track that it has. */
function moveTo(thing, point) {
  for (const key of thing[5]?.track ? ['track', 'origin'] : []) {
    thing[5][key] = thing[5][key].map((value, i) => value + point[i % 2] - thing[i % 2]);
  }
  thing.splice(0, 2, ...point);
}

/** The way that a sensor looks, in radians clockwise from the map's y axis. */
const looksOf = ([, , , , north, more]) => ((north + (more?.facing ?? 0)) * Math.PI) / 180;
