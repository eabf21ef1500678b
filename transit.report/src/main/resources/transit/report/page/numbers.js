// Rounding and wording of numbers.

const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/** The least of 1, 2 and 5 times a power of ten that is no less than a value. */
function roundUp(value) {
  const decade = 10 ** Math.floor(Math.log10(value));
  return decade * ([1, 2, 5].find((digit) => digit >= value / decade - 1e-9) ?? 10);
}

/** The multiples of a step between two values. */
function multiples(step, min, max) {
  const first = Math.ceil(min / step - 1e-9);
  const count = Math.floor(max / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, i) => (first + i) * step);
}

const placesFor = (step) => clamp(Math.ceil(-Math.log10(step) - 1e-9), 0, 20);
const significant = (value, digits) => String(Number(value.toPrecision(digits)));
/** A value in km, km/h or hours, written in a unit that is worth so many of those. */
const inUnit = (value, { symbol, worth }, digits) => `${significant(value / worth, digits)} ${symbol}`;
const lengthText = (km, unit) => (km < 1 && unit.symbol === 'km' ? `${significant(1000 * km, 3)} m` : inUnit(km, unit, 4));

/** An angle in degrees and minutes, as finely as a step in degrees needs. */
function angleText(degrees, sides, step) {
  const wrapped = degrees - 360 * Math.round(degrees / 360);
  const places = placesFor(60 * step);
  const minutes = Number((Math.abs(wrapped) * 60).toFixed(places));
  const side = minutes % (180 * 60) === 0 ? '' : sides[wrapped < 0 ? 1 : 0];
  const rest = `${minutes % 60 < 10 ? '0' : ''}${(minutes % 60).toFixed(places)}′`;
  return `${Math.floor(minutes / 60)}°${step >= 1 ? '' : rest}${side}`;
}

function clockText(hours) {
  const seconds = Math.round(hours * 3600);
  const padded = (count) => String(Math.floor(count) % 60).padStart(2, '0');
  return `${Math.floor(seconds / 3600)}:${padded(seconds / 60)}:${padded(seconds)}`;
}

/** Where a value lies among rising ones: the index of the one before, and the share of the way to the next. */
function locate(rising, value) {
  const i = Math.max(0, rising.findLastIndex((each) => each <= value));
  return [i, value > rising[i] && i + 1 < rising.length ? (value - rising[i]) / (rising[i + 1] - rising[i]) : 0];
}

/** The point a share of the way from one point of a line to the next. */
const pointAfter = (line, i, share) => [2 * i, 2 * i + 1].map((k) => line[k] + (share && share * (line[k + 2] - line[k])));

/** A compass direction in three digits. */
const courseText = (degrees) => `${String((Math.round(degrees) + 720) % 360).padStart(3, '0')}°`;
