package transit.report.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import transit.api.SensorShare;

/** What the audit found of a route's exposure, placed on the map. */
public final class MappedExposure {
  /** Detail finer than this part of a chart's width and height is not drawn. */
  private static final double DRAWN_DETAIL = 5e-4;

  private final List<Share> shares = new ArrayList<>();
  private final double[] profile;

  /**
   * What one sensor costs, and how near the route comes to it.
   *
   * @param hours its part of the exposure
   * @param closest the point of the route that is nearest to it
   * @param speed the index of the speed at that point
   */
  public record Share(
      MappedSensor sensor, double hours, double closestKm, Coordinate closest, int speed) {}

  /** Takes a share for each sensor, and hours and probabilities by turns. */
  MappedExposure(Scene scene, List<MappedLeg> legs, List<SensorShare> audited, double[] profile) {
    for (int i = 0; i < audited.size(); i++) {
      SensorShare share = audited.get(i);
      shares.add(
          new Share(
              scene.sensors().get(i),
              share.exposure(),
              share.closestDistance(),
              scene.projection().toMap(share.closestAt()),
              legAt(share.closestTime(), legs).speed()));
    }
    shares.sort(Comparator.comparing(Share::hours).reversed().thenComparing(Share::closestKm));
    this.profile = profile;
  }

  private static MappedLeg legAt(double hours, List<MappedLeg> legs) {
    int leg = legs.size() - 1;
    while (leg > 0 && legs.get(leg).begins() > hours) {
      leg--;
    }
    return legs.get(leg);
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

  /** The exposure that the shares sum to, in hours. */
  public double hours() {
    return shares.stream().mapToDouble(Share::hours).sum();
  }
}
