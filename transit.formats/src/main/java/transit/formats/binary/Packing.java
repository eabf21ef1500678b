package transit.formats.binary;

import java.util.Arrays;

/** How stored numbers become values: which stand for none, and a scale and an offset. Immutable. */
public final class Packing {
  /** Each number is its own value. */
  public static final Packing PLAIN =
      new Packing(1, 0, new double[0], Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private final double scale;
  private final double offset;
  private final double[] missing;
  private final double least;
  private final double most;

  private Packing(double scale, double offset, double[] missing, double least, double most) {
    this.scale = scale;
    this.offset = offset;
    this.missing = missing;
    this.least = least;
    this.most = most;
  }

  /** Returns this with another scale and offset. */
  public Packing scaled(double scale, double offset) {
    return new Packing(scale, offset, missing, least, most);
  }

  /** Returns this with one more stored number that stands for no value. */
  public Packing without(double marker) {
    double[] markers = Arrays.copyOf(missing, missing.length + 2);
    markers[missing.length] = marker;
    // A marker is often declared in more digits than the cells have.
    markers[missing.length + 1] = (float) marker;
    return new Packing(scale, offset, markers, least, most);
  }

  /** Returns this with no value for stored numbers outside a range. */
  public Packing within(double least, double most) {
    return new Packing(scale, offset, missing, least, most);
  }

  public double scale() {
    return scale;
  }

  public double offset() {
    return offset;
  }

  /** Whether there is a scale or an offset. */
  public boolean isScaled() {
    return scale != 1 || offset != 0;
  }

  /** Whether any number is declared to stand for no value. */
  public boolean hasMarker() {
    return missing.length > 0;
  }

  /** Returns the value of a stored number; NaN if it has none. */
  public double unpack(double stored) {
    for (double marker : missing) {
      if (stored == marker) {
        return Double.NaN;
      }
    }
    return stored < least || stored > most || Double.isInfinite(stored)
        ? Double.NaN
        : stored * scale + offset;
  }
}
