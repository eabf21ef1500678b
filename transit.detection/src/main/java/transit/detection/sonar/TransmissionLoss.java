package transit.detection.sonar;

/** The one-way loss of sound with range, in dB against its level at 1 m. Immutable. */
interface TransmissionLoss {
  /** Levels are referred to this range, and there is no loss within it. */
  double REFERENCE_KM = 0.001;

  /** The loss for each tenfold range when sound spreads over a sphere. */
  double SPHERICAL = 20;

  /** The same, once it is trapped between surface and bottom. */
  double CYLINDRICAL = 10;

  double at(double rangeKm);

  /** Returns the derivative, in dB per km. */
  double slope(double rangeKm);

  /** The ranges, rising, at which the formula changes. Between two, the loss is monotone. */
  double[] cornersKm();

  /** Returns the derivative of k·log₁₀(r). */
  static double spreadingSlope(double decibelsPerDecade, double rangeKm) {
    return decibelsPerDecade / (Math.log(10) * rangeKm);
  }
}
