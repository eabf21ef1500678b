package transit.engine.field;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.problem.Field;
import transit.engine.flow.ChartCurrent;
import transit.engine.flow.CurrentSpline;
import transit.engine.freespace.Geography;
import transit.engine.sensors.ChartSight;
import transit.engine.sensors.Sensors;
import transit.engine.surface.Box;
import transit.support.current.Water;

/**
 * The field that providers search in: the sensors that stand, those that {@link Sensors#varies
 * vary}, and the current.
 */
public final class SearchField implements Field {
  final VaryingSensors varying;
  final @Nullable ChartCurrent current;

  private final SteadySensors steady;
  private final TravelTimes times;
  private final Kernel kernel;
  private final @Nullable CurrentSpline spline;

  /** The standing sensors as they meet a vessel that holds position, if it may and that can pay. */
  private final @Nullable SteadySensors holding;

  /** Builds the field for the speeds under way in km/h, rising. */
  public SearchField(Sensors sensors, double[] speeds, Geography geography) {
    steady = new SteadySensors(sensors, speeds, geography);
    times = new TravelTimes(speeds);
    kernel = steady.kernel;
    Scenario scenario = geography.scenario();
    Optional<Water> water = Water.of(scenario);
    Region box = geography.space().bounds();
    current =
        water.isPresent()
            ? new ChartCurrent(water.get(), steady.chart, box, scenario.timeLimit())
            : null;
    spline = current == null ? null : new CurrentSpline(current);
    boolean holds = scenario.speeds().contains(0.0);
    double[] withHold = Arrays.copyOf(speeds, speeds.length + (holds ? 1 : 0));
    varying = new VaryingSensors(sensors, withHold, geography, steady.sight);
    holding =
        holds && variesInTime() ? new SteadySensors(sensors, new double[] {0}, geography) : null;
  }

  private SearchField(SearchField field, double rampKm) {
    steady = field.steady;
    times = field.times;
    kernel = field.kernel.withRamp(rampKm);
    current = field.current;
    spline = field.spline;
    varying = field.varying;
    holding = field.holding;
  }

  /** Whether a leg's cost is more than {@link #measure} knows of, and needs {@link TimedCosts}. */
  public boolean hasMotion() {
    return current != null || !varying.isEmpty();
  }

  boolean variesInTime() {
    return !varying.isEmpty() || (current != null && !current.isSteady());
  }

  TimedMeter legMeter(boolean derivatives) {
    return new TimedMeter(steady, kernel, varying, spline, derivatives);
  }

  TimedMeter holdMeter(boolean derivatives) {
    if (holding == null) {
      throw new UnsupportedOperationException("this problem does not allow holding position");
    }
    return new TimedMeter(holding, withOwnRamp(holding), varying, null, derivatives);
  }

  private Kernel withOwnRamp(SteadySensors sensors) {
    double rampKm = kernel.shaded.rampKm();
    return sensors.kernel.shaded.rampKm() == rampKm
        ? sensors.kernel
        : sensors.kernel.withRamp(rampKm);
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
    return steady.hasShadows || varying.hasShadows ? kernel.shaded.rampKm() : 0;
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
    return steady.resolutionKm(new Box(minX, minY, maxX, maxY));
  }

  @Override
  public boolean dependsOnHeading(double minX, double minY, double maxX, double maxY) {
    return kernel.isDirectional(new Box(minX, minY, maxX, maxY));
  }

  @Override
  public void probabilities(int count, double[] x, double[] y, double heading, double[] out) {
    kernel.probabilities(count, x, y, Math.toRadians(heading), out);
    int underWay = count * (times.topSpeed() + 1);
    if (holding != null && out.length >= underWay + count) {
      double[] held = new double[count];
      withOwnRamp(holding).probabilities(count, x, y, Math.toRadians(heading), held);
      System.arraycopy(held, 0, out, underWay, count);
    }
  }

  @Override
  public void varyingProbabilities(
      double hours, int count, double[] x, double[] y, double heading, double[] out) {
    varying.probabilities(hours, count, x, y, Math.toRadians(heading), kernel.shaded.rampKm(), out);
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
  public double[][] leastPlanesByHeading(int count, double[] boxes, int headings) {
    return steady.bounds().leastPlanesByHeading(count, boxes, headings);
  }

  @Override
  public void currentLimits(int count, double[] boxes, double[] out) {
    steady.bounds().currentLimits(count, boxes, out);
  }

  @Override
  public List<String> unboundedModels() {
    return steady.bounds().unboundedModels();
  }
}
