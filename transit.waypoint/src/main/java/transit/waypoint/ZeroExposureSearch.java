package transit.waypoint;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import transit.api.Point;
import transit.api.problem.Field;
import transit.api.problem.Problem;
import transit.api.problem.Track;

/**
 * Finds the fastest route with no exposure at all. The edge of the sensors' reach is then a wall,
 * and with hours worth a trifle it would be too steep for any backend. So hours begin dear and are
 * made cheaper until the route barely grazes the field; the last of that is pushed off.
 */
final class ZeroExposureSearch {
  /** An hour first scores this share of the probability at a sensor. */
  private static final double FIRST_HOUR = 2e-3;

  private static final double CHEAPENING = 20;
  private static final int MOST_CHEAPENINGS = 4;

  /** A line whose exposure is under this share of its score only grazes the field. */
  private static final double GRAZING = 2e-4;

  /** Samples for each resolution of the field, so close that little can lie between them. */
  private static final double DENSITY = 16;

  /** The first push, in resolutions. It doubles for a leg that is still seen. */
  private static final double FIRST_PUSH = 1e-3;

  private static final int MOST_PUSHES = 12;
  private static final int SENSORS_SAMPLED = 16;

  private final Descent descent;

  ZeroExposureSearch(Descent descent) {
    this.descent = descent;
  }

  /** Returns such a route, if the seeds lead to one that keeps every limit. */
  Optional<ScoredTrack> search(List<Track> seeds) {
    Problem problem = descent.voyage.problem;
    double hourScore = FIRST_HOUR * typicalProbability(problem);
    List<Track> lines = seeds;
    int failedPushes = 0;
    for (int round = 0;
        round < MOST_CHEAPENINGS && hourScore > 0 && !descent.context.shouldStop();
        round++, hourScore /= CHEAPENING) {
      Descent priced = descent.on(new TrackEvaluator(problem, hourScore));
      List<ScoredTrack> ways = new CoarseToFineMultistart(priced).run(lines);
      ScoredTrack best = ways.get(0);
      if (new TrackSpeeds(priced.voyage, best.track(), 1).exposure() <= GRAZING * best.score()) {
        Optional<ScoredTrack> route =
            new LimitedLegs(priced)
                .search(new FewestLegs(priced).approach(best), ways)
                .flatMap(grazing -> pushedClear(grazing.track()))
                .filter(descent.voyage::keepsLegLimits);
        if (route.isPresent() || ++failedPushes == 2) {
          return route;
        }
      }
      lines = ways.stream().map(ScoredTrack::track).toList();
    }
    return Optional.empty();
  }

  /** Moves the ends of each leg that is seen down the slope of its exposure, and then once more. */
  private Optional<ScoredTrack> pushedClear(Track grazing) {
    TrackEvaluator voyage = descent.voyage;
    Track track = grazing;
    double push = FIRST_PUSH * voyage.resolutionKm;
    for (int round = 0; round < MOST_PUSHES; round++, push *= 2) {
      double[] away = awayFromField(track);
      if (Arrays.stream(away).allMatch(component -> component == 0)) {
        return Optional.of(voyage.rate(track, 0));
      }
      Track pushed = moved(track, away, push);
      if (Arrays.stream(awayFromField(pushed)).allMatch(component -> component == 0)) {
        pushed = moved(pushed, away, push);
      }
      if (!voyage.isClear(pushed)) {
        return Optional.empty();
      }
      track = pushed;
    }
    return Optional.empty();
  }

  /**
   * Returns x and y for each waypoint: the sum, over its legs that are seen, of the normal that
   * leads out.
   */
  private double[] awayFromField(Track track) {
    LegBatch legs = new LegBatch(descent.voyage, track.legs(), 1, DENSITY);
    for (int leg = 0; leg < track.legs(); leg++) {
      legs.add(track, leg, leg + 1, track.speed(leg));
    }
    legs.measure(1);
    double[] away = new double[2 * track.legs() + 2];
    for (int leg = 0; leg < track.legs(); leg++) {
      int at = Field.FIRST_ORDER_STRIDE * leg;
      double leftX = -TrackBuilder.dy(track, leg) / TrackBuilder.length(track, leg);
      double leftY = TrackBuilder.dx(track, leg) / TrackBuilder.length(track, leg);
      for (int end = 0; end < 2 && legs.exposure[at] > 0; end++) {
        double side =
            leftX * legs.exposure[at + 1 + 2 * end] + leftY * legs.exposure[at + 2 + 2 * end] > 0
                ? -1
                : 1;
        away[2 * (leg + end)] += side * leftX;
        away[2 * (leg + end) + 1] += side * leftY;
      }
    }
    return away;
  }

  private Track moved(Track track, double[] directions, double distance) {
    TrackBuilder line = new TrackBuilder(track);
    for (int waypoint = 1; waypoint < track.legs(); waypoint++) {
      double x = track.x(waypoint) + distance * directions[2 * waypoint];
      double y = track.y(waypoint) + distance * directions[2 * waypoint + 1];
      boolean free = descent.voyage.space.contains(x, y);
      line.to(
          free ? x : track.x(waypoint), free ? y : track.y(waypoint), track.speed(waypoint - 1));
    }
    return line.follow(track, track.legs(), track.legs()).track();
  }

  private static double typicalProbability(Problem problem) {
    List<Point> places =
        problem.scenario().sensors().stream()
            .limit(SENSORS_SAMPLED)
            .map(sensor -> problem.space().toChart(sensor.at()))
            .filter(place -> Double.isFinite(place.x() + place.y()))
            .toList();
    double[] probabilities = new double[places.size() * problem.speeds().length];
    problem
        .field()
        .probabilities(
            places.size(),
            places.stream().mapToDouble(Point::x).toArray(),
            places.stream().mapToDouble(Point::y).toArray(),
            0,
            probabilities);
    double mean = Arrays.stream(probabilities).average().orElse(0);
    return mean > 0 ? mean : 1;
  }
}
