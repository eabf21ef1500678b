package transit.engine.field;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import transit.api.Point;
import transit.api.Region;
import transit.api.detection.Dependence;
import transit.api.problem.Field;
import transit.engine.freespace.Geography;
import transit.engine.surface.Box;

/** The field that providers search in: every model tabulated, and every sensor on the chart. */
public final class SearchField implements Field {
  /** However smooth the field, a region is worth this many samples across. */
  private static final int LEAST_SAMPLES_ACROSS = 16;

  /** And no more than this many, which bounds the work on a hair-thin feature. */
  private static final int MOST_SAMPLES_ACROSS = 200_000;

  private final Sensors sensors;
  private final double[] speeds;
  private final TravelTimes times;
  private final Geography geography;
  private final Kernel kernel;
  private final boolean byAspect;
  private final FeatureSizes featureSizes;
  private final double resolutionKm;
  private final double directionalResolutionKm;
  private @Nullable FieldBounds bounds;

  /** Builds the field for speeds in km/h, rising. */
  public SearchField(Sensors sensors, double[] speeds, Geography geography) {
    this.sensors = sensors;
    this.speeds = speeds.clone();
    times = new TravelTimes(speeds);
    this.geography = geography;
    byAspect =
        sensors.models().stream()
            .anyMatch(model -> model.detection().dependsOn().contains(Dependence.ASPECT));
    Region box = geography.space().bounds();
    double span = Math.hypot(box.max().x() - box.min().x(), box.max().y() - box.min().y());
    boolean flat = geography.chart().isFlat();
    Point middle = geography.chart().toPosition(0, 0);
    List<ChartedSensor> charted = new ArrayList<>();
    double[] farthestKm = new double[sensors.models().size()];
    for (int i = 0; i < sensors.positions().size(); i++) {
      ChartedSensor sensor =
          ChartedSensor.of(
              sensors.positions().get(i), sensors.modelIndices().get(i), geography, middle);
      charted.add(sensor);
      farthestKm[sensor.model()] =
          Math.max(farthestKm[sensor.model()], sensor.farthestKm(box, flat));
    }
    SmoothedModel[][] models = new SmoothedModel[speeds.length][farthestKm.length];
    RangeCurve[][] curves = new RangeCurve[speeds.length][farthestKm.length];
    double finest = span / LEAST_SAMPLES_ACROSS;
    double finestDirectional = finest;
    for (int speed = 0; speed < speeds.length; speed++) {
      for (int model = 0; model < farthestKm.length; model++) {
        models[speed][model] = new SmoothedModel(sensors.models().get(model), speeds[speed]);
        if (farthestKm[model] > 0) {
          // Some backends try points outside the region, so the table reaches a little beyond it.
          curves[speed][model] = models[speed][model].tabulate(farthestKm[model] + span / 4, flat);
          double spacing =
              Math.min(
                  curves[speed][model].resolutionKm(), models[speed][model].rampResolutionKm());
          finest = Math.min(finest, spacing);
          if (models[speed][model].isDirectional()) {
            finestDirectional = Math.min(finestDirectional, spacing);
          }
        }
      }
    }
    resolutionKm = Math.max(finest, span / MOST_SAMPLES_ACROSS);
    kernel = new Kernel(charted, models, curves, box, flat);
    directionalResolutionKm = Math.max(finestDirectional, resolutionKm);
    featureSizes = new FeatureSizes(kernel, models, curves, 2 * span, flat);
  }

  @Override
  public double resolutionKm() {
    return resolutionKm;
  }

  @Override
  public double resolutionKm(double minX, double minY, double maxX, double maxY) {
    return Math.max(resolutionKm, featureSizes.resolutionKm(new Box(minX, minY, maxX, maxY)));
  }

  @Override
  public boolean dependsOnHeading(double minX, double minY, double maxX, double maxY) {
    return byAspect && kernel.isDirectional(new Box(minX, minY, maxX, maxY));
  }

  @Override
  public void probabilities(int count, double[] x, double[] y, double heading, double[] out) {
    kernel.probabilities(count, x, y, Math.toRadians(heading), out);
  }

  @Override
  public void measure(
      int count,
      double[] ends,
      int[] legSpeeds,
      int[] samples,
      int order,
      double[] exposure,
      double[] duration) {
    LegMeter meter = new LegMeter(kernel, geography.chart(), times, directionalResolutionKm);
    for (int leg = 0; leg < count; leg++) {
      meter.measure(leg, ends, legSpeeds[leg], samples[leg], order, exposure, duration);
    }
  }

  @Override
  public void leastProbabilities(int count, double[] boxes, double[] out) {
    bounds().leastProbabilities(count, boxes, out);
  }

  @Override
  public void leastPlanes(int count, double[] boxes, double[] out) {
    leastPlanes(count, boxes, out, new double[out.length / 3]);
  }

  @Override
  public void leastPlanes(int count, double[] boxes, double[] out, double[] looseness) {
    bounds().leastPlanes(count, boxes, out, looseness);
  }

  @Override
  public List<String> unboundedModels() {
    return bounds().unboundedModels();
  }

  private synchronized FieldBounds bounds() {
    if (bounds == null) {
      bounds = new FieldBounds(sensors, speeds, geography);
    }
    return bounds;
  }
}
