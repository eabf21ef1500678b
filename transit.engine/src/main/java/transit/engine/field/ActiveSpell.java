package transit.engine.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import transit.api.Point;
import transit.engine.chart.Chart;
import transit.engine.sensors.ChartedSensor;
import transit.engine.surface.Box;
import transit.support.geometry.Segment;
import transit.support.motion.SensorMotion;

/**
 * A spell for which one sensor is awake and moves without a jump, in even runs on the chart. It
 * fades in before it begins and out after it ends, since an optimiser cannot feel a jump; a vessel
 * that waits for the fade to end is truly unseen. Thread-safe.
 */
final class ActiveSpell {
  /** A fade lasts this share of the time limit, and no more than the next of its own spell. */
  private static final double FADE_OF_LIMIT = 5e-4;

  private static final double FADE_OF_WATCH = 0.01;

  /** Searches stray past the time limit, so spells are known for this many times as long. */
  private static final double HORIZON = 1.25;

  /** On the Earth, a run is no longer than this, unless it would take more pieces than the next. */
  private static final double LONGEST_RUN_KM = 10;

  private static final int MOST_PIECES = 64;

  /** A gap under this many km between two runs, and this share of their lengths, is no jump. */
  private static final double NO_JUMP = 1e-3;

  /** A change of velocity of this share of the speed is a corner, at which a leg is cut. */
  private static final double CORNER = 0.3;

  /** The index of its sensor. */
  final int sensor;

  final double begins;
  final double ends;

  private final double fadeHours;
  private final Run[] runs;
  private final double[] runStarts;
  private final Function<Point, ChartedSensor> charting;

  /** A race on an element only repeats work. */
  private final @Nullable ChartedSensor[] frames;

  /** An even motion from a point of the chart, with the position that it passes halfway. */
  record Run(double from, double to, double x, double y, double vx, double vy, Point middle) {
    double x(double time) {
      return x + vx * (time - from);
    }

    double y(double time) {
      return y + vy * (time - from);
    }

    double speed() {
      return Math.sqrt(vx * vx + vy * vy);
    }
  }

  private ActiveSpell(
      int sensor, List<Run> runs, double limit, Function<Point, ChartedSensor> charting) {
    this.sensor = sensor;
    this.charting = charting;
    this.runs = runs.toArray(new Run[0]);
    runStarts = runs.stream().mapToDouble(Run::from).toArray();
    frames = new ChartedSensor[runStarts.length];
    double from = runStarts[0];
    double to = runs.get(runs.size() - 1).to();
    fadeHours = Math.min(FADE_OF_LIMIT * limit, FADE_OF_WATCH * (to - from));
    begins = from > 0 ? from - fadeHours : Double.NEGATIVE_INFINITY;
    ends = to < HORIZON * limit ? to + fadeHours : Double.POSITIVE_INFINITY;
  }

  /** Returns a sensor's spells in order. */
  static List<ActiveSpell> of(
      int sensor,
      SensorMotion motion,
      double limit,
      Chart chart,
      Function<Point, ChartedSensor> charting) {
    double[] changes = motion.changes(0, HORIZON * limit);
    List<ActiveSpell> spells = new ArrayList<>();
    List<Run> spell = new ArrayList<>();
    for (int i = 0; i <= changes.length; i++) {
      double from = i == 0 ? 0 : changes[i - 1];
      double to = i == changes.length ? HORIZON * limit : changes[i];
      // Two changes that rounding has parted tell nothing of the motion between them.
      if (to - from < 1e-9 * limit) {
        continue;
      }
      List<Run> next = motion.isActive((from + to) / 2) ? runs(motion, chart, from, to) : List.of();
      if (!spell.isEmpty() && (next.isEmpty() || jumps(spell.get(spell.size() - 1), next.get(0)))) {
        spells.add(new ActiveSpell(sensor, spell, limit, charting));
        spell.clear();
      }
      spell.addAll(next);
    }
    if (!spell.isEmpty()) {
      spells.add(new ActiveSpell(sensor, spell, limit, charting));
    }
    return spells;
  }

  private static List<Run> runs(SensorMotion motion, Chart chart, double from, double to) {
    Run whole = run(motion, chart, from, to);
    double km = chart.isFlat() ? 0 : whole.speed() * (to - from);
    int pieces = (int) Math.min(MOST_PIECES, Math.ceil(km / LONGEST_RUN_KM));
    if (pieces <= 1) {
      return List.of(whole);
    }
    List<Run> runs = new ArrayList<>();
    for (int piece = 0; piece < pieces; piece++) {
      double begins = from + (to - from) * piece / pieces;
      runs.add(
          run(motion, chart, begins, piece == pieces - 1 ? to : begins + (to - from) / pieces));
    }
    return runs;
  }

  /** It is found just inside its ends, at which a sensor may jump. */
  private static Run run(SensorMotion motion, Chart chart, double from, double to) {
    double inset = 1e-3 * (to - from);
    Point early = motion.at(from + inset);
    Point first = chart.toChart(early);
    Point last = chart.toChart(motion.at(to - inset));
    double vx = (last.x() - first.x()) / (to - from - 2 * inset);
    double vy = (last.y() - first.y()) / (to - from - 2 * inset);
    Point middle = motion.at((from + to) / 2);
    return new Run(from, to, first.x() - vx * inset, first.y() - vy * inset, vx, vy, middle);
  }

  private static boolean jumps(Run before, Run after) {
    double lengths =
        before.speed() * (before.to() - before.from())
            + after.speed() * (after.to() - after.from());
    Point left = new Point(before.x(before.to()), before.y(before.to()));
    return Segment.distance(left, new Point(after.x(), after.y())) > NO_JUMP * (NO_JUMP + lengths);
  }

  /** Returns the index of the run at a time. The first and the last go on beyond their ends. */
  int runAt(double time) {
    int found = Arrays.binarySearch(runStarts, time);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** The time at which its last run ends. */
  double lastKnown() {
    return runs[runs.length - 1].to();
  }

  Run run(int index) {
    return runs[index];
  }

  /** Returns the sensor as it is charted halfway along a run. */
  ChartedSensor frame(int run) {
    ChartedSensor frame = frames[run];
    if (frame == null) {
      frame = charting.apply(runs[run].middle());
      frames[run] = frame;
    }
    return frame;
  }

  /** Returns how awake it is, from 0 to 1, or a derivative of that up to the second. */
  double awake(double time, int derivative) {
    double sign = time - begins < ends - time ? 1 : -1;
    double u = Math.min(time - begins, ends - time) / fadeHours;
    if (u >= 1 || u <= 0) {
      return derivative == 0 && u >= 1 ? 1 : 0;
    }
    return switch (derivative) {
      case 0 -> u * u * (3 - 2 * u);
      case 1 -> sign * 6 * u * (1 - u) / fadeHours;
      default -> (6 - 12 * u) / (fadeHours * fadeHours);
    };
  }

  /** Returns a box that holds it between two times. */
  Box swept(double from, double to) {
    double minX = Double.POSITIVE_INFINITY;
    double minY = Double.POSITIVE_INFINITY;
    double maxX = Double.NEGATIVE_INFINITY;
    double maxY = Double.NEGATIVE_INFINITY;
    for (int index = runAt(from) - 1, last = runAt(to); index <= last; index++) {
      boolean atStart = minX > maxX;
      Run run = runs[atStart ? index + 1 : index];
      double time =
          atStart ? Math.max(from, begins) : index == last ? Math.min(to, ends) : run.to();
      minX = Math.min(minX, run.x(time));
      minY = Math.min(minY, run.y(time));
      maxX = Math.max(maxX, run.x(time));
      maxY = Math.max(maxY, run.y(time));
    }
    return new Box(minX, minY, maxX, maxY);
  }

  /** Returns its greatest speed on the chart between two times. */
  double topSpeed(double from, double to) {
    double top = 0;
    for (int index = runAt(from), last = runAt(to); index <= last; index++) {
      top = Math.max(top, runs[index].speed());
    }
    return top;
  }

  /** Passes on the times, between two others, at which a fade begins or ends. */
  void fades(double from, double to, DoubleConsumer times) {
    for (double time : new double[] {begins, begins + fadeHours, ends - fadeHours, ends}) {
      if (time > from && time < to) {
        times.accept(time);
      }
    }
  }

  /** Passes on the times, between two others, at which it turns sharply. */
  void corners(double from, double to, DoubleConsumer times) {
    for (int index = runAt(from) + 1, last = runAt(to); index <= last; index++) {
      Run before = runs[index - 1];
      Run after = runs[index];
      double change = Math.hypot(after.vx() - before.vx(), after.vy() - before.vy());
      if (change > CORNER * Math.max(before.speed(), after.speed())) {
        times.accept(after.from());
      }
    }
  }
}
