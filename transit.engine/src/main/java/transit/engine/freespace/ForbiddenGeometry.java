package transit.engine.freespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import transit.api.Point;
import transit.api.Scenario;
import transit.engine.surface.Box;
import transit.support.geometry.Angles;

/**
 * Pieces of forbidden ground within a window, in the scenario's own coordinates. Merging them
 * closes the seams between them, and is slow. A margin closes those anyway, so ground that has one
 * is merged only on demand. Thread-safe.
 */
final class ForbiddenGeometry {
  /**
   * All the ground that has one margin. Its polygons are merged if that is 0, and may overlap if
   * not.
   */
  record Layer(double marginKm, Geometry land) {}

  /** What {@link #nameNear} calls the outside of the region. */
  static final String OUTSIDE = "the outside of the region";

  private final Box window;
  private final Scenario scenario;
  private final List<GroundPiece> pieces;
  private final List<Layer> layers = new ArrayList<>();
  private final WaterBody bareSea;
  private final Lazy<WaterBody> sea = new Lazy<>(this::mergeAll);

  ForbiddenGeometry(Scenario scenario, Box window, List<GroundPiece> pieces) {
    this.window = window;
    this.scenario = scenario;
    this.pieces = pieces;
    Map<Double, List<Polygon>> byMargin = new TreeMap<>();
    for (GroundPiece piece : pieces) {
      byMargin
          .computeIfAbsent(piece.marginKm(), margin -> new ArrayList<>())
          .addAll(JtsAreas.polygons(piece.land()));
    }
    byMargin.forEach(
        (margin, lands) ->
            layers.add(
                new Layer(
                    margin,
                    margin == 0 ? JtsAreas.union(List.copyOf(lands)) : JtsAreas.collect(lands))));
    bareSea =
        seaBeside(layers.stream().filter(layer -> layer.marginKm() == 0).map(Layer::land).toList());
  }

  Box window() {
    return window;
  }

  List<Layer> layers() {
    return layers;
  }

  /** The window less the ground that has no margin. */
  WaterBody bareSea() {
    return bareSea;
  }

  /** The window less all the ground, margins aside. */
  WaterBody sea() {
    return sea.get();
  }

  /** Returns a position with its longitude, if it has one, turned towards the window. */
  Point inWindow(Point position) {
    return scenario.geographic()
        ? new Point(Angles.near(position.x(), window.centreX()), position.y())
        : position;
  }

  /** Returns the name of the ground nearest to a position, among those with at least a margin. */
  String nameNear(Point position, double marginKm) {
    Geometry point = JtsAreas.point(inWindow(position));
    String name = OUTSIDE;
    double least = Double.POSITIVE_INFINITY;
    for (GroundPiece piece : pieces) {
      if (piece.marginKm() >= marginKm
          && piece.land().getEnvelopeInternal().distance(point.getEnvelopeInternal()) < least) {
        double distance = piece.land().distance(point);
        if (distance < least) {
          least = distance;
          name = piece.name();
        }
      }
    }
    return name;
  }

  private WaterBody mergeAll() {
    return layers.stream().allMatch(layer -> layer.marginKm() == 0)
        ? bareSea
        : seaBeside(pieces.stream().map(GroundPiece::land).toList());
  }

  private WaterBody seaBeside(List<Geometry> lands) {
    Geometry water = JtsAreas.difference(JtsAreas.polygon(window), JtsAreas.union(lands));
    return JtsAreas.sea(water, window, inWindow(scenario.start()), inWindow(scenario.goal()));
  }
}
