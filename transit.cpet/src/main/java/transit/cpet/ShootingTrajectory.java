package transit.cpet;

import java.util.Arrays;
import java.util.List;
import transit.api.problem.Field;
import transit.api.problem.LegCosts;

/**
 * Single shooting: the waypoints, exposure and duration that some controls lead to, and the exact
 * derivatives of the last two by each heading, length and hold.
 *
 * <p>Each leg is cut into panels of one length, and a shorter last one. The work then follows a
 * leg's length as that changes, and yet the sums never jump.
 *
 * <p>Where costs vary in time, time is a state too: each panel starts when the last one ends.
 */
final class ShootingTrajectory {
  /** Each panel is one Gauss rule of this many points. */
  static final int SAMPLES_PER_PANEL = 4;

  private static final int ENDS = 4;

  /** Where the derivative by its starting time lies among a panel's terms. */
  private static final int BY_TIME = 1 + ENDS;

  /** The hours a km charged for an idle leg that the current forbids, so that it stays idle. */
  private static final double FORBIDDEN_PACE = 1e3;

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
  private final boolean timed;

  /** For each leg's hold: its exposure, and at order 1 that by x, y, its start and its duration. */
  private final double[] held;

  private final int holdStride;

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
    timed = costs.variesInTime();
    holdStride = order == 0 ? 1 : Field.FIRST_ORDER_STRIDE;
    stride = timed && order > 0 ? LegCosts.TIMED_STRIDE : holdStride;
    held = new double[holdStride * legs];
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
    if (!timed) {
      costs.measure(
          panels, ends, speeds, LegCosts.NO_START_TIMES, samples, order, exposures, durations);
    } else {
      double[] starts = sail(costs, ends, speeds, samples);
      if (order > 0) {
        costs.expandInTime(panels, ends, speeds, starts, samples, exposures, durations);
      }
      measureHolds(costs, starts, order);
    }
    for (int leg = 0; leg < controls.legs(); leg++) {
      excuseIfIdle(leg, firstPanel[leg]);
    }
  }

  /** Measures the panels one after another, and returns when each starts. */
  private double[] sail(LegCosts costs, double[] ends, int[] speeds, int[] samples) {
    double[] starts = new double[speeds.length];
    double[] exposure = new double[1];
    double[] duration = new double[1];
    double now = 0;
    for (int leg = 0; leg < controls.legs(); leg++) {
      now += controls.hold(leg);
      for (int panel = firstPanel[leg]; panel < firstPanel[leg + 1]; panel++) {
        starts[panel] = now;
        costs.measure(
            1,
            Arrays.copyOfRange(ends, ENDS * panel, ENDS * (panel + 1)),
            new int[] {speeds[panel]},
            new double[] {now},
            new int[] {samples[panel]},
            0,
            exposure,
            duration);
        exposures[stride * panel] = exposure[0];
        durations[stride * panel] = duration[0];
        excuseIfIdle(leg, panel);
        // A panel that cannot be sailed spoils the total, and need not spoil the clock.
        double hours = durations[stride * panel];
        now += Double.isFinite(hours) ? share(leg, panel) * hours : 0;
      }
    }
    return starts;
  }

  private void measureHolds(LegCosts costs, double[] starts, int order) {
    int[] samples = new int[controls.holds().length];
    double[] holds = new double[ENDS * samples.length];
    double[] bows = new double[samples.length];
    for (int leg = 0; leg < samples.length; leg++) {
      double hours = controls.hold(leg);
      double start = starts[firstPanel[leg]] - hours;
      int end = Math.max(1, leg);
      bows[leg] = Math.toDegrees(Math.atan2(x[end] - x[end - 1], y[end] - y[end - 1]));
      System.arraycopy(new double[] {x[leg], y[leg], start, hours}, 0, holds, ENDS * leg, ENDS);
      samples[leg] =
          ProblemScales.OVERSAMPLING * costs.samples(x[leg], y[leg], x[leg], y[leg], start, hours);
    }
    if (samples.length > 0) {
      costs.measureHolds(samples.length, holds, bows, samples, order, held);
    }
  }

  /** A leg of no length is no part of the route, so its heading must not bar the way. */
  private void excuseIfIdle(int leg, int panel) {
    if (controls.lengthsKm()[leg] < shortestKm && Double.isInfinite(durations[stride * panel])) {
      for (double[] terms : List.of(exposures, durations)) {
        Arrays.fill(terms, stride * panel, stride * (panel + 1), 0);
        terms[stride * panel] = FORBIDDEN_PACE * shortestKm;
      }
    }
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

  /** Returns a weighted sum of the exposure and the duration; infinite if it cannot be sailed. */
  double total(double exposureWeight, double durationWeight) {
    double sum = 0;
    for (int leg = 0; leg < controls.legs(); leg++) {
      sum += exposureWeight * held[holdStride * leg] + durationWeight * controls.hold(leg);
      for (int panel = firstPanel[leg]; panel < firstPanel[leg + 1]; panel++) {
        int at = stride * panel;
        if (Double.isInfinite(durations[at])) {
          return Double.POSITIVE_INFINITY;
        }
        sum +=
            share(leg, panel) * (exposureWeight * exposures[at] + durationWeight * durations[at]);
      }
    }
    return sum;
  }

  /**
   * Fills the derivatives of {@link #total} by the heading and the length of each leg in turn, and
   * then by each hold. A leg carries all later legs with its end, so the sweep runs backwards, as a
   * costate does.
   */
  void differentiate(double exposureWeight, double durationWeight, double[] gradient) {
    double[] terms = new double[Field.FIRST_ORDER_STRIDE];
    double[] hourPrices = hourPrices(exposureWeight, durationWeight, gradient);
    double costateX = 0;
    double costateY = 0;
    for (int leg = controls.legs() - 1; leg >= 0; leg--) {
      double byHeading = controls.lengthsKm()[leg] * across(leg, costateX, costateY);
      double byLength = along(leg, costateX, costateY);
      for (int panel = firstPanel[leg]; panel < firstPanel[leg + 1]; panel++) {
        for (int k = 0; k < terms.length; k++) {
          int at = stride * panel + k;
          terms[k] = exposureWeight * exposures[at] + hourPrices[panel] * durations[at];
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
      costateX += exposureWeight * held[holdStride * leg + 1];
      costateY += exposureWeight * held[holdStride * leg + 2];
    }
  }

  /**
   * Returns what an hour more in each panel adds to the total: its own weight, and the costate of
   * time, since all that follows is delayed. Also fills the derivatives by the holds.
   */
  private double[] hourPrices(double exposureWeight, double durationWeight, double[] gradient) {
    double[] prices = new double[firstPanel[controls.legs()]];
    double price = durationWeight;
    for (int leg = controls.legs() - 1; leg >= 0; leg--) {
      for (int panel = firstPanel[leg + 1] - 1; panel >= firstPanel[leg]; panel--) {
        prices[panel] = price;
        if (timed) {
          int at = stride * panel + BY_TIME;
          price += share(leg, panel) * (exposureWeight * exposures[at] + price * durations[at]);
        }
      }
      if (leg < controls.holds().length) {
        gradient[2 * controls.legs() + leg] = price + exposureWeight * held[holdStride * leg + 4];
        price += exposureWeight * held[holdStride * leg + 3];
      }
    }
    return prices;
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
