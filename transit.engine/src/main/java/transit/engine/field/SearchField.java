package transit.engine.field;

import java.util.List;
import transit.api.problem.Field;
import transit.engine.freespace.Geography;
import transit.engine.surface.Box;

/**
 * The field that providers search in, as far as it is steady: it leaves out the sensors that {@link
 * Sensors#varies vary}.
 */
public final class SearchField implements Field {
  private final SteadySensors steady;
  private final TravelTimes times;
  private final Kernel kernel;

  /** Builds the field for speeds in km/h, rising. */
  public SearchField(Sensors sensors, double[] speeds, Geography geography) {
    steady = new SteadySensors(sensors, speeds, geography);
    times = new TravelTimes(speeds);
    kernel = steady.kernel;
  }

  private SearchField(SearchField field, double rampKm) {
    steady = field.steady;
    times = field.times;
    kernel = field.kernel.withRamp(rampKm);
  }

  /** Returns the same field with ramps of another width on the dark side of its shadows. */
  public SearchField withShadowRamp(double km) {
    return new SearchField(this, km);
  }

  public ChartSight sight() {
    return steady.sight;
  }

  @Override
  public double shadowRampKm() {
    return steady.hasShadows ? kernel.shaded.rampKm() : 0;
  }

  @Override
  public double[] shadowEdges() {
    return steady.shadowEdges();
  }

  @Override
  public double resolutionKm() {
    return steady.resolutionKm;
  }

  @Override
  public double resolutionKm(double minX, double minY, double maxX, double maxY) {
    return Math.max(
        steady.resolutionKm, steady.featureSizes.resolutionKm(new Box(minX, minY, maxX, maxY)));
  }

  @Override
  public boolean dependsOnHeading(double minX, double minY, double maxX, double maxY) {
    return kernel.isDirectional(new Box(minX, minY, maxX, maxY));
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
    LegMeter meter =
        new LegMeter(
            kernel, steady.chart, times, steady.directionalResolutionKm, steady.hasShadows);
    for (int leg = 0; leg < count; leg++) {
      meter.measure(leg, ends, legSpeeds[leg], samples[leg], order, exposure, duration);
    }
  }

  @Override
  public void leastProbabilities(int count, double[] boxes, double[] out) {
    steady.bounds().leastProbabilities(count, boxes, out);
  }

  @Override
  public void leastPlanes(int count, double[] boxes, double[] out) {
    leastPlanes(count, boxes, out, new double[out.length / 3]);
  }

  @Override
  public void leastPlanes(int count, double[] boxes, double[] out, double[] looseness) {
    steady.bounds().leastPlanes(count, boxes, out, looseness);
  }

  @Override
  public List<String> unboundedModels() {
    return steady.bounds().unboundedModels();
  }
}
