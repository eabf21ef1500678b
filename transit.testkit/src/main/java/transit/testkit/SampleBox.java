package transit.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import transit.api.Point;
import transit.api.Region;
import transit.api.detection.Encounter;
import transit.api.detection.EncounterBox;
import transit.support.geometry.Angles;

/** Some encounters in a box, and the narrowest spreads that hold them. */
record SampleBox(Encounter middle, Region region, double aspectSpread, List<Encounter> members)
    implements EncounterBox {
  private static final int MEMBERS = 12;
  private static final double LARGEST_KM = 100;

  /** Returns a box round an encounter, from a thousandth of its range to several times that. */
  static SampleBox around(Encounter middle, SampleSite site, Random random) {
    double km =
        Math.min(LARGEST_KM, middle.rangeKm() * Math.pow(10, 0.5 - 3.5 * random.nextDouble()));
    double dx = km / site.kmPerUnit().x();
    double dy = km / site.kmPerUnit().y();
    Point at = middle.vesselPosition();
    double aspectSpread = Math.min(180, Math.pow(10, 3 * random.nextDouble()) / 4);
    List<Encounter> members = new ArrayList<>(List.of(middle));
    for (int i = 0; i < MEMBERS; i++) {
      Point vessel = new Point(at.x() + dx * side(i, 0, random), at.y() + dy * side(i, 1, random));
      double aspect = Angles.signed(middle.aspect() + aspectSpread * side(i, 2, random));
      members.add(
          site.encounter(vessel, aspect, middle.speed()).withTime(24 * random.nextDouble()));
    }
    Region region =
        new Region(new Point(at.x() - dx, at.y() - dy), new Point(at.x() + dx, at.y() + dy));
    return new SampleBox(middle, region, aspectSpread, members);
  }

  /** The first eight members are the corners. */
  private static double side(int member, int axis, Random random) {
    return 2 * (member < 8 ? (member >> axis) & 1 : random.nextDouble()) - 1;
  }

  @Override
  public double nearKm() {
    return members.stream().mapToDouble(Encounter::rangeKm).min().orElseThrow();
  }

  @Override
  public double farKm() {
    return members.stream().mapToDouble(Encounter::rangeKm).max().orElseThrow();
  }

  @Override
  public double bearingSpread() {
    return members.stream()
        .mapToDouble(member -> Math.abs(Angles.signed(member.bearing() - middle.bearing())))
        .max()
        .orElseThrow();
  }
}
