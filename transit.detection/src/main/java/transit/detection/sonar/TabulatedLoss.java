package transit.detection.sonar;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import transit.api.Unit;
import transit.api.detection.Settings;
import transit.api.format.Table;
import transit.detection.curve.Interpolation;
import transit.detection.input.ColumnName;
import transit.detection.input.ModelColumns;

/**
 * A loss from a propagation model or a measurement. Short of the table's first range it grows from
 * 0 dB at 1 m with the logarithm of range, and beyond the last it spreads spherically.
 */
final class TabulatedLoss implements TransmissionLoss {
  private static final Set<String> LOSS = Set.of("loss", "tl", "pl", "db");

  private final double[] rangesKm;
  private final double lastKm;
  private final DecibelCurve levels;
  private final double nearSpreading;

  private TabulatedLoss(double[] rangesKm, double[] losses) {
    this.rangesKm = rangesKm;
    lastKm = rangesKm[rangesKm.length - 1];
    levels = new DecibelCurve(Interpolation.PCHIP, rangesKm, losses);
    nearSpreading =
        rangesKm[0] > REFERENCE_KM ? losses[0] / Math.log10(rangesKm[0] / REFERENCE_KM) : 0;
  }

  static TabulatedLoss of(Settings settings) {
    boolean inFile = settings.has("file");
    Map<Double, Double> points = inFile ? fromFile(settings) : inline(settings);
    if (points.size() < 2) {
      throw settings.error(inFile ? "file" : "range", "needs the loss at two or more ranges");
    }
    return new TabulatedLoss(
        points.keySet().stream().mapToDouble(km -> km).toArray(),
        points.values().stream().mapToDouble(loss -> loss).toArray());
  }

  private static Map<Double, Double> inline(Settings settings) {
    double[] ranges = settings.numbers("range", Unit.KILOMETRES);
    double[] losses = settings.numbers("loss", Unit.DECIBELS);
    if (losses.length != ranges.length) {
      throw settings.error(
          "loss", "has " + losses.length + " values, but there are " + ranges.length + " ranges");
    }
    Map<Double, Double> points = new TreeMap<>();
    for (int i = 0; i < ranges.length; i++) {
      if (ranges[i] < 0 || (i > 0 && ranges[i] <= ranges[i - 1])) {
        throw settings.error("range[" + i + "]", "ranges must rise, from 0 or more");
      }
      if (losses[i] < 0) {
        throw settings.error("loss[" + i + "]", "a loss is a positive number of dB");
      }
      points.put(ranges[i], losses[i]);
    }
    return points;
  }

  private static Map<Double, Double> fromFile(Settings settings) {
    Table table = settings.table("file");
    ModelColumns columns = new ModelColumns(settings, table);
    ColumnName range = columns.range();
    ColumnName loss = columns.only("loss", columns.candidates("loss", h -> h.mentions(LOSS)));
    double kmPerUnit = columns.kmPerUnit(range);
    Map<Double, Double> points = new TreeMap<>();
    for (int row = 0; row < table.rows(); row++) {
      if (columns.filled(row, range, loss)) {
        double km = kmPerUnit * columns.notNegative(row, range);
        if (points.put(km, columns.notNegative(row, loss)) != null) {
          throw table.error(row, range.column(), "this range is given twice");
        }
      }
    }
    return points;
  }

  @Override
  public double at(double rangeKm) {
    if (rangeKm > lastKm) {
      return levels.at(lastKm) + SPHERICAL * Math.log10(rangeKm / lastKm);
    }
    if (rangeKm < rangesKm[0] && nearSpreading > 0) {
      return nearSpreading * Math.log10(Math.max(1, rangeKm / REFERENCE_KM));
    }
    return levels.at(rangeKm);
  }

  @Override
  public double slope(double rangeKm) {
    if (rangeKm >= lastKm) {
      return TransmissionLoss.spreadingSlope(SPHERICAL, rangeKm);
    }
    if (rangeKm < rangesKm[0]) {
      return rangeKm < REFERENCE_KM ? 0 : TransmissionLoss.spreadingSlope(nearSpreading, rangeKm);
    }
    return levels.slope(rangeKm);
  }

  @Override
  public double[] cornersKm() {
    return DoubleStream.concat(DoubleStream.of(REFERENCE_KM), Arrays.stream(rangesKm))
        .sorted()
        .distinct()
        .toArray();
  }
}
