package transit.engine.audit;

import transit.engine.surface.Surface;

/**
 * Part of a leg, from one distance along its line to another, asked about at the speed of an index.
 */
record LegPart(
    Surface surface, SailedLeg leg, double fromKm, double toKm, int speed, double kmPerHour) {
  Surface.Line line() {
    return leg.line();
  }

  double lengthKm() {
    return toKm - fromKm;
  }

  double middleKm() {
    return (fromKm + toKm) / 2;
  }

  LegPart part(double from, double to) {
    return new LegPart(surface, leg, from, to, speed, kmPerHour);
  }
}
