package transit.detection.sonar;

import transit.api.Unit;
import transit.api.detection.Settings;
import transit.support.text.Decimals;

/**
 * Geometric spreading, cylindrical beyond a transition range, plus absorption.
 *
 * @param spreading the dB for each tenfold range, up to the transition
 * @param absorption in dB per km
 */
record SpreadingLoss(double spreading, double transitionKm, double absorption)
    implements TransmissionLoss {

  static SpreadingLoss of(Settings settings) {
    double spreading = settings.number("spreading", Unit.DECIBELS, SPHERICAL);
    if (spreading <= 0) {
      throw settings.error("spreading", "must be above 0: 20 is spherical and 10 cylindrical");
    }
    double transitionKm = Double.POSITIVE_INFINITY;
    if (settings.has("transitionRange")) {
      transitionKm = settings.number("transitionRange", Unit.KILOMETRES);
    }
    if (transitionKm <= REFERENCE_KM) {
      throw settings.error("transitionRange", "must be above 1 m");
    }
    return new SpreadingLoss(spreading, transitionKm, absorption(settings));
  }

  private static double absorption(Settings settings) {
    if (!settings.has("frequency")) {
      double absorption = settings.number("absorption", Unit.NONE, 0);
      if (absorption < 0) {
        throw settings.error("absorption", "cannot be negative");
      }
      return absorption;
    }
    if (settings.has("absorption")) {
      throw settings.error("absorption", "give either this or \"frequency\", which sets it");
    }
    double kilohertz = settings.number("frequency", Unit.KILOHERTZ);
    if (kilohertz <= 0) {
      throw settings.error("frequency", "must be above 0");
    }
    double absorption = thorp(kilohertz);
    settings.note(
        "absorption at "
            + Decimals.plain(kilohertz)
            + " kHz is "
            + Decimals.significant(absorption, 3)
            + " dB/km, by Thorp's formula");
    return absorption;
  }

  /** Thorp's absorption in sea water: a floor, boric acid, magnesium sulphate and viscosity. */
  private static double thorp(double kilohertz) {
    double square = kilohertz * kilohertz;
    return 0.0033 + 0.11 * square / (1 + square) + 44 * square / (4100 + square) + 3e-4 * square;
  }

  @Override
  public double at(double rangeKm) {
    double km = Math.max(rangeKm, REFERENCE_KM);
    double trapped = km > transitionKm ? CYLINDRICAL * Math.log10(km / transitionKm) : 0;
    return spreading * Math.log10(Math.min(km, transitionKm) / REFERENCE_KM)
        + trapped
        + absorption * km;
  }

  @Override
  public double slope(double rangeKm) {
    double law = rangeKm < transitionKm ? spreading : CYLINDRICAL;
    return rangeKm < REFERENCE_KM ? 0 : TransmissionLoss.spreadingSlope(law, rangeKm) + absorption;
  }

  @Override
  public double[] cornersKm() {
    return Double.isFinite(transitionKm)
        ? new double[] {REFERENCE_KM, transitionKm}
        : new double[] {REFERENCE_KM};
  }
}
