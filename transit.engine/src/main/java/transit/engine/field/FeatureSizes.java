package transit.engine.field;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import transit.engine.sensors.ChartedSensor;
import transit.engine.surface.Box;

/**
 * The spacing of samples that the field needs in a box. A sensor's curve is smoother far out than
 * at its peak, so each sensor in reach asks for the spacing of its tail beyond the box; one whose
 * tail is slight beside the others' may be sampled more coarsely. Thread-safe.
 */
final class FeatureSizes {
  /** A tail is held to an error in proportion to its own area and this share of all the tails'. */
  private static final double SHARED_ERROR = 0.01;

  /** A tail with less than this share of their area can do no harm, even if it is missed whole. */
  private static final double NEGLIGIBLE = 1e-4;

  /** Squared spans are binned by their exponent and two bits more: steps of 9% in range. */
  private static final int BIN_SHIFT = 50;

  private static final int BINS = 200;

  private final SensorIndex[] indices;
  private final boolean flat;

  /** By model: the spacing that it needs wherever it reaches, if it depends on place. */
  private final double[] placeSpacingsKm;

  private final long firstBin;

  /** By model, then by bin: the area of the tail, and the square of the spacing that it needs. */
  private final double[][] areas;

  private final double[][] squaredSpacings;

  /**
   * Takes the models and their curves by speed and then by model; a model out of use has no curve.
   */
  FeatureSizes(
      Kernel kernel,
      SmoothedModel[][] models,
      @Nullable RangeCurve[][] curves,
      double[] placeSpacingsKm,
      double farthestKm,
      boolean flat) {
    this.placeSpacingsKm = placeSpacingsKm;
    this.flat = flat;
    indices =
        new SensorIndex[] {kernel.byRange.index, kernel.shaded.index, kernel.directional.index};
    firstBin = (Double.doubleToRawLongBits(farthestKm * farthestKm) >>> BIN_SHIFT) - (BINS - 1);
    areas = new double[models[0].length][BINS];
    squaredSpacings = new double[models[0].length][BINS];
    for (int model = 0; model < areas.length; model++) {
      Arrays.fill(squaredSpacings[model], Double.POSITIVE_INFINITY);
      for (int speed = 0; speed < models.length; speed++) {
        RangeCurve curve = curves[speed][model];
        if (curve != null) {
          add(model, curve, models[speed][model].rampResolutionKm());
        }
      }
    }
  }

  private void add(int model, RangeCurve curve, double rampKm) {
    RangeCurve.Tails tails = curve.tails();
    double spacing = 0;
    for (int bin = 0; bin < BINS; bin++) {
      double square = bin == 0 ? 0 : Double.longBitsToDouble((firstBin + bin) << BIN_SHIFT);
      int cell = curve.cell(curve.locate(square)) / 4;
      if (tails.areas()[cell] > 0) {
        // Where a curve ends its tail is ever narrower, but too slight to need more samples.
        spacing = Math.max(spacing, Math.min(rampKm, tails.resolutionKm(cell)));
        areas[model][bin] = Math.max(areas[model][bin], tails.areas()[cell]);
        squaredSpacings[model][bin] = Math.min(squaredSpacings[model][bin], spacing * spacing);
      }
    }
  }

  /** Returns the spacing; infinite if the field is level in the box. */
  double resolutionKm(Box box) {
    double[] needs = {};
    int count = 0;
    double total = 0;
    double byPlace = Double.POSITIVE_INFINITY;
    for (SensorIndex index : indices) {
      if (index.isEmpty()) {
        continue;
      }
      int[] near = index.near(box);
      needs = Arrays.copyOf(needs, count + 2 * (index.wide.length + near.length));
      for (int k = 0; count < needs.length; k++, count += 2) {
        ChartedSensor sensor = index.get(k, near);
        long bin =
            (Double.doubleToRawLongBits(sensor.spanSquared(box, flat)) >>> BIN_SHIFT) - firstBin;
        int within = (int) Math.max(0, Math.min(BINS - 1, bin));
        needs[count] = areas[sensor.model()][within];
        needs[count + 1] = squaredSpacings[sensor.model()][within];
        total += needs[count];
        byPlace = Math.min(byPlace, placeSpacingsKm[sensor.model()]);
      }
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i += 2) {
      if (needs[i] > NEGLIGIBLE * total && needs[i + 1] < least) {
        double allowed = needs[i + 1] * (1 + SHARED_ERROR * (total / needs[i] - 1));
        least = allowed < least ? allowed : least;
      }
    }
    return Math.min(byPlace, Math.sqrt(least));
  }
}
