package transit.cpet;

import transit.api.problem.Field;
import transit.api.problem.LegCosts;

/**
 * Single shooting: the waypoints, exposure and duration that some controls lead to, and the exact
 * derivatives of the last two by each heading and length.
 *
 * <p>Each leg is cut into panels of one length, and a shorter last one. The work then follows a
 * leg's length as that changes, and yet the sums never jump.
 */
final class ShootingTrajectory {
  /** Each panel is one Gauss rule of this many points. */
  static final int SAMPLES_PER_PANEL = 4;

  private static final int ENDS = 4;

  private final Controls controls;
  private final double[] x;
  private final double[] y;
  private final double[] cos;
  private final double[] sin;
  private final int[] firstPanel;
  private final double panelKm;
  private final double shortestKm;
  private final double[] exposures;
  private final double[] durations;
  private final int stride;

  /**
   * Measures the controls, with derivatives if the order is 1.
   *
   * @param shortestKm a shorter panel is measured as a share of one this long, since at length 0
   *     the field cannot tell its heading
   */
  ShootingTrajectory(
      Controls controls, LegCosts costs, double panelKm, double shortestKm, int order) {
    this.controls = controls;
    this.panelKm = panelKm;
    this.shortestKm = shortestKm;
    int legs = controls.legs();
    x = new double[legs + 1];
    y = new double[legs + 1];
    cos = new double[legs];
    sin = new double[legs];
    firstPanel = new int[legs + 1];
    x[0] = controls.start().x();
    y[0] = controls.start().y();
    for (int leg = 0; leg < legs; leg++) {
      double length = controls.lengthsKm()[leg];
      cos[leg] = Math.cos(controls.headings()[leg]);
      sin[leg] = Math.sin(controls.headings()[leg]);
      x[leg + 1] = x[leg] + length * cos[leg];
      y[leg + 1] = y[leg] + length * sin[leg];
      firstPanel[leg + 1] = firstPanel[leg] + 1 + (int) Math.max(0, length / panelKm);
    }
    stride = order == 0 ? 1 : Field.FIRST_ORDER_STRIDE;
    exposures = new double[stride * firstPanel[legs]];
    durations = new double[exposures.length];
    measure(costs, order);
  }

  private void measure(LegCosts costs, int order) {
    int panels = firstPanel[controls.legs()];
    double[] ends = new double[ENDS * panels];
    int[] speeds = new int[panels];
    int[] samples = new int[panels];
    for (int leg = 0; leg < controls.legs(); leg++) {
      for (int panel = firstPanel[leg]; panel < firstPanel[leg + 1]; panel++) {
        double from = begin(leg, panel);
        double to = from + Math.max(length(leg, panel), shortestKm);
        ends[ENDS * panel] = x[leg] + from * cos[leg];
        ends[ENDS * panel + 1] = y[leg] + from * sin[leg];
        ends[ENDS * panel + 2] = x[leg] + to * cos[leg];
        ends[ENDS * panel + 3] = y[leg] + to * sin[leg];
        speeds[panel] = controls.speeds()[leg];
        samples[panel] = length(leg, panel) < shortestKm ? 1 : SAMPLES_PER_PANEL;
      }
    }
    costs.measure(
        panels, ends, speeds, LegCosts.NO_START_TIMES, samples, order, exposures, durations);
  }

  double x(int waypoint) {
    return x[waypoint];
  }

  double y(int waypoint) {
    return y[waypoint];
  }

  double cos(int leg) {
    return cos[leg];
  }

  double sin(int leg) {
    return sin[leg];
  }

  /** Returns a weighted sum of the exposure and the duration. */
  double total(double exposureWeight, double durationWeight) {
    double sum = 0;
    for (int leg = 0; leg < controls.legs(); leg++) {
      for (int panel = firstPanel[leg]; panel < firstPanel[leg + 1]; panel++) {
        int at = stride * panel;
        sum +=
            share(leg, panel) * (exposureWeight * exposures[at] + durationWeight * durations[at]);
      }
    }
    return sum;
  }

  /**
   * Fills the derivatives of {@link #total} by the heading and the length of each leg in turn. A
   * leg carries all later legs with its end, so the sweep runs backwards, as a costate does.
   */
  void differentiate(double exposureWeight, double durationWeight, double[] gradient) {
    double[] terms = new double[Field.FIRST_ORDER_STRIDE];
    double costateX = 0;
    double costateY = 0;
    for (int leg = controls.legs() - 1; leg >= 0; leg--) {
      double byHeading = controls.lengthsKm()[leg] * across(leg, costateX, costateY);
      double byLength = along(leg, costateX, costateY);
      for (int panel = firstPanel[leg]; panel < firstPanel[leg + 1]; panel++) {
        for (int k = 0; k < terms.length; k++) {
          int at = stride * panel + k;
          terms[k] = exposureWeight * exposures[at] + durationWeight * durations[at];
        }
        double share = share(leg, panel);
        double from = begin(leg, panel);
        double to = from + Math.max(length(leg, panel), shortestKm);
        byHeading +=
            share * (from * across(leg, terms[1], terms[2]) + to * across(leg, terms[3], terms[4]));
        costateX += share * (terms[1] + terms[3]);
        costateY += share * (terms[2] + terms[4]);
        if (panel == firstPanel[leg + 1] - 1) {
          byLength += share < 1 ? terms[0] / shortestKm : along(leg, terms[3], terms[4]);
        }
      }
      gradient[2 * leg] = byHeading;
      gradient[2 * leg + 1] = byLength;
    }
  }

  /** Returns the part of a vector that lies along a leg. */
  double along(int leg, double vectorX, double vectorY) {
    return cos[leg] * vectorX + sin[leg] * vectorY;
  }

  /** Returns the part of a vector that points to a leg's left. */
  double across(int leg, double vectorX, double vectorY) {
    return cos[leg] * vectorY - sin[leg] * vectorX;
  }

  private double begin(int leg, int panel) {
    return (panel - firstPanel[leg]) * panelKm;
  }

  private double length(int leg, int panel) {
    return Math.min(panelKm, controls.lengthsKm()[leg] - begin(leg, panel));
  }

  private double share(int leg, int panel) {
    return Math.min(1, length(leg, panel) / shortestKm);
  }
}
