package transit.waypoint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import transit.api.problem.Track;
import transit.support.geometry.TrackBuilder;
import transit.support.geometry.TrackGeometry;
import transit.support.numerics.Parallel;
import transit.waypoint.nlp.Descent;
import transit.waypoint.track.Remesh;
import transit.waypoint.track.ScoredTrack;
import transit.waypoint.track.TrackEvaluator;
import transit.waypoint.track.TrackSpeeds;

/**
 * Multistart with successive mesh refinement: all ways round are refined level by level, and those
 * that fall behind are dropped.
 */
final class CoarseToFineMultistart {
  private static final Descent.Accuracy COARSE = new Descent.Accuracy(0.8, 2, 5e-2, 1e-3);
  static final Descent.Accuracy FINE = new Descent.Accuracy(1, 0.1, 6e-4, 5e-5);

  /** The length of a coarse leg, in resolutions of the field. */
  private static final double COARSE_LEG = 3;

  private static final int LEAST_LEGS = 20;

  /** A seed may gain this share more than expected by being refined; with few legs, more. */
  private static final double SEED_MARGIN = 0.02;

  private static final double FEW_LEGS_MARGIN = 0.12;

  /** One way round may gain this share more than another from a finer line. */
  private static final double COARSE_MARGIN = 0.01;

  /** Halving the legs removes three quarters of the error, so a third of this much is left. */
  private static final double FINAL_GAIN = 6e-4;

  private static final int MOST_TACKING_LEVELS = 2;
  private static final int MOST_RUNNING = 6;
  private static final int MOST_LEGS = 3000;

  /** Lines that differ by less than this share of a leg have become the same. */
  private static final double SAME_WAY = 0.3;

  private final Descent descent;

  CoarseToFineMultistart(Descent descent) {
    this.descent = descent;
  }

  /** Returns each different way round at the fineness that it reached, best first. */
  List<ScoredTrack> run(List<Track> seeds) {
    int threads = descent.context.threads();
    List<ScoredTrack> running = ranked(coarseRound(seeds));
    List<ScoredTrack> finished = new ArrayList<>();
    double margin = COARSE_MARGIN;

    for (int level = 1; !descent.context.shouldStop(); level++) {
      ScoredTrack leader = running.get(0);
      List<ScoredTrack> left = new ArrayList<>();
      for (ScoredTrack way : running) {
        boolean promising = left.size() < MOST_RUNNING && way.isWithin(leader, margin);
        (left.isEmpty() || promising ? left : finished).add(way);
      }
      List<ScoredTrack> finer =
          Parallel.map(
              left.size(),
              threads,
              i ->
                  descent.relax(
                      new TrackSpeeds(
                          descent.evaluator,
                          Remesh.halved(descent.evaluator, left.get(i).track()),
                          FINE.density()),
                      FINE,
                      i == 0 ? Double.POSITIVE_INFINITY : scoreToBeat(leader)));
      double gain = 0;
      for (int i = 0; i < left.size(); i++) {
        double fall = 1 - finer.get(i).score() / left.get(i).score();
        // Coarse samples may understate exposure. Later, a rise is only quadrature error.
        gain = Math.max(gain, level == 1 ? Math.abs(fall) : fall);
      }
      running = ranked(finer);
      if (gain < FINAL_GAIN
          || running.get(0).legs() == leader.legs()
          || 2 * running.get(0).legs() > MOST_LEGS) {
        break;
      }
      // Where tacking pays, ever shorter tacks go on gaining, and no one could steer them.
      if (level >= MOST_TACKING_LEVELS && descent.evaluator.isDirectional(running.get(0).track())) {
        break;
      }
      margin = gain;
    }
    finished.addAll(running);
    return ranked(finished);
  }

  /**
   * Refines the first seed, and then those that might beat it at the price of time that it finds.
   */
  private List<ScoredTrack> coarseRound(List<Track> seeds) {
    TrackEvaluator evaluator = descent.evaluator;
    TrackSpeeds first = new TrackSpeeds(evaluator, coarse(seeds.get(0)), COARSE.density());
    ScoredTrack leader = descent.relax(first, COARSE);
    double margin = evaluator.maxLegs < Integer.MAX_VALUE ? FEW_LEGS_MARGIN : SEED_MARGIN;
    // What the first seed gained shows how rough seeds are, and another may gain twice that.
    double seedScore = first.dualScore(leader.price());
    double cutoff =
        leader.isLegal()
            ? Math.max(leader.score(), 2 * seedScore - leader.score()) + margin * leader.score()
            : Double.POSITIVE_INFINITY;
    List<ScoredTrack> ways = new ArrayList<>(List.of(leader));
    Parallel.map(
            seeds.size() - 1,
            descent.context.threads(),
            i ->
                Optional.of(new TrackSpeeds(evaluator, coarse(seeds.get(i + 1)), COARSE.density()))
                    .filter(seed -> seed.dualScore(leader.price()) <= cutoff)
                    .map(seed -> descent.relax(seed, COARSE, scoreToBeat(leader))))
        .forEach(way -> way.ifPresent(ways::add));
    return ways;
  }

  /** Under leg limits the best line need not give the best route, so none is given up. */
  private double scoreToBeat(ScoredTrack leader) {
    return leader.isLegal() && descent.evaluator.maxLegs == Integer.MAX_VALUE
        ? leader.score()
        : Double.POSITIVE_INFINITY;
  }

  private Track coarse(Track seed) {
    Track line = new TrackBuilder(seed).follow(seed, 1, seed.legs()).track();
    double wanted =
        Math.min(descent.evaluator.resolutionsAlong(line) / COARSE_LEG, 3.0 * line.legs());
    return Remesh.even(
        descent.evaluator, line, (int) Math.min(MOST_LEGS / 2.0, Math.max(LEAST_LEGS, wanted)));
  }

  private static List<ScoredTrack> ranked(List<ScoredTrack> ways) {
    List<ScoredTrack> sorted = new ArrayList<>(ways);
    Collections.sort(sorted);
    List<ScoredTrack> distinct = new ArrayList<>();
    for (ScoredTrack way : sorted) {
      if (distinct.stream().noneMatch(kept -> isSame(kept.track(), way.track()))) {
        distinct.add(way);
      }
    }
    return distinct;
  }

  private static boolean isSame(Track a, Track b) {
    double near = SAME_WAY * TrackGeometry.length(a) / Math.min(a.legs(), b.legs());
    return TrackGeometry.follows(a, b, near);
  }
}
