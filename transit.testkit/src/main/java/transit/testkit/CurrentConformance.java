package transit.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.annotation.versioning.ConsumerType;
import transit.api.Context;
import transit.api.CurrentField;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Region;

/** What a source of currents must do: a format that reads a {@link CurrentField}. */
@ConsumerType
public abstract class CurrentConformance extends FormatConformance {
  private static final int TRIALS = 300;
  private static final int DAMAGED_COPIES = 40;

  /** The hours over which a steady current is tried. */
  private static final double STEADY_HOURS = 24;

  /** Halvings of a line, after which only a jump leaves a difference between its ends. */
  private static final int HALVINGS = 40;

  /** A difference in km/h that is no more than rounding. */
  private static final double ROUNDING = 1e-6;

  /** For subclasses. */
  protected CurrentConformance() {}

  /**
   * Returns a sound file, with a current that varies as much as the format allows.
   *
   * @param folder an empty folder, in which it may be written
   */
  protected abstract Path sampleFile(Path folder) throws IOException;

  /** Returns where to try the sample: its water, and some beyond. Longitudes rise. */
  protected abstract Region window();

  /** It has a resolution, rising times and a surface. */
  @Test
  public final void describesItself(@TempDir Path folder) throws IOException {
    CurrentField field = sample(folder);
    assertTrue(field.resolutionKm() > 0, "resolutionKm must be more than 0");
    double[] times = field.times();
    assertTrue(times.length != 1, "times must be empty for a steady current");
    for (int i = 0; i < times.length; i++) {
      assertTrue(
          Double.isFinite(times[i]) && (i == 0 || times[i] > times[i - 1]),
          "times must be finite and rise");
    }
    double[] kept = times.clone();
    Arrays.fill(times, Double.NaN);
    assertArrayEquals(kept, field.times(), "times must return a copy");
    assertTrue(field.suits(true) || field.suits(false), "it must suit the Earth or a plane");
  }

  /** Its velocity is finite, and changes only between its first time and its last. */
  @Test
  public final void changesOnlyWithinItsTimes(@TempDir Path folder) throws IOException {
    CurrentField field = sample(folder);
    double[] times = field.times();
    Random random = new Random(1);
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] at = event(field, random);
      double[] then = velocity(field, at);
      if (times.length > 0) {
        at[2] = times[trial % 2 == 0 ? 0 : times.length - 1];
        then = velocity(field, at);
      }
      at[2] += (trial % 2 == 0 ? -1 : 1) * random.nextDouble(STEADY_HOURS);
      assertArrayEquals(
          then,
          velocity(field, at),
          ROUNDING,
          "the velocity changes outside its times, at " + Arrays.toString(at));
    }
  }

  /** Its limits hold its velocity, in boxes of every size. Proofs rely on that. */
  @Test
  public final void staysWithinItsLimits(@TempDir Path folder) throws IOException {
    CurrentField sample = sample(folder);
    Random random = new Random(2);
    for (int trial = 0; trial < TRIALS; trial++) {
      CurrentField field = trial % 2 == 0 ? sample : sample.continued();
      double[] one = event(field, random);
      double[] other = between(one, event(field, random), Math.pow(random.nextDouble(), 3));
      Region box =
          new Region(
              new Point(Math.min(one[0], other[0]), Math.min(one[1], other[1])),
              new Point(Math.max(one[0], other[0]), Math.max(one[1], other[1])));
      double[] limits = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
      field.limits(box, Math.min(one[2], other[2]), Math.max(one[2], other[2]), limits);
      for (int probe = 0; probe < 30; probe++) {
        double[] at = new double[3];
        Arrays.setAll(
            at,
            axis ->
                random.nextBoolean()
                    ? one[axis] + random.nextDouble() * (other[axis] - one[axis])
                    : (random.nextBoolean() ? one : other)[axis]);
        double[] velocity = velocity(field, at);
        assertTrue(
            limits[0] <= velocity[0]
                && limits[1] <= velocity[1]
                && velocity[0] <= limits[2]
                && velocity[1] <= limits[3],
            () ->
                "the velocity "
                    + Arrays.toString(velocity)
                    + " at "
                    + Arrays.toString(at)
                    + " is outside the limits "
                    + Arrays.toString(limits));
      }
    }
  }

  /** Within its coverage it has no jump, and its continuation is the same. */
  @Test
  public final void isContinuousWhereItHasData(@TempDir Path folder) throws IOException {
    CurrentField field = sample(folder);
    Predicate<double[]> covered = coverage(field);
    Random random = new Random(3);
    int tried = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] from = event(field, random);
      double[] to = between(from, event(field, random), Math.pow(random.nextDouble(), 3));
      for (int halving = 0; halving < HALVINGS; halving++) {
        double[] middle = between(from, to, 0.5);
        boolean first = difference(field, from, middle) > difference(field, middle, to);
        from = first ? from : middle;
        to = first ? middle : to;
      }
      // Steps to each side leave out a jump on the coverage's own edge.
      if (isWellWithin(covered, from)) {
        tried++;
        assertTrue(
            difference(field, from, to) < ROUNDING,
            "the velocity jumps within its coverage, at "
                + Arrays.toString(from)
                + "; is water with no data left out of it?");
        assertArrayEquals(
            velocity(field, from),
            velocity(field.continued(), from),
            "continued() must be the same within the coverage");
      }
    }
    assertTrue(tried > 0, "its coverage leaves out all of the window");
  }

  /** Threads that share a field get the same velocities. */
  @Test
  public final void sharesItsField(@TempDir Path folder) throws IOException {
    CurrentField field = sample(folder);
    Trials.assertRepeatable(
        context -> {
          Random random = new Random(4);
          return Stream.generate(() -> Arrays.hashCode(velocity(field, event(field, random))))
              .limit(100L * TRIALS)
              .toList();
        });
  }

  /** A damaged file is an {@link InputException} that names it, or gives finite velocities. */
  @Test
  public final void refusesDamagedCurrentsClearly(@TempDir Path folder) throws IOException {
    Path sample = sampleFile(folder);
    byte[] whole = Files.readAllBytes(sample);
    Path copy = Files.createTempDirectory(folder, "damaged").resolve(sample.getFileName());
    Random random = new Random(5);
    for (int trial = 0; trial < DAMAGED_COPIES; trial++) {
      byte[] bytes =
          Arrays.copyOf(
              whole, trial % 4 == 0 ? whole.length * trial / DAMAGED_COPIES : whole.length);
      if (trial % 4 != 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      try {
        CurrentField field =
            provider().read(Files.write(copy, bytes), CurrentField.class, Context.quiet());
        coverage(field);
        velocity(field, event(field, random));
      } catch (InputException refused) {
        assertTrue(
            String.valueOf(refused.getMessage()).contains(copy.toString()),
            "the message must name the file: " + refused.getMessage());
      } catch (RuntimeException e) {
        throw new AssertionError("a damaged file must be an InputException, not " + e, e);
      }
    }
  }

  private CurrentField sample(Path folder) throws IOException {
    assertTrue(provider().reads(CurrentField.class), "it must read CurrentField");
    return provider().read(sampleFile(folder), CurrentField.class, Context.quiet());
  }

  /** Returns an x, a y and a time. */
  private double[] event(CurrentField field, Random random) {
    Region window = window();
    double[] hours = span(field);
    return new double[] {
      random.nextDouble(window.min().x(), window.max().x()),
      random.nextDouble(window.min().y(), window.max().y()),
      random.nextDouble(hours[0], hours[1])
    };
  }

  private static double[] span(CurrentField field) {
    double[] times = field.times();
    return times.length < 2
        ? new double[] {0, STEADY_HOURS}
        : new double[] {times[0], times[times.length - 1]};
  }

  private static double[] between(double[] from, double[] to, double share) {
    return IntStream.range(0, 3).mapToDouble(i -> from[i] + share * (to[i] - from[i])).toArray();
  }

  private static double[] velocity(CurrentField field, double[] at) {
    double[] velocity = {Double.NaN, Double.NaN};
    field.velocity(at[0], at[1], at[2], velocity);
    assertTrue(
        Double.isFinite(velocity[0] + velocity[1]),
        () -> "the velocity is not finite at " + Arrays.toString(at));
    return velocity;
  }

  private static double difference(CurrentField field, double[] from, double[] to) {
    double[] before = velocity(field, from);
    double[] after = velocity(field, to);
    return Math.hypot(after[0] - before[0], after[1] - before[1]);
  }

  private boolean isWellWithin(Predicate<double[]> covered, double[] at) {
    double step = 1e-4 * (window().max().x() - window().min().x());
    return IntStream.range(0, 4)
        .allMatch(
            side ->
                covered.test(
                    new double[] {
                      at[0] + (side % 2 == 0 ? step : -step), at[1] + (side < 2 ? step : -step)
                    }));
  }

  private Predicate<double[]> coverage(CurrentField field) {
    Optional<List<Polygon>> water = field.coverage(window(), span(field)[0], span(field)[1]);
    return at ->
        water.isEmpty()
            || water.get().stream()
                .anyMatch(
                    polygon ->
                        encloses(polygon.ring(), at)
                            && polygon.holes().stream().noneMatch(hole -> encloses(hole, at)));
  }

  /** By the parity of the edges that a ray to the east crosses. */
  private static boolean encloses(List<Point> ring, double[] at) {
    boolean inside = false;
    for (int i = 0; i < ring.size(); i++) {
      Point a = ring.get(i);
      Point b = ring.get((i + 1) % ring.size());
      inside ^=
          (a.y() > at[1]) != (b.y() > at[1])
              && at[0] < a.x() + (at[1] - a.y()) / (b.y() - a.y()) * (b.x() - a.x());
    }
    return inside;
  }
}
