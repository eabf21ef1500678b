package transit.engine.flow;

import static transit.engine.flow.Expansions.LEG_TERMS;
import static transit.engine.flow.Expansions.LEG_VARIABLES;

import org.jspecify.annotations.Nullable;
import transit.engine.chart.Chart;

/**
 * The triangle of velocities at the points of one leg, with derivatives. If the leg is e in true km
 * and the current c, the pace f is the hours that all of it would take there. The way through the
 * water is w = e − f·c, and |w| = s·f at a speed s; derivatives follow from that implicitly. Not
 * thread-safe.
 */
final class Pace {
  /** A leg can only just be sailed if its speed along, through the water, is under this share. */
  private static final double LEAST_ALONG = 0.05;

  /** Or if its speed over the ground is under this one. */
  private static final double LEAST_GROUND = 0.005;

  /** The step of a difference, as a share of the leg. */
  private static final double STEP_SHARE = 1e-3;

  private final Chart chart;
  private final LocalFrame frame;
  private final CurrentSpline.@Nullable Reader reader;
  private final double[] ends = new double[4];

  /** Each of these is a value and then a gradient. */
  private final double[] legX = new double[1 + LEG_VARIABLES];

  private final double[] legY = new double[1 + LEG_VARIABLES];
  private final double[] flowX = new double[1 + LEG_VARIABLES];
  private final double[] flowY = new double[1 + LEG_VARIABLES];
  private final double[] wayX = new double[1 + LEG_VARIABLES];
  private final double[] wayY = new double[1 + LEG_VARIABLES];

  /** The current's part along a fixed vector: w, or for the heading one square to it. */
  private final double[] pushAtPoint = new double[Expansions.POINT_TERMS];

  private final double[] push = new double[LEG_TERMS];
  private double speed;
  private boolean derivatives;

  Pace(Chart chart, @Nullable CurrentSpline current) {
    this.chart = chart;
    frame = new LocalFrame(chart);
    reader = current == null ? null : current.new Reader();
  }

  /** Takes up a leg that has a length, at a speed in km/h. */
  void begin(double[] legEnds, double kmPerHour, boolean withDerivatives) {
    System.arraycopy(legEnds, 0, ends, 0, ends.length);
    speed = kmPerHour;
    derivatives = withDerivatives;
    if (chart.isFlat()) {
      legX[1] = -1;
      legY[2] = -1;
      legX[3] = 1;
      legY[4] = 1;
    } else if (derivatives) {
      // This leaves out how the metric bends e, which only slows Newton's method a little.
      double step = STEP_SHARE * Math.hypot(ends[2] - ends[0], ends[3] - ends[1]);
      for (int i = 0; i < ends.length; i++) {
        ends[i] = legEnds[i] - step;
        measureLeg();
        double behindX = legX[0];
        double behindY = legY[0];
        ends[i] = legEnds[i] + step;
        measureLeg();
        legX[1 + i] = (legX[0] - behindX) / (2 * step);
        legY[1 + i] = (legY[0] - behindY) / (2 * step);
        ends[i] = legEnds[i];
      }
    }
    measureLeg();
  }

  /**
   * Fills the pace at a share of the leg and a time, and returns whether it can be sailed there.
   */
  boolean at(double share, double[] time, double[] pace) {
    if (reader != null) {
      double x = ends[0] + share * (ends[2] - ends[0]);
      reader.moveTo(x, ends[1] + share * (ends[3] - ends[1]), time[0], derivatives);
      flowX[0] = reader.flowX[0];
      flowY[0] = reader.flowY[0];
    }
    double square = legX[0] * legX[0] + legY[0] * legY[0];
    double across = legX[0] * flowY[0] - legY[0] * flowX[0];
    double full = speed * speed * square;
    double root = Math.sqrt(full - across * across);
    double ground = legX[0] * flowX[0] + legY[0] * flowY[0] + root;
    if (!(root * root > LEAST_ALONG * LEAST_ALONG * full)
        || ground < 0
        || ground * ground < LEAST_GROUND * LEAST_GROUND * full) {
      return false;
    }
    pace[0] = square / ground;
    wayX[0] = legX[0] - pace[0] * flowX[0];
    wayY[0] = legY[0] - pace[0] * flowY[0];
    if (derivatives) {
      if (reader != null) {
        expandFlow(reader, share, time);
      }
      differentiate(1 / root, pace);
    }
    return true;
  }

  /** Fills the heading, in radians clockwise from the y axis, for the last pace. */
  void heading(double share, double[] time, double[] pace, double[] out) {
    out[0] = Math.atan2(wayX[0], wayY[0]);
    double inverse = 1 / (wayX[0] * wayX[0] + wayY[0] * wayY[0]);
    if (derivatives && reader != null) {
      expandPart(reader, -wayY[0], wayX[0], share, time);
    }
    for (int i = 1, k = LEG_VARIABLES + 1; derivatives && i <= LEG_VARIABLES; i++) {
      out[i] = (wayY[0] * wayX[i] - wayX[0] * wayY[i]) * inverse;
      for (int j = 1; j <= i; j++, k++) {

        double bendX = pace[k] * flowX[0] + pace[i] * flowX[j] + pace[j] * flowX[i];
        double bendY = pace[k] * flowY[0] + pace[i] * flowY[j] + pace[j] * flowY[i];
        out[k] =
            (wayX[0] * bendY - wayY[0] * bendX + pace[0] * push[k]) * inverse
                - (out[i] * pace[j] + out[j] * pace[i]) / pace[0];
      }
    }
  }

  private void measureLeg() {
    double dx = ends[2] - ends[0];
    double dy = ends[3] - ends[1];
    frame.moveTo(ends[0] + dx / 2, ends[1] + dy / 2);
    legX[0] = frame.x(dx, dy);
    legY[0] = frame.y(dx, dy);
    if (!chart.isFlat()) {
      double scale =
          chart.quickLength(ends[0], ends[1], ends[2], ends[3])
              / Math.sqrt(legX[0] * legX[0] + legY[0] * legY[0]);
      legX[0] *= scale;
      legY[0] *= scale;
    }
  }

  private void expandFlow(CurrentSpline.Reader at, double share, double[] time) {
    gradient(at.flowX, share, time, flowX);
    gradient(at.flowY, share, time, flowY);
    expandPart(at, wayX[0], wayY[0], share, time);
  }

  private void expandPart(
      CurrentSpline.Reader at, double x, double y, double share, double[] time) {
    for (int k = 0; k <= Expansions.TT; k++) {
      pushAtPoint[k] = x * at.flowX[k] + y * at.flowY[k];
    }
    Expansions.alongLeg(pushAtPoint, share, time, push);
  }

  private static void gradient(double[] point, double share, double[] time, double[] out) {
    for (int i = 1; i <= LEG_VARIABLES; i++) {
      out[i] = point[Expansions.T] * time[i];
    }
    out[1] += (1 - share) * point[Expansions.X];
    out[2] += (1 - share) * point[Expansions.Y];
    out[3] += share * point[Expansions.X];
    out[4] += share * point[Expansions.Y];
  }

  /** Differentiates w·w = s²·f² twice. The divisor w·c + s²·f is the root of the solution. */
  private void differentiate(double inverse, double[] pace) {
    double f = pace[0];
    for (int i = 1, k = LEG_VARIABLES + 1; i <= LEG_VARIABLES; i++) {
      pace[i] = (wayX[0] * legX[i] + wayY[0] * legY[i] - f * push[i]) * inverse;
      wayX[i] = legX[i] - pace[i] * flowX[0] - f * flowX[i];
      wayY[i] = legY[i] - pace[i] * flowY[0] - f * flowY[i];
      double pull = speed * speed * pace[i] + push[i];
      for (int j = 1; j <= i; j++, k++) {
        pace[k] =
            (wayX[i] * wayX[j]
                    + wayY[i] * wayY[j]
                    - pull * pace[j]
                    - pace[i] * push[j]
                    - f * push[k])
                * inverse;
      }
    }
  }
}
