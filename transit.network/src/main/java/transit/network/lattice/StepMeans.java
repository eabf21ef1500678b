package transit.network.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import transit.api.Point;
import transit.api.Sensor;
import transit.api.problem.Field;
import transit.api.problem.LegCosts;
import transit.api.problem.Problem;

/** The mean probability of detection along every step of a lattice, at every speed. */
final class StepMeans {
  /** Up to this cell size, in resolutions, the field between points can always be interpolated. */
  private static final double RESOLVED = 2.2;

  /** With larger cells it still can, if steps past some sensors come out true to this share. */
  private static final double PROBE_ERROR = 0.1;

  private static final int PROBES = 64;
  private static final int[] PROBE_STEP = {2, 1};

  /** The samples that a whole lattice may take where it cannot, which bounds the time. */
  private static final double MOST_SAMPLES = 1e7;

  private static final int SAMPLES_PER_STENCIL = 24;

  private final LatticePoints lattice;
  private final Field field;
  private final int speeds;
  private final LegCosts legCosts;
  private final boolean[] open;
  private final double[] xs;
  private final double[] ys;
  private final double[][] raster;
  private final boolean resolved;

  StepMeans(Problem problem, LatticePoints lattice, boolean[] open) {
    this.lattice = lattice;
    this.open = open;
    field = problem.field();
    speeds = problem.speeds().length;
    legCosts = problem.legCosts();
    xs = new double[lattice.points()];
    ys = new double[lattice.points()];
    for (int point = 0; point < xs.length; point++) {
      xs[point] = lattice.x(point);
      ys[point] = lattice.y(point);
    }
    raster = raster(heading(PROBE_STEP));
    resolved =
        lattice.cell() <= RESOLVED * field.resolutionKm() || interpolatesNearSensors(problem);
  }

  /** Returns the means by speed, then by the point that the step leaves. Thread-safe. */
  double[][] of(int[] step) {
    if (resolved) {
      return interpolate(step, legCosts.isSymmetric() ? raster : raster(heading(step)));
    }
    double affordable =
        MOST_SAMPLES
            / ((double) xs.length
                * speeds
                * LatticePoints.STEPS.length
                / (legCosts.isSymmetric() ? 2 : 1));
    return measure(
        step, IntStream.range(0, xs.length).filter(point -> open[point]).toArray(), affordable);
  }

  private boolean interpolatesNearSensors(Problem problem) {
    List<Sensor> sensors = problem.scenario().sensors();
    List<Integer> probes = new ArrayList<>();
    for (int i = 0; i < sensors.size(); i += 1 + sensors.size() / PROBES) {
      Point at = problem.space().toChart(sensors.get(i).at());
      int column = (int) Math.round((at.x() - lattice.box.min().x()) / lattice.cellWidth) - 1;
      int row = (int) Math.floor((at.y() - lattice.box.min().y()) / lattice.cellHeight);
      if (lattice.holds(column, row)
          && lattice.holds(column + PROBE_STEP[0], row + PROBE_STEP[1])) {
        probes.add(lattice.offset(column, row));
      }
    }
    double[][] measured =
        measure(
            PROBE_STEP,
            probes.stream().mapToInt(point -> point).toArray(),
            MOST_SAMPLES / PROBES / 100);
    double[][] interpolated = interpolate(PROBE_STEP, raster);
    double error = 0;
    double total = 0;
    for (int speed = 0; speed < speeds; speed++) {
      for (int point : probes) {
        error += Math.abs(interpolated[speed][point] - measured[speed][point]);
        total += measured[speed][point];
      }
    }
    return error < PROBE_ERROR * total;
  }

  private double heading(int[] step) {
    return Math.toDegrees(Math.atan2(step[0] * lattice.cellWidth, step[1] * lattice.cellHeight));
  }

  private double[][] raster(double heading) {
    double[] all = new double[speeds * xs.length];
    field.probabilities(xs.length, xs, ys, heading, all);
    double[][] bySpeed = new double[speeds][];
    Arrays.setAll(
        bySpeed, speed -> Arrays.copyOfRange(all, speed * xs.length, (speed + 1) * xs.length));
    return bySpeed;
  }

  /**
   * Averages the bilinear field along the step: the same weights for every point, so whole rows at
   * once.
   */
  private double[][] interpolate(int[] step, double[][] values) {
    double[][] stencil = stencil(Math.abs(step[0]), Math.abs(step[1]));
    double[][] means = new double[speeds][xs.length];
    double[] shifted = new double[xs.length];
    for (int i = 0; i < stencil.length; i++) {
      for (int j = 0; j < stencil[i].length; j++) {
        int offset = lattice.offset(i * Integer.signum(step[0]), j * Integer.signum(step[1]));
        int count = xs.length - Math.abs(offset);
        for (int speed = 0; stencil[i][j] > 0 && count > 0 && speed < speeds; speed++) {
          // The JIT vectorises only loops whose arrays line up. What wraps round belongs to no arc.
          System.arraycopy(
              values[speed], Math.max(0, offset), shifted, Math.max(0, -offset), count);
          addScaled(stencil[i][j], shifted, means[speed]);
        }
      }
    }
    return means;
  }

  private static void addScaled(double weight, double[] values, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += weight * values[i];
    }
  }

  private static double[][] stencil(int east, int north) {
    double[][] weights = new double[east + 2][north + 2];
    for (int sample = 0; sample < SAMPLES_PER_STENCIL; sample++) {
      double x = east * (sample + 0.5) / SAMPLES_PER_STENCIL;
      double y = north * (sample + 0.5) / SAMPLES_PER_STENCIL;
      for (int i = (int) x; i <= (int) x + 1; i++) {
        for (int j = (int) y; j <= (int) y + 1; j++) {
          weights[i][j] += (1 - Math.abs(x - i)) * (1 - Math.abs(y - j)) / SAMPLES_PER_STENCIL;
        }
      }
    }
    return weights;
  }

  private double[][] measure(int[] step, int[] points, double affordable) {
    double dx = step[0] * lattice.cellWidth;
    double dy = step[1] * lattice.cellHeight;

    int samples =
        (int)
            Math.ceil(Math.min(Math.hypot(dx, dy) / (RESOLVED * field.resolutionKm()), affordable));

    double[] ends = new double[4 * points.length];
    for (int i = 0; i < points.length; i++) {
      ends[4 * i] = xs[points[i]];
      ends[4 * i + 1] = ys[points[i]];
      ends[4 * i + 2] = ends[4 * i] + dx;
      ends[4 * i + 3] = ends[4 * i + 1] + dy;
    }
    int[] legSpeeds = new int[points.length];
    int[] legSamples = new int[points.length];
    Arrays.fill(legSamples, Math.max(2, samples));
    double[] exposures = new double[points.length];
    double[] durations = new double[points.length];
    double[][] means = new double[speeds][xs.length];
    for (int speed = 0; speed < speeds; speed++) {
      Arrays.fill(legSpeeds, speed);
      legCosts.measure(
          points.length,
          ends,
          legSpeeds,
          LegCosts.NO_START_TIMES,
          legSamples,
          0,
          exposures,
          durations);
      for (int i = 0; i < points.length; i++) {
        means[speed][points[i]] = durations[i] > 0 ? exposures[i] / durations[i] : 0;
      }
    }
    return means;
  }
}
