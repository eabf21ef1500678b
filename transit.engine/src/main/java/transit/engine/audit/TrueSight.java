package transit.engine.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import transit.api.Point;
import transit.api.Scenario;
import transit.engine.freespace.OpaqueAreas;
import transit.engine.freespace.OpaqueEdges;
import transit.engine.sight.Viewshed;
import transit.engine.sight.Vision;
import transit.engine.surface.Box;
import transit.engine.surface.Surface;

/**
 * What sensors truly see of some waters. A sensor's viewshed is worked out in the frame that is
 * true in range and bearing from it, where its lines of sight are straight. Thread-safe.
 */
final class TrueSight {
  /** In that frame a geodesic this long is straight, and evenly spaced, to 1e-8 of its range. */
  private static final double STRAIGHT_KM = 1;

  /** In longitude and latitude, one this long is straight to a centimetre. */
  private static final double STRAIGHT_IN_DEGREES_KM = 0.5;

  /**
   * A vessel no farther than this behind a shore is on it: rounding, or on the Earth that
   * centimetre.
   */
  private static final double TOUCH_KM = 1e-7;

  private static final double TOUCH_ON_EARTH_KM = 2e-5;

  /** Waters are taken with this share of their size to spare, so that they serve the next route. */
  private static final double ROOM = 0.25;

  private final Scenario scenario;
  private final Surface surface;
  private final OpaqueAreas areas;
  private final boolean anyOpaque;
  private final List<Detector> detectors;
  private final Map<Integer, Viewshed> viewsheds = new ConcurrentHashMap<>();
  private final @Nullable Box waters;

  /** Makes the sight of no waters yet. */
  TrueSight(Scenario scenario, Surface surface, OpaqueAreas areas, List<Detector> detectors) {
    this(scenario, surface, areas, detectors, null);
  }

  private TrueSight(
      Scenario scenario,
      Surface surface,
      OpaqueAreas areas,
      List<Detector> detectors,
      @Nullable Box waters) {
    this.scenario = scenario;
    this.surface = surface;
    this.areas = areas;
    this.detectors = detectors;
    this.waters = waters;
    anyOpaque = OpaqueAreas.areIn(scenario);
  }

  /** Returns a sight whose waters also hold every line between some positions. */
  TrueSight including(List<Point> positions) {
    if (!anyOpaque) {
      return this;
    }
    Box box = areas.between(positions);
    if (waters != null && waters.surrounds(box)) {
      return this;
    }
    List<Point> corners = new ArrayList<>(box.corners());
    corners.addAll(waters == null ? List.of() : waters.corners());
    Box both = Box.around(corners);
    double room = ROOM * Math.max(both.width(), both.height()) + TOUCH_KM;
    TrueSight wider = new TrueSight(scenario, surface, areas, detectors, both.grown(room, room));
    // One reading for all the sensors, rather than a wider one for each.
    corners.clear();
    for (Detector detector : detectors) {
      if (!detector.model().vision().overLand()) {
        wider.sightLines(detector).ifPresent(lines -> corners.addAll(lines.corners()));
      }
    }
    if (!corners.isEmpty()) {
      areas.covering(Box.around(corners));
    }
    return wider;
  }

  /**
   * Returns a box that holds every line from a sensor to the waters in its reach, if there are any.
   */
  private Optional<Box> sightLines(Detector detector) {
    Box reached =
        areas.around(detector.sensor().at(), Math.min(detector.reachKm(), Float.MAX_VALUE));
    if (waters == null || !reached.meets(waters)) {
      return Optional.empty();
    }
    List<Point> ends = new ArrayList<>(waters.corners());
    ends.add(areas.turned(detector.sensor().at()));
    Box all = areas.bulging(Box.around(ends));
    return Optional.of(
        new Box(
            Math.max(reached.minX(), all.minX()),
            Math.max(reached.minY(), all.minY()),
            Math.min(reached.maxX(), all.maxX()),
            Math.min(reached.maxY(), all.maxY())));
  }

  /**
   * Returns the distances along a leg at which part of it goes out of a standing sensor's sight and
   * comes back, by turns.
   */
  double[] hiddenKm(Detector detector, LegPart part) {
    if (!detector.model().vision().isLimited(anyOpaque)) {
      return new double[0];
    }
    Point sensor = detector.sensor().at();
    Viewshed viewshed =
        viewsheds.computeIfAbsent(
            detector.index(),
            index -> viewshed(detector, sensor, sightLines(detector), Float.MAX_VALUE));
    int chords =
        scenario.geographic() && !part.leg().isHold()
            ? (int) Math.ceil(part.lengthKm() / STRAIGHT_KM)
            : 1;
    List<Double> ends = new ArrayList<>();
    double fromKm = part.fromKm();
    Point from = surface.seenFrom(sensor, part.line().at(fromKm));
    for (int chord = 1; chord <= chords; chord++) {
      double toKm =
          chord == chords ? part.toKm() : part.fromKm() + part.lengthKm() * chord / chords;
      Point to = surface.seenFrom(sensor, part.line().at(toKm));
      for (double share :
          viewshed.hidden(from, to, scenario.geographic() ? TOUCH_ON_EARTH_KM : TOUCH_KM)) {
        double km = share == 1 ? toKm : fromKm + share * (toKm - fromKm);
        if (!ends.isEmpty() && ends.get(ends.size() - 1) >= km) {
          ends.remove(ends.size() - 1);
        } else {
          ends.add(km);
        }
      }
      fromKm = toKm;
      from = to;
    }
    return ends.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns the outline of what a sensor sees from a position, out to some range. */
  List<Point> outline(Detector detector, Point from, double km, int steps) {
    List<Point> ring = new ArrayList<>();
    for (Point corner :
        viewshed(detector, from, Optional.of(areas.around(from, km)), km).outline(steps)) {
      ring.add(
          surface.towards(
              from,
              Math.toDegrees(Math.atan2(corner.x(), corner.y())),
              Math.hypot(corner.x(), corner.y())));
    }
    return ring;
  }

  private Viewshed viewshed(Detector detector, Point from, Optional<Box> within, double km) {
    Vision vision = detector.model().vision();
    double[] edges =
        anyOpaque && !vision.overLand() && within.isPresent()
            ? OpaqueEdges.project(
                areas.covering(within.get()).within(within.get()), at -> surface.seenFrom(from, at))
            : new double[0];
    List<Point> sides = new ArrayList<>();
    for (int side = 1; side >= -1 && vision.isSector(); side -= 2) {
      double radians =
          Math.toRadians(detector.sensor().facing().orElse(0) + side * vision.fieldOfView() / 2);
      sides.add(new Point(Math.sin(radians), Math.cos(radians)));
    }
    return new Viewshed(edges, sides, km);
  }

  /** Returns whether an opaque area may lie between any two of some positions. */
  boolean mayHideBetween(List<Point> positions) {
    if (!anyOpaque) {
      return false;
    }
    Box box = areas.between(positions);
    return areas.covering(box).meets(box);
  }

  /**
   * Returns whether a sensor at a position looks towards the vessel, and nothing hides that from
   * it.
   */
  boolean sees(Detector detector, Point from, Point vessel) {
    Vision vision = detector.model().vision();
    return (!vision.isSector()
            || vision.looksAlong(detector.sensor(), surface.line(from, vessel).courseAt(0)))
        && (vision.overLand() || isClear(from, vessel));
  }

  /** Returns whether the line of sight from a position to another enters no opaque area. */
  boolean isClear(Point from, Point to) {
    if (!anyOpaque) {
      return true;
    }
    Box box = areas.between(List.of(from, to));
    OpaqueEdges edges = areas.covering(box);
    if (!scenario.geographic()) {
      return !edges.blocks(from.x(), from.y(), to.x(), to.y());
    }
    if (!edges.meets(box)) {
      return true;
    }
    Surface.Line line = surface.line(from, to);
    return !blocks(edges, line, 0, areas.turned(from), line.lengthKm(), areas.turned(to));
  }

  private boolean blocks(
      OpaqueEdges edges, Surface.Line line, double fromKm, Point from, double toKm, Point to) {
    if (toKm - fromKm <= STRAIGHT_IN_DEGREES_KM) {
      return edges.blocks(from.x(), from.y(), to.x(), to.y());
    }
    if (!edges.meets(areas.bulging(Box.around(List.of(from, to))))) {
      return false;
    }
    double km = (fromKm + toKm) / 2;
    Point middle = areas.turned(line.at(km));
    return blocks(edges, line, fromKm, from, km, middle)
        || blocks(edges, line, km, middle, toKm, to);
  }
}
