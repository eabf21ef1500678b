package transit.engine.surface;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import transit.api.Point;
import transit.support.geometry.Segment;

/**
 * A stretch of a curve on a surface, seen in space as a chord and how far it may sag from it.
 * Halving a stretch quarters the sag, so distances between curves are settled by branch and bound.
 */
public final class SaggingChord {
  /** Allows for the greatest sag not being at the middle. */
  private static final double SAG_ALLOWANCE = 1.5;

  private final Surface surface;
  private final DoubleFunction<Point> path;
  private final double from;
  private final double to;
  private final double[] first = new double[3];
  private final double[] last = new double[3];
  private final double sag;

  /** Makes the stretch of a path between two values of its parameter. */
  public SaggingChord(Surface surface, DoubleFunction<Point> path, double from, double to) {
    this.surface = surface;
    this.path = path;
    this.from = from;
    this.to = to;
    double[] middle = new double[3];
    surface.embed(path.apply(from), first);
    surface.embed(path.apply(to), last);
    surface.embed(path.apply((from + to) / 2), middle);
    sag = SAG_ALLOWANCE * Segment.distanceInSpace(first, last, middle, middle);
  }

  /**
   * Returns a position on this curve near where another comes within a distance of it, measured
   * straight through space. A shortfall of less than the tolerance may go unnoticed.
   */
  public Optional<Point> approachedBy(SaggingChord other, double distance, double tolerance) {
    double between = Segment.distanceInSpace(first, last, other.first, other.last);
    double doubt = sag + other.sag;
    if (between - doubt >= distance - tolerance) {
      return Optional.empty();
    }
    if (between + doubt < distance) {
      return Optional.of(path.apply((from + to) / 2));
    }
    boolean halveThis = sag > other.sag;
    for (SaggingChord half : (halveThis ? this : other).halves()) {
      Optional<Point> found =
          halveThis
              ? half.approachedBy(other, distance, tolerance)
              : approachedBy(half, distance, tolerance);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private List<SaggingChord> halves() {
    double middle = (from + to) / 2;
    return List.of(
        new SaggingChord(surface, path, from, middle), new SaggingChord(surface, path, middle, to));
  }
}
