package transit.engine.audit;

import transit.engine.surface.Surface;

/** Part of a leg, from one distance along its line to another, at the speed of an index. */
record LegPart(
    Surface surface, Surface.Line line, double fromKm, double toKm, int speed, double kmPerHour) {
  double lengthKm() {
    return toKm - fromKm;
  }

  double middleKm() {
    return (fromKm + toKm) / 2;
  }

  LegPart part(double from, double to) {
    return new LegPart(surface, line, from, to, speed, kmPerHour);
  }
}
