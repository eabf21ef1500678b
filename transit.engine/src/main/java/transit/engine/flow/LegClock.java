package transit.engine.flow;

import static transit.engine.flow.Expansions.LEG_TERMS;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import transit.engine.chart.Chart;

/**
 * How time passes along one leg or hold, as {@link Expansions} of the leg. In a current it takes
 * steps of Kutta's third-order method, which is Simpson's rule if the current is steady; within a
 * step the pace is a parabola. Not thread-safe.
 */
public final class LegClock {
  /** The place of the derivative by a hold's duration, which stands in for the x of a leg's end. */
  public static final int BY_DURATION = 3;

  private final Pace triangle;
  private final boolean inCurrent;
  private final boolean varying;
  private final double[] guess = new double[LEG_TERMS];

  /** The time where each step begins, and the pace there and in its middle. */
  private double[][] times = new double[2][LEG_TERMS];

  private double[][] paces = new double[3][LEG_TERMS];

  /** None if the pace is even. */
  private int steps;

  private int terms;

  public LegClock(Chart chart, @Nullable CurrentSpline current) {
    triangle = new Pace(chart, current);
    inCurrent = current != null;
    varying = current != null && !current.current.isSteady();
  }

  /** Times a leg at a speed in km/h, and returns whether it can be sailed. */
  public boolean sail(double[] ends, double speed, double start, int count, boolean derivatives) {
    begin(start, derivatives);
    if (ends[0] == ends[2] && ends[1] == ends[3]) {
      Arrays.fill(paces[0], 0);
      return true;
    }
    triangle.begin(ends, speed, derivatives);
    steps = inCurrent ? count : 0;
    if (times.length <= steps) {
      times = grown(times, steps + 1);
      paces = grown(paces, 2 * steps + 1);
    }
    boolean open = triangle.at(0, times[0], paces[0]);
    for (int step = 0; open && step < steps; step++) {
      open = advance(step);
    }
    return open;
  }

  public void hold(double start, double hours, boolean derivatives) {
    begin(start, derivatives);
    Arrays.fill(paces[0], 0);
    paces[0][0] = hours;
    paces[0][BY_DURATION] = 1;
  }

  /** Fills the hours that it lasts. */
  public void duration(double[] out) {
    for (int k = 0; k < terms; k++) {
      out[k] = steps == 0 ? paces[0][k] : times[steps][k] - times[0][k];
    }
  }

  public double start() {
    return times[0][0];
  }

  public double end() {
    return steps == 0 ? start() + paces[0][0] : times[steps][0];
  }

  /** Fills the time at a share of the way. */
  public void time(double share, double[] out) {
    if (steps == 0) {
      combine(times[0], share, 0, 0, 0, out);
      return;
    }
    int step = step(share);
    double u = share * steps - step;
    double cube = 2 * u * u * u / 3;
    double width = 1.0 / steps;
    combine(
        times[step],
        width * (u - 1.5 * u * u + cube),
        width * 2 * (u * u - cube),
        width * (cube - u * u / 2),
        step,
        out);
  }

  /** Fills the rate at which the time grows with the share. */
  public void pace(double share, double[] out) {
    if (steps == 0) {
      System.arraycopy(paces[0], 0, out, 0, terms);
      return;
    }
    int step = step(share);
    double u = share * steps - step;
    Arrays.fill(out, 0, terms, 0);
    combine(out, (1 - u) * (1 - 2 * u), 4 * u * (1 - u), u * (2 * u - 1), step, out);
  }

  /** Fills the heading through the water at a share of a leg and its time. */
  public void heading(double share, double[] time, double[] out) {
    if (paces[0][0] > 0 && triangle.at(share, time, guess)) {
      triangle.heading(share, time, guess, out);
    } else {
      Arrays.fill(out, 0);
    }
  }

  /** Returns the time at a share of the way, without derivatives. */
  public double time(double share) {
    int kept = terms;
    terms = 1;
    time(share, guess);
    terms = kept;
    return guess[0];
  }

  /** Returns the share of the way at a time between its start and its end. */
  public double share(double time) {
    if (steps == 0) {
      return (time - start()) / paces[0][0];
    }
    int step = 0;
    while (step < steps - 1 && times[step + 1][0] < time) {
      step++;
    }
    double pace = steps * (times[step + 1][0] - times[step][0]);
    double share = (double) step / steps + (time - times[step][0]) / pace;
    for (int round = 0; round < 3; round++) {
      share = Math.max(0, Math.min(1, share - (time(share) - time) / pace));
    }
    return share;
  }

  private void begin(double start, boolean derivatives) {
    terms = derivatives ? LEG_TERMS : 1;
    steps = 0;
    times[0][0] = start;
    times[0][Expansions.BY_START] = 1;
  }

  private boolean advance(int step) {
    double width = 1.0 / steps;
    if (varying) {
      combine(times[step], width / 2, 0, 0, step, guess);
    }
    if (!triangle.at((step + 0.5) * width, guess, paces[2 * step + 1])) {
      return false;
    }
    if (varying) {
      combine(times[step], -width, 2 * width, 0, step, guess);
    }
    if (!triangle.at((step + 1) * width, guess, paces[2 * step + 2])) {
      return false;
    }
    combine(times[step], width / 6, 4 * width / 6, width / 6, step, times[step + 1]);
    return true;
  }

  /** Adds multiples of a step's three paces to a base. */
  private void combine(
      double[] base, double first, double middle, double last, int step, double[] out) {
    double[] a = paces[2 * step];
    double[] b = paces[2 * step + 1];
    double[] c = paces[2 * step + 2];
    for (int k = 0; k < terms; k++) {
      out[k] = base[k] + first * a[k] + middle * b[k] + last * c[k];
    }
  }

  private int step(double share) {
    return Math.min(steps - 1, (int) (share * steps));
  }

  private static double[][] grown(double[][] rows, int count) {
    double[][] more = Arrays.copyOf(rows, count);
    for (int row = rows.length; row < count; row++) {
      more[row] = new double[LEG_TERMS];
    }
    return more;
  }
}
