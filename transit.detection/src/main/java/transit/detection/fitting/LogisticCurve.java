package transit.detection.fitting;

import java.util.List;
import java.util.Optional;
import transit.detection.curve.DetectionCurve;
import transit.detection.input.RangeTrial;

/**
 * The curve 1 / (1 + exp((r − half) / width)), lowered by a hair so that it reaches 0.
 *
 * @param halfKm the range at which half are detected
 */
record LogisticCurve(double halfKm, double widthKm) implements DetectionCurve {
  /** Far below what a range test can measure. */
  private static final double FLOOR = 1e-5;

  /** Newton's method needs about ten; it runs on only if the likelihood has no maximum. */
  private static final int MOST_STEPS = 100;

  /** A step in the log-odds this small changes no printed digit. */
  private static final double CONVERGED = 1e-9;

  /**
   * Returns the curve of greatest binomial likelihood, by Newton's method on the log-odds a + b·x,
   * or empty if the data do not fall, or fall so abruptly that no width can be told.
   */
  static Optional<LogisticCurve> fit(List<RangeTrial> trials) {
    double scaleKm = trials.stream().mapToDouble(RangeTrial::rangeKm).max().orElseThrow();
    double a = 0;
    double b = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] gradient = new double[2];
      double[] moments = new double[3];
      for (RangeTrial trial : trials) {
        double x = trial.rangeKm() / scaleKm;
        double odds = Math.exp(a + b * x);
        double p = 1 / (1 + 1 / odds);
        double q = 1 / (1 + odds);
        double residual = trial.weight() * (trial.share() * q - (1 - trial.share()) * p);
        gradient[0] += residual;
        gradient[1] += residual * x;
        for (int power = 0; power < moments.length; power++) {
          moments[power] += trial.weight() * p * q * Math.pow(x, power);
        }
      }
      double determinant = moments[0] * moments[2] - moments[1] * moments[1];
      double stepA = (moments[2] * gradient[0] - moments[1] * gradient[1]) / determinant;
      double stepB = (moments[0] * gradient[1] - moments[1] * gradient[0]) / determinant;
      a += stepA;
      b += stepB;
      if (Math.hypot(stepA, stepB) < CONVERGED && b < 0) {
        return Optional.of(new LogisticCurve(-a / b * scaleKm, -scaleKm / b));
      }
    }
    return Optional.empty();
  }

  @Override
  public double value(double rangeKm) {
    return rangeKm >= reachKm() ? 0 : Math.max(0, (logistic(rangeKm) - FLOOR) / (1 - FLOOR));
  }

  @Override
  public double slope(double rangeKm) {
    double p = logistic(rangeKm);
    return rangeKm >= reachKm() ? 0 : -p * (1 - p) / widthKm / (1 - FLOOR);
  }

  @Override
  public double least(double nearKm, double farKm) {
    return value(farKm);
  }

  @Override
  public double reachKm() {
    return Math.max(0, halfKm + widthKm * Math.log(1 / FLOOR - 1));
  }

  @Override
  public double[] breakpointsKm() {
    return halfKm > 0 ? new double[] {halfKm, reachKm()} : new double[] {reachKm()};
  }

  private double logistic(double rangeKm) {
    return 1 / (1 + Math.exp((rangeKm - halfKm) / widthKm));
  }
}
