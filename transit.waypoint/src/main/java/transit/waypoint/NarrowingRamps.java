package transit.waypoint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import transit.support.numerics.Parallel;
import transit.waypoint.nlp.Descent;
import transit.waypoint.track.ScoredTrack;
import transit.waypoint.track.TrackSpeeds;

/**
 * Brings lines up to the edges of the shadows that they follow. A coarse line needs a wide ramp to
 * feel an edge, and keeps that far from it; so the ramps are narrowed in stages, which is
 * continuation.
 */
final class NarrowingRamps {
  private static final int STAGES = 2;

  /** A line that rests on a ramp can still feel one that is this many times narrower. */
  private static final double NARROWING = 5;

  /** One way round may gain this share more than another from the first stage. */
  private static final double MARGIN = 0.015;

  private static final int MOST_RUNNING = 3;

  private NarrowingRamps() {}

  /** Lines, best first, and the descent in whose field the best were scored. */
  record Narrowed(Descent descent, List<ScoredTrack> lines) {}

  static Narrowed of(Descent wide, List<ScoredTrack> lines) {
    Narrowed narrowed = new Narrowed(wide, lines);
    double rampKm = wide.evaluator.problem.field().shadowRampKm();
    double margin = MARGIN;
    for (int stage = 0; stage < STAGES && rampKm > 0 && !wide.context.shouldStop(); stage++) {
      rampKm /= NARROWING;
      narrowed = narrow(wide.withShadowRamp(rampKm), narrowed.lines(), margin);
      margin /= NARROWING;
    }
    return narrowed;
  }

  private static Narrowed narrow(Descent descent, List<ScoredTrack> lines, double margin) {
    List<ScoredTrack> next =
        new ArrayList<>(
            Parallel.map(
                lines.size(),
                descent.context.threads(),
                i -> {
                  ScoredTrack line = lines.get(i);
                  TrackSpeeds speeds =
                      new TrackSpeeds(
                          descent.evaluator, line.track(), CoarseToFineMultistart.FINE.density());
                  return i == 0 || (i < MOST_RUNNING && line.isWithin(lines.get(0), margin))
                      ? descent.relax(speeds, CoarseToFineMultistart.FINE)
                      : speeds.score(line.price(), line.isLegal() ? 1 : 0);
                }));
    Collections.sort(next);
    return new Narrowed(descent, next);
  }
}
