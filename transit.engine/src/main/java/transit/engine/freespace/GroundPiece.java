package transit.engine.freespace;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Region;
import transit.api.Scenario;
import transit.engine.surface.Box;

/**
 * One polygon of forbidden ground, in the scenario's own coordinates, repaired and clipped to a
 * window.
 */
record GroundPiece(String name, double marginKm, Geometry land) {
  /** Returns the no-go areas and the outside of the region. They may overlap. */
  static List<GroundPiece> within(Scenario scenario, Box window) {
    List<GroundPiece> pieces = new ArrayList<>();
    List<NoGoArea> areas = scenario.noGo();
    for (int index = 0; index < areas.size(); index++) {
      NoGoArea area = areas.get(index);
      String name = area.name().isEmpty() ? "noGo[" + index + "]" : '"' + area.name() + '"';
      pieces.addAll(of("the no-go area " + name, area, window, scenario.geographic()));
    }
    scenario
        .region()
        .ifPresent(
            region ->
                pieces.addAll(
                    of(
                        ForbiddenGeometry.OUTSIDE,
                        outsideOf(region),
                        window,
                        scenario.geographic())));
    return pieces;
  }

  private static NoGoArea outsideOf(Region region) {
    Box box = Box.of(region);
    Box unwrapped =
        new Box(box.minX(), box.minY(), box.maxX() + (box.width() < 0 ? 360 : 0), box.maxY());
    return NoGoArea.builder(List.of(new Polygon(unwrapped.corners(), List.of())))
        .inverted(true)
        .build();
  }

  private static List<GroundPiece> of(String name, NoGoArea area, Box window, boolean geographic) {
    List<Geometry> parts = new ArrayList<>();
    Region shown =
        new Region(
            new Point(window.minX(), window.minY()), new Point(window.maxX(), window.maxY()));
    for (Polygon polygon : area.polygons(shown)) {
      addWithinWindow(polygon, window, geographic, parts);
    }
    if (area.inverted()) {
      parts = List.of(JtsAreas.difference(JtsAreas.polygon(window), JtsAreas.union(parts)));
    }
    return parts.stream()
        .filter(part -> !part.isEmpty())
        .map(part -> new GroundPiece(name, area.margin(), part))
        .toList();
  }

  /** Adds what the window shows of a polygon; on the Earth, at every turn of longitude. */
  private static void addWithinWindow(
      Polygon polygon, Box window, boolean geographic, List<Geometry> parts) {
    if (polygon.ring().isEmpty()) {
      return;
    }
    Box box = Box.around(polygon.ring());
    int first = geographic ? (int) Math.ceil((window.minX() - box.maxX()) / 360) : 0;
    int last = geographic ? (int) Math.floor((window.maxX() - box.minX()) / 360) : 0;
    for (int turns = first; turns <= last; turns++) {
      Box shifted = box.shifted(360.0 * turns);
      if (window.meets(shifted)) {
        Geometry whole = JtsAreas.repaired(polygon, 360.0 * turns);
        parts.add(
            window.surrounds(shifted)
                ? whole
                : JtsAreas.intersection(whole, JtsAreas.polygon(window)));
      }
    }
  }
}
