package transit.engine.field;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import transit.api.Point;
import transit.api.Region;
import transit.api.problem.Field;
import transit.engine.freespace.Geography;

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
  private final double resolutionKm;
  private @Nullable FieldBounds bounds;

  /** Builds the field for speeds in km/h, rising. */
  public SearchField(Sensors sensors, double[] speeds, Geography geography) {
    this.sensors = sensors;
    this.speeds = speeds.clone();
    times = new TravelTimes(speeds);
    this.geography = geography;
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
    for (int speed = 0; speed < speeds.length; speed++) {
      for (int model = 0; model < farthestKm.length; model++) {
        models[speed][model] = new SmoothedModel(sensors.models().get(model), speeds[speed]);
        if (farthestKm[model] > 0) {
          // Some backends try points outside the region, so the table reaches a little beyond it.
          curves[speed][model] = models[speed][model].tabulate(farthestKm[model] + span / 4, flat);
          finest =
              Math.min(
                  finest,
                  Math.min(
                      curves[speed][model].resolutionKm(),
                      models[speed][model].rampResolutionKm()));
        }
      }
    }
    resolutionKm = Math.max(finest, span / MOST_SAMPLES_ACROSS);
    kernel = new Kernel(charted, models, curves, box, flat);
  }

  @Override
  public double resolutionKm() {
    return resolutionKm;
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
    LegMeter meter = new LegMeter(kernel, geography.chart(), times, resolutionKm);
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
    bounds().leastPlanes(count, boxes, out);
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
