package transit.engine.field;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import transit.api.Region;
import transit.api.Sensor;
import transit.engine.chart.Chart;
import transit.engine.sensors.ChartSight;
import transit.engine.sensors.ChartedSensor;
import transit.engine.sight.Viewshed;

/**
 * A sensor that is more than a curve of range: its sight is limited, or its model depends on
 * direction or on place. Thread-safe.
 */
final class LimitedSensor {
  private final Sensor sensor;
  private final ChartedSensor at;
  private final Chart chart;
  private final Region bounds;
  private final @Nullable Supplier<ChartSight.View> view;

  /** By speed, then by model. */
  private final SmoothedModel[][] models;

  private final RangeCurve[][] curves;

  /** By speed; empty unless the model depends on direction or place, but not on heading. */
  private final SplineTable[] tables;

  LimitedSensor(
      Sensor sensor,
      ChartedSensor at,
      Chart chart,
      Region bounds,
      @Nullable Supplier<ChartSight.View> view,
      SmoothedModel[][] models,
      RangeCurve[][] curves,
      double spacingKm) {
    this.sensor = sensor;
    this.at = at;
    this.chart = chart;
    this.bounds = bounds;
    this.view = view;
    this.models = models;
    this.curves = curves;
    SmoothedModel model = models[0][at.model()];
    tables =
        new SplineTable[model.isDirectional() && !model.dependsOnHeading() ? models.length : 0];
    Arrays.setAll(tables, speed -> new SplineTable((x, y) -> ask(x, y, 0, speed), spacingKm));
  }

  /** Returns its viewshed about its place on the chart; null if nothing limits its sight. */
  @Nullable Viewshed viewshed() {
    return view == null ? null : view.get().viewshed();
  }

  /** Returns the probability on a heading, in radians, with the model asked directly. */
  double probability(
      double x, double y, double heading, int speed, double rampKm, double[] scratch) {
    Viewshed viewshed = viewshed();
    double light =
        viewshed == null || viewshed.sees(x - at.x(), y - at.y())
            ? 1
            : viewshed.shadowEdges().ramp(x - at.x(), y - at.y(), rampKm, scratch) ? scratch[0] : 0;
    if (light == 0) {
      return 0;
    }
    return light
        * (models[speed][at.model()].isDirectional()
            ? ask(x, y, heading, speed)
            : 1 - curves[speed][at.model()].miss(at.spanSquared(x, y, chart.isFlat())));
  }

  /**
   * Fills the probability of a model that ignores heading, and its derivatives by x, y, xx, xy and
   * yy. Returns false if they are all 0.
   */
  boolean expand(double x, double y, int speed, double rampKm, double[] terms, double[] light) {
    if (!reaches(x, y, speed)) {
      return false;
    }
    Viewshed viewshed = viewshed();
    boolean lit = viewshed == null || viewshed.sees(x - at.x(), y - at.y());
    if (viewshed != null
        && !lit
        && !viewshed.shadowEdges().ramp(x - at.x(), y - at.y(), rampKm, light)) {
      return false;
    }
    if (tables.length > 0) {
      tables[speed].expand(x, y, terms);
    } else {
      expandCurve(x, y, curves[speed][at.model()], terms);
    }
    if (!lit) {
      multiply(terms, light);
    }
    return true;
  }

  /** Multiplies an expansion by the chance that it misses a point which nothing hides from it. */
  void multiplyByMissInSight(double x, double y, int speed, double[] terms, double[] own) {
    if (tables.length == 0) {
      RangeSensors.multiplyByMiss(terms, at, curves[speed][at.model()], x, y, chart.isFlat());
    } else if (reaches(x, y, speed)) {
      tables[speed].expand(x, y, own);
      complement(own);
      multiply(terms, own);
    }
  }

  private boolean reaches(double x, double y, int speed) {
    return ChartedSensor.rangeKm(Math.sqrt(at.spanSquared(x, y, chart.isFlat())), chart.isFlat())
        <= models[speed][at.model()].blurredReachKm();
  }

  /** Multiplies one expansion by another. */
  static void multiply(double[] terms, double[] by) {
    terms[3] = terms[3] * by[0] + 2 * terms[1] * by[1] + terms[0] * by[3];
    terms[4] = terms[4] * by[0] + terms[1] * by[2] + terms[2] * by[1] + terms[0] * by[4];
    terms[5] = terms[5] * by[0] + 2 * terms[2] * by[2] + terms[0] * by[5];
    terms[1] = terms[1] * by[0] + terms[0] * by[1];
    terms[2] = terms[2] * by[0] + terms[0] * by[2];
    terms[0] *= by[0];
  }

  private void expandCurve(double x, double y, RangeCurve curve, double[] terms) {
    terms[0] = 1;
    Arrays.fill(terms, 1, terms.length, 0);
    RangeSensors.multiplyByMiss(terms, at, curve, x, y, chart.isFlat());
    complement(terms);
  }

  /** Turns the expansion of a chance into that of its opposite. */
  static void complement(double[] terms) {
    terms[0] = 1 - terms[0];
    for (int i = 1; i < terms.length; i++) {
      terms[i] = -terms[i];
    }
  }

  private double ask(double x, double y, double heading, int speed) {
    SmoothedModel model = models[speed][at.model()];
    double range =
        ChartedSensor.rangeKm(Math.sqrt(at.spanSquared(x, y, chart.isFlat())), chart.isFlat());
    if (range >= model.reachKm()) {
      return 0;
    }
    double outward = Math.atan2(x - at.x(), y - at.y());
    // A grid often ends with the region, and what lies beyond must not blur into a route on its
    // edge.
    return model.probability(
        range,
        within ->
            new ChartEncounter(
                sensor,
                chart,
                Math.max(bounds.min().x(), Math.min(bounds.max().x(), x)),
                Math.max(bounds.min().y(), Math.min(bounds.max().y(), y)),
                within,
                compass(outward - at.north()),
                compass(outward - heading) - 180,
                model.speed()));
  }

  static double compass(double radians) {
    double turns = radians / (2 * Math.PI);
    return 360 * (turns - Math.floor(turns));
  }
}
