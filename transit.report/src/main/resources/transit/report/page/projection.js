// Between the scenario's coordinates and the map's km, as PlanarProjection and Stereographic do in Java.

function planeAbout([x0, y0], { worth }) {
  return {
    toMap: (x, y) => [x - x0, y - y0],
    toPosition: (x, y) => [x + x0, y + y0],
    scale: () => 1,
    label: (value, axis, step) => (value / worth).toFixed(placesFor(step / worth)).replace('-', '−'),
  };
}

function stereographicAbout([lon0, lat0]) {
  const { sin, cos, atan2, hypot } = Math;
  const RADIANS = Math.PI / 180;
  const HALF_ECCENTRICITY_SQUARED = 0.00334718999507;
  const flattening = (lat) => HALF_ECCENTRICITY_SQUARED * sin(2 * lat);
  const conformal = (degrees) => degrees * RADIANS - flattening(degrees * RADIANS);
  const sin0 = sin(conformal(lat0));
  const cos0 = cos(conformal(lat0));
  const diameter = 2 * 6378.137 * (1 - HALF_ECCENTRICITY_SQUARED * sin(lat0 * RADIANS) ** 2);
  const scale = (x, y) => 1 + (x * x + y * y) / (diameter * diameter);

  function toMap(lonDegrees, latDegrees) {
    const lat = conformal(latDegrees);
    const lon = (lonDegrees - lon0) * RADIANS;
    const towards = cos(lat) * cos(lon);
    const k = diameter / Math.max(1e-9, 1 + sin0 * sin(lat) + cos0 * towards);
    return [k * cos(lat) * sin(lon), k * (cos0 * sin(lat) - sin0 * towards)];
  }

  function toPosition(x, y) {
    const [east, north, up] = [(2 * x) / diameter, (2 * y) / diameter, 2 - scale(x, y)];
    const towards = cos0 * up - sin0 * north;
    const onSphere = atan2(sin0 * up + cos0 * north, hypot(east, towards));
    let lat = onSphere;
    for (let round = 0; round < 4; round++) lat = onSphere + flattening(lat);
    return [lon0 + atan2(east, towards) / RADIANS, lat / RADIANS];
  }

  const label = (value, axis, step) => angleText(value, ['EW', 'NS'][axis], step);
  return { toMap, toPosition, scale, label };
}
