package transit.engine.field;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import transit.api.Point;
import transit.api.Region;
import transit.api.detection.Dependence;
import transit.engine.chart.Chart;
import transit.engine.floor.FieldBounds;
import transit.engine.freespace.Geography;
import transit.engine.sensors.ChartSight;
import transit.engine.sensors.ChartedSensor;
import transit.engine.sensors.Sensors;
import transit.engine.surface.Box;

/**
 * The sensors that do not vary in time, with every model tabulated and each sensor on the chart.
 */
final class SteadySensors {
  /** However smooth the field, a region is worth this many samples across. */
  private static final int LEAST_SAMPLES_ACROSS = 16;

  /** And no more than this many, which bounds the work on a hair-thin feature. */
  private static final int MOST_SAMPLES_ACROSS = 200_000;

  /** A model that does not say how fine its features are gets this many samples over its reach. */
  private static final int SAMPLES_IN_REACH = 100;

  /** All the curves together have about this many cells at most, of 32 bytes each. */
  private static final int MOST_CELLS = 2_000_000;

  /** Shadows first have ramps this share of the region wide, which a coarse route can feel. */
  private static final double RAMP_SHARE = 1.0 / 400;

  final Chart chart;
  final ChartSight sight;
  final Kernel kernel;

  final double resolutionKm;
  final double directionalResolutionKm;
  final boolean hasShadows;

  private final Sensors sensors;
  private final double[] speeds;
  private final Geography geography;
  private final Region box;
  private final double span;
  private final FeatureSizes featureSizes;
  private final @Nullable ResolutionGrid resolutions;

  /** By speed, then by model. */
  private final SmoothedModel[][] models;

  private final RangeCurve[][] curves;
  private @Nullable FieldBounds bounds;

  SteadySensors(Sensors sensors, double[] speeds, Geography geography) {
    this.sensors = sensors;
    this.speeds = speeds.clone();
    this.geography = geography;
    chart = geography.chart();
    sight = new ChartSight(sensors, geography);
    box = geography.space().bounds();
    span = Math.hypot(box.max().x() - box.min().x(), box.max().y() - box.min().y());
    int count = sensors.models().size();
    Point middle = chart.toPosition(0, 0);
    Map<Integer, ChartedSensor> charted = new LinkedHashMap<>();
    double[] farthestKm = new double[count];
    boolean limited = false;
    for (int i = 0; i < sensors.all().size(); i++) {
      if (!sensors.varies(i)) {
        ChartedSensor sensor =
            ChartedSensor.of(
                sensors.all().get(i).at(), sensors.modelIndices().get(i), geography, middle);
        charted.put(i, sensor);
        farthestKm[sensor.model()] =
            Math.max(farthestKm[sensor.model()], sensor.farthestKm(box, chart.isFlat()));
        limited |= sight.isLimited(i);
      }
    }
    hasShadows = limited;
    models = new SmoothedModel[speeds.length][count];
    curves = new RangeCurve[speeds.length][count];
    double[] spacingsKm = new double[count];
    double[] placeSpacingsKm = new double[count];
    double finest = span / LEAST_SAMPLES_ACROSS;
    double finestDirectional = finest;
    for (int model = 0; model < count; model++) {
      spacingsKm[model] = tabulate(model, farthestKm[model]);
      placeSpacingsKm[model] =
          sensors.models().get(model).dependsOnPlace()
              ? spacingsKm[model]
              : Double.POSITIVE_INFINITY;
      finest = Math.min(finest, spacingsKm[model]);
      if (models[0][model].dependsOnHeading()) {
        finestDirectional = Math.min(finestDirectional, spacingsKm[model]);
      }
    }
    resolutionKm = Math.max(finest, span / MOST_SAMPLES_ACROSS);
    directionalResolutionKm = Math.max(finestDirectional, resolutionKm);
    Kernel separate = makeKernel(charted, spacingsKm);
    featureSizes =
        new FeatureSizes(separate, models, curves, placeSpacingsKm, 2 * span, chart.isFlat());
    kernel = CombinedTails.ifThatPays(separate, curves, box);
    resolutions = kernel.isCombined() ? new ResolutionGrid(featureSizes, Box.of(box)) : null;
  }

  /** Fills in a model at every speed, and returns the spacing of samples that it needs. */
  private double tabulate(int index, double farthestKm) {
    Sensors.Model model = sensors.models().get(index);
    double spacing = Double.POSITIVE_INFINITY;
    for (int speed = 0; speed < speeds.length; speed++) {
      SmoothedModel smoothed = new SmoothedModel(model, speeds[speed]);
      models[speed][index] = smoothed;
      if (farthestKm == 0) {
        continue;
      }
      spacing = Math.min(spacing, smoothed.rampResolutionKm());
      if (model.dependsOnPlace()) {
        double told = model.detection().resolutionKm();
        boolean saysAll = Double.isFinite(told) && !model.dependsOn(Dependence.RANGE);
        spacing = Math.min(spacing, saysAll ? told : Math.min(told, usualSpacingKm(index, speed)));
      } else {
        // Some backends try points outside the region, so the table reaches a little beyond it.
        curves[speed][index] =
            smoothed.tabulate(
                farthestKm + span / 4,
                chart.isFlat(),
                MOST_CELLS / (speeds.length * models[0].length));
        spacing = Math.min(spacing, curves[speed][index].resolutionKm());
      }
    }
    return Math.max(spacing, span / MOST_SAMPLES_ACROSS);
  }

  private double usualSpacingKm(int model, int speed) {
    return Math.min(models[speed][model].reachKm(), span) / SAMPLES_IN_REACH;
  }

  private Kernel makeKernel(Map<Integer, ChartedSensor> charted, double[] spacingsKm) {
    List<ChartedSensor> plain = new ArrayList<>();
    List<ChartedSensor> shaded = new ArrayList<>();
    List<ChartedSensor> directional = new ArrayList<>();
    IdentityHashMap<ChartedSensor, LimitedSensor> limitedSensors = new IdentityHashMap<>();
    for (Map.Entry<Integer, ChartedSensor> entry : charted.entrySet()) {
      int index = entry.getKey();
      ChartedSensor at = entry.getValue();
      SmoothedModel model = models[0][at.model()];
      boolean limited = hasShadows && sight.isLimited(index);
      if (!limited && !model.isDirectional()) {
        plain.add(at);
        continue;
      }
      (model.dependsOnHeading() ? directional : shaded).add(at);
      // A spline blurs by its own spacing, so that is finer than the features.
      double spacingKm =
          Math.max(
                  span / MOST_SAMPLES_ACROSS,
                  Math.min(spacingsKm[at.model()], usualSpacingKm(at.model(), 0)))
              / 2;
      limitedSensors.put(
          at,
          new LimitedSensor(
              sensors.all().get(index),
              at,
              chart,
              box,
              limited ? () -> sight.of(index) : null,
              models,
              curves,
              spacingKm));
    }
    return new Kernel(
        new RangeSensors(new SensorIndex(plain, this::reachOnChart, box), curves, chart.isFlat()),
        new LimitedSensors(
            new SensorIndex(shaded, this::reachOnChart, box), limitedSensors, RAMP_SHARE * span),
        new LimitedSensors(
            new SensorIndex(directional, this::reachOnChart, box),
            limitedSensors,
            RAMP_SHARE * span),
        models,
        null,
        chart.isFlat());
  }

  private double reachOnChart(ChartedSensor sensor) {
    return sensor.onChart(
        ChartedSensor.span(SmoothedModel.reachKm(models, sensor.model()), chart.isFlat()));
  }

  /** As {@link transit.api.problem.Field#resolutionKm(double, double, double, double)}. */
  double resolutionKm(Box within) {
    return Math.max(
        resolutionKm,
        resolutions == null ? featureSizes.resolutionKm(within) : resolutions.resolutionKm(within));
  }

  double[] shadowEdges() {
    DoubleStream.Builder edges = DoubleStream.builder();
    kernel.shaded.edges(this::reachOnChart, edges);
    kernel.directional.edges(this::reachOnChart, edges);
    return edges.build().toArray();
  }

  synchronized FieldBounds bounds() {
    if (bounds == null) {
      bounds = new FieldBounds(sensors, speeds, geography, sight);
    }
    return bounds;
  }
}
