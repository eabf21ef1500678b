package transit.report.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import transit.api.Leg;
import transit.api.Plan;

/**
 * A leg on the map.
 *
 * @param speed the index, among the rising speeds, of the one nearest to the leg's
 * @param begins the hours from the start to its beginning
 * @param line evenly spaced points along it
 */
@SuppressWarnings("ArrayRecordComponent") // Lines are arrays in JTS; legs are never compared.
public record MappedLeg(Leg leg, int speed, double begins, Coordinate[] line) {
  static List<MappedLeg> of(Plan plan, MapProjection projection, List<Double> speeds) {
    List<MappedLeg> legs = new ArrayList<>();
    double hours = 0;
    for (Leg leg : plan.legs()) {
      Double nearest =
          Collections.min(speeds, Comparator.comparing(s -> Math.abs(s - leg.speed())));
      legs.add(
          new MappedLeg(leg, speeds.indexOf(nearest), hours, projection.leg(leg.from(), leg.to())));
      hours += leg.duration();
    }
    return legs;
  }
}
