package transit.report.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import transit.api.Plan;
import transit.api.SensorShare;

/** What the audit found of a route's exposure, placed on the map. */
public final class MappedExposure {
  /** Detail finer than this part of a chart's width and height is not drawn. */
  private static final double DRAWN_DETAIL = 5e-4;

  private final List<Share> shares = new ArrayList<>();
  private final double[] profile;
  private final double background;

  /**
   * What one sensor costs, and how near the route comes to it.
   *
   * @param sensor as it is at the closest approach
   * @param hours its part of the exposure
   * @param closest the point of the route that is nearest to it
   * @param closestTime the hours from the start to that point
   * @param speed the index of the speed at that point
   */
  public record Share(
      MappedSensor sensor,
      double hours,
      double closestKm,
      Coordinate closest,
      double closestTime,
      int speed) {}

  /** Takes a plan that has a share for each sensor, and hours and probabilities by turns. */
  MappedExposure(Scene scene, List<MappedLeg> legs, Plan plan, double[] profile) {
    List<SensorShare> audited = plan.shares();
    for (int i = 0; i < audited.size(); i++) {
      SensorShare share = audited.get(i);
      shares.add(
          new Share(
              scene
                  .sensors()
                  .get(i)
                  .after(share.closestTime(), plan.scenario(), scene.projection()),
              share.exposure(),
              share.closestDistance(),
              scene.projection().toMap(share.closestAt()),
              share.closestTime(),
              MappedLeg.at(share.closestTime(), legs).speed()));
    }
    shares.sort(Comparator.comparing(Share::hours).reversed().thenComparing(Share::closestKm));
    this.profile = profile;
    double ofSensors = audited.stream().mapToDouble(SensorShare::exposure).sum();
    background =
        plan.scenario().background().isEmpty() ? 0 : Math.max(0, plan.exposure() - ofSensors);
  }

  /** The highest probability on the way. */
  public double peak() {
    return peak(Lines.of(profile));
  }

  private static double peak(Coordinate[] curve) {
    return Arrays.stream(curve).mapToDouble(point -> point.y).max().orElse(0);
  }

  /** The probability (y) against the time in hours (x), with the detail that a chart can show. */
  public Coordinate[] curve() {
    return forChart(profile);
  }

  /** Returns hours and probabilities, given by turns, as such a curve. */
  static Coordinate[] forChart(double[] profile) {
    Coordinate[] curve = Lines.of(profile);
    double hours = curve[curve.length - 1].x;
    double peak = peak(curve);
    double stretch = peak > 0 ? hours / peak : 1;
    Coordinate[] square =
        Arrays.stream(curve)
            .map(p -> new Coordinate(p.x, p.y * stretch))
            .toArray(Coordinate[]::new);
    return Arrays.stream(Lines.simplify(square, DRAWN_DETAIL * hours))
        .map(p -> new Coordinate(p.x, p.y / stretch))
        .toArray(Coordinate[]::new);
  }

  /** The sensors, costliest first, and then nearest first. */
  public List<Share> shares() {
    return Collections.unmodifiableList(shares);
  }

  /** The background models' part of the exposure, in hours: what the sensors' shares leave. */
  public double background() {
    return background;
  }

  /** The exposure that the shares and the background sum to, in hours. */
  public double hours() {
    return background + shares.stream().mapToDouble(Share::hours).sum();
  }
}
