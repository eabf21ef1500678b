package transit.testkit;

import java.util.function.DoubleBinaryOperator;
import transit.api.Point;
import transit.api.Sensor;
import transit.api.detection.Encounter;
import transit.api.detection.Raster;
import transit.api.format.Grid;
import transit.support.geometry.Angles;
import transit.support.raster.CellMap;
import transit.support.raster.CellRaster;
import transit.support.raster.CellValues;

/** Where a model is tried: a sensor, on a plane or on a sphere, and the grids round it. */
enum SampleSite {
  PLANE(new Point(0, 0)),

  /** Here a degree of longitude is half as long as one of latitude, and 180° lies 11 km east. */
  EARTH(new Point(179.8, 60));

  private static final double RADIUS_KM = 6371;
  private static final double KM_PER_DEGREE = Math.toRadians(RADIUS_KM);
  private static final double FACING = 70;
  private static final int CELLS = 200;
  private static final double CELL_KM = 0.5;

  private final double x;
  private final double y;

  SampleSite(Point at) {
    x = at.x();
    y = at.y();
  }

  Point at() {
    return new Point(x, y);
  }

  /** Returns an encounter with the vessel at a range and a bearing. */
  Encounter encounter(double rangeKm, double bearing, double aspect, double speed) {
    return Encounter.of(rangeKm, bearing, aspect, speed)
        .withSensor(Sensor.builder(at(), "model").name("sensor").facing(FACING).build())
        .withPositions(at(), position(rangeKm, bearing));
  }

  /** Returns an encounter with the vessel at a position. */
  Encounter encounter(Point vessel, double aspect, double speed) {
    double east = vessel.x() - x;
    double north = vessel.y() - y;
    double km = Math.hypot(east, north);
    if (this == EARTH) {
      double turn = Math.toRadians(east);
      double from = Math.toRadians(y);
      double to = Math.toRadians(vessel.y());
      east = Math.cos(to) * Math.sin(turn);
      north = Math.cos(from) * Math.sin(to) - Math.sin(from) * Math.cos(to) * Math.cos(turn);
      double up = Math.sin(from) * Math.sin(to) + Math.cos(from) * Math.cos(to) * Math.cos(turn);
      km = RADIUS_KM * Math.atan2(Math.hypot(east, north), up);
    }
    return encounter(km, Angles.compass(Math.toDegrees(Math.atan2(east, north))), aspect, speed)
        .withPositions(
            at(), this == EARTH ? new Point(Angles.signed(vessel.x()), vessel.y()) : vessel);
  }

  /** Returns the position at a range and a bearing from the sensor. */
  Point position(double rangeKm, double bearing) {
    double course = Math.toRadians(bearing);
    if (this == PLANE) {
      return new Point(x + rangeKm * Math.sin(course), y + rangeKm * Math.cos(course));
    }
    double arc = rangeKm / RADIUS_KM;
    double from = Math.toRadians(y);
    double sine =
        Math.sin(from) * Math.cos(arc) + Math.cos(from) * Math.sin(arc) * Math.cos(course);
    double turn =
        Math.atan2(
            Math.sin(course) * Math.sin(arc) * Math.cos(from),
            Math.cos(arc) - Math.sin(from) * sine);
    return new Point(Angles.signed(x + Math.toDegrees(turn)), Math.toDegrees(Math.asin(sine)));
  }

  /** About the km in a unit of x, and in one of y. */
  Point kmPerUnit() {
    return this == PLANE
        ? new Point(1, 1)
        : new Point(KM_PER_DEGREE * Math.cos(Math.toRadians(y)), KM_PER_DEGREE);
  }

  /** Returns a grid round the sensor, of a function of the km east and north of it. */
  Raster raster(DoubleBinaryOperator value) {
    double half = CELLS * CELL_KM / 2;
    float[] values = new float[CELLS * CELLS];
    for (int row = 0; row < CELLS; row++) {
      for (int column = 0; column < CELLS; column++) {
        values[row * CELLS + column] =
            (float)
                value.applyAsDouble((column + 0.5) * CELL_KM - half, (row + 0.5) * CELL_KM - half);
      }
    }
    Point km = kmPerUnit();
    Grid.Placement placement =
        new Grid.Placement(
            x - half / km.x(), CELL_KM / km.x(), 0, y - half / km.y(), 0, CELL_KM / km.y());
    return new CellRaster(
        new CellValues(values, CELLS, CELLS),
        CellMap.affine(placement),
        this == EARTH ? x - 180 : Double.NaN,
        CELL_KM,
        Double.NaN,
        "a sample grid");
  }

  /** Begins a message. */
  String where() {
    return this == EARTH ? "on the Earth, " : "";
  }
}
