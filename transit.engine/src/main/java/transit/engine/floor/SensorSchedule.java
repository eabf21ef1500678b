package transit.engine.floor;

import transit.api.Point;
import transit.engine.floor.Patch.Vector;
import transit.engine.surface.Surface;
import transit.support.motion.SensorMotion;

/**
 * Where a sensor that moves or sleeps is in each of some equal spans of the voyage, as a ball that
 * holds it, and whether it is awake all through. Immutable.
 */
final class SensorSchedule {
  private static final int SPANS = 64;

  private final VoyageTimes times;
  private final Vector[] centres = new Vector[SPANS];
  private final double[] radiiKm = new double[SPANS];
  private final boolean[] awake = new boolean[SPANS];

  SensorSchedule(SensorMotion motion, VoyageTimes times, Surface surface) {
    this.times = times;
    for (int span = 0; span < SPANS; span++) {
      double from = times.limit() * span / SPANS;
      double to = times.limit() * (span + 1) / SPANS;
      centres[span] = Vector.at(motion.at(0.5 * (from + to)), surface);
      awake[span] = true;
      double[] changes = motion.changes(from, to);
      for (int piece = 0; piece <= changes.length; piece++) {
        double begins = piece == 0 ? from : changes[piece - 1];
        double hours = (piece == changes.length ? to : changes[piece]) - begins;
        // It moves evenly within a piece, but may jump at the end of one as its period begins
        // again.
        Point middle = motion.at(begins + 0.5 * hours);
        double halfKm = 2 * surface.distance(middle, motion.at(begins + 0.25 * hours));
        radiiKm[span] =
            Math.max(radiiKm[span], centres[span].distance(Vector.at(middle, surface)) + halfKm);
        awake[span] &= motion.isActive(begins + 0.5 * hours);
      }
    }
  }

  /** Returns whether it is awake whenever a route can be on a patch. */
  boolean isAwake(Patch patch) {
    for (int span = first(patch), last = last(patch); span <= last; span++) {
      if (!awake[span]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the least and the greatest chord from it to a vessel on a patch. */
  double[] chordsKm(Patch patch) {
    double[] chords = {Double.POSITIVE_INFINITY, 0};
    for (int span = first(patch), last = last(patch); span <= last; span++) {
      double chordKm = centres[span].distance(patch.centre);
      chords[0] = Math.min(chords[0], chordKm - radiiKm[span] - patch.radiusKm);
      chords[1] = Math.max(chords[1], chordKm + radiiKm[span] + patch.radiusKm);
    }
    return chords;
  }

  /** Returns how far it ever is from a point. */
  double farthestKm(Vector from) {
    double farthest = 0;
    for (int span = 0; span < SPANS; span++) {
      farthest = Math.max(farthest, centres[span].distance(from) + radiiKm[span]);
    }
    return farthest;
  }

  private int first(Patch patch) {
    return spanAt(times.earliest(patch));
  }

  private int last(Patch patch) {
    return spanAt(times.latest(patch));
  }

  private int spanAt(double hours) {
    return Math.min(SPANS - 1, (int) (SPANS * hours / times.limit()));
  }
}
