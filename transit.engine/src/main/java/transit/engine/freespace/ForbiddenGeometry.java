package transit.engine.freespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Geometry;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Region;
import transit.api.Scenario;
import transit.engine.surface.Box;
import transit.support.geometry.Angles;

/**
 * The forbidden ground within a window, in the scenario's own coordinates and at full detail: the
 * no-go areas and the outside of the region, repaired and merged. Immutable.
 */
final class ForbiddenGeometry {
  /** All the ground that has one margin. */
  record Layer(double marginKm, Geometry land) {}

  private record Piece(String name, double marginKm, Geometry land) {}

  /** What {@link #nameNear} calls the outside of the region. */
  static final String OUTSIDE = "the outside of the region";

  private final Box window;
  private final boolean geographic;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Layer> layers = new ArrayList<>();
  private final WaterBody sea;

  ForbiddenGeometry(Scenario scenario, Box window) {
    this.window = window;
    geographic = scenario.geographic();
    List<NoGoArea> areas = scenario.noGo();
    for (int index = 0; index < areas.size(); index++) {
      NoGoArea area = areas.get(index);
      String name = area.name().isEmpty() ? "noGo[" + index + "]" : '"' + area.name() + '"';
      add("the no-go area " + name, area);
    }
    scenario.region().ifPresent(region -> add(OUTSIDE, outsideOf(region)));
    Map<Double, List<Geometry>> byMargin = new TreeMap<>();
    for (Piece piece : pieces) {
      byMargin.computeIfAbsent(piece.marginKm, margin -> new ArrayList<>()).add(piece.land);
    }
    List<Geometry> all = new ArrayList<>();
    byMargin.forEach(
        (margin, lands) -> {
          Geometry land = JtsAreas.union(lands);
          layers.add(new Layer(margin, land));
          all.add(land);
        });
    Geometry water = JtsAreas.difference(JtsAreas.polygon(window), JtsAreas.union(all));
    sea = JtsAreas.sea(water, window, inWindow(scenario.start()), inWindow(scenario.goal()));
  }

  Box window() {
    return window;
  }

  List<Layer> layers() {
    return layers;
  }

  /** The window less the ground, margins aside. */
  WaterBody sea() {
    return sea;
  }

  /** Returns a position with its longitude, if it has one, turned towards the window. */
  Point inWindow(Point position) {
    return geographic
        ? new Point(Angles.near(position.x(), window.centreX()), position.y())
        : position;
  }

  /** Returns the name of the ground nearest to a position, among those with at least a margin. */
  String nameNear(Point position, double marginKm) {
    Geometry point = JtsAreas.point(inWindow(position));
    String name = OUTSIDE;
    double least = Double.POSITIVE_INFINITY;
    for (Piece piece : pieces) {
      if (piece.marginKm >= marginKm
          && piece.land.getEnvelopeInternal().distance(point.getEnvelopeInternal()) < least) {
        double distance = piece.land.distance(point);
        if (distance < least) {
          least = distance;
          name = piece.name;
        }
      }
    }
    return name;
  }

  private static NoGoArea outsideOf(Region region) {
    Box box = Box.of(region);
    Box unwrapped =
        new Box(box.minX(), box.minY(), box.maxX() + (box.width() < 0 ? 360 : 0), box.maxY());
    return NoGoArea.builder(List.of(new Polygon(unwrapped.corners(), List.of())))
        .inverted(true)
        .build();
  }

  private void add(String name, NoGoArea area) {
    List<Geometry> parts = new ArrayList<>();
    Region shown =
        new Region(
            new Point(window.minX(), window.minY()), new Point(window.maxX(), window.maxY()));
    for (Polygon polygon : area.polygons(shown)) {
      addWithinWindow(polygon, parts);
    }
    if (area.inverted()) {
      parts = List.of(JtsAreas.difference(JtsAreas.polygon(window), JtsAreas.union(parts)));
    }
    for (Geometry part : parts) {
      if (!part.isEmpty()) {
        pieces.add(new Piece(name, area.margin(), part));
      }
    }
  }

  /** Adds what the window shows of a polygon; on the Earth, at every turn of longitude. */
  private void addWithinWindow(Polygon polygon, List<Geometry> parts) {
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
