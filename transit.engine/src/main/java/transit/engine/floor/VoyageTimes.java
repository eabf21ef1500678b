package transit.engine.floor;

import transit.api.Scenario;
import transit.engine.floor.Patch.Vector;
import transit.engine.freespace.Geography;
import transit.support.current.FairCurrent;

/** The hours between which a route that is on time can be on a patch. Immutable. */
final class VoyageTimes {
  /** Routes are taken to be this much faster, and the limit this much longer, for rounding. */
  private static final double AMPLE = 1 + 1e-6;

  private final Vector start;
  private final Vector goal;
  private final double limit;
  private final double topSpeed;

  VoyageTimes(Geography geography) {
    Scenario scenario = geography.scenario();
    start = Vector.at(scenario.start(), geography.surface());
    goal = Vector.at(scenario.goal(), geography.surface());
    limit = scenario.timeLimit();
    topSpeed = AMPLE * FairCurrent.topGroundSpeed(scenario);
  }

  double limit() {
    return limit;
  }

  double earliest(Patch patch) {
    return Math.min(limit, hoursFrom(start, patch));
  }

  /** It is no earlier than {@link #earliest}, even where no route can go. */
  double latest(Patch patch) {
    return Math.max(earliest(patch), Math.min(limit, AMPLE * limit - hoursFrom(goal, patch)));
  }

  private double hoursFrom(Vector end, Patch patch) {
    return Math.max(0, patch.centre.distance(end) - patch.radiusKm) / topSpeed;
  }
}
