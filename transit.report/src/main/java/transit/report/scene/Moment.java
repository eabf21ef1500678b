package transit.report.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import transit.support.motion.SensorMotion;
import transit.support.text.Figures;

/**
 * A time at which a still figure shows a scene that changes.
 *
 * @param hours from the start of the plan's route
 * @param nearest the sensor whose closest approach this is, if it was chosen for that
 */
public record Moment(MappedPlan plan, double hours, Optional<MappedSensor> nearest) {
  /** Two moments are worth two maps if they are this part of the voyage apart. */
  private static final double APART = 0.2;

  /**
   * Returns up to some moments of a plan, in order of time: the closest approaches of the costliest
   * sensors that move or sleep, or else times that are spread over the voyage.
   */
  public static List<Moment> of(MappedPlan plan, int most) {
    List<Moment> candidates = new ArrayList<>();
    plan.shares().stream()
        .filter(share -> SensorMotion.varies(share.sensor().sensor()))
        .forEach(
            share ->
                candidates.add(new Moment(plan, share.closestTime(), Optional.of(share.sensor()))));
    double voyage = plan.plan().time();
    for (double part : most > 1 ? List.of(0.25, 0.75) : List.of(0.5)) {
      candidates.add(new Moment(plan, part * voyage, Optional.empty()));
    }
    List<Moment> chosen = new ArrayList<>();
    for (Moment moment : candidates) {
      if (chosen.size() < most
          && chosen.stream()
              .allMatch(other -> Math.abs(other.hours - moment.hours) > APART * voyage)) {
        chosen.add(moment);
      }
    }
    chosen.sort(Comparator.comparingDouble(Moment::hours));
    return chosen;
  }

  /** Where the vessel is, if there is a route. */
  public Optional<Coordinate> vessel() {
    return leg().map(leg -> leg.place(hours));
  }

  /** The index of the vessel's speed; without a route, the slowest. */
  public int speed() {
    return leg().map(MappedLeg::speed).orElse(0);
  }

  /** Its time, as {@code 1:05:30}. */
  public String clock() {
    return Figures.clock(hours);
  }

  private Optional<MappedLeg> leg() {
    return plan.legs().isEmpty() ? Optional.empty() : Optional.of(MappedLeg.at(hours, plan.legs()));
  }
}
