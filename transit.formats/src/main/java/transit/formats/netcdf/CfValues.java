package transit.formats.netcdf;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import transit.api.InputException;
import transit.formats.binary.BinaryFile;
import transit.formats.binary.CellSink;
import transit.formats.binary.NumberType;
import transit.formats.binary.Packing;
import transit.support.text.Suggestions;

/** A variable of numbers, and their meaning by sections 2.5.1 and 8.1 of the CF conventions. */
public final class CfValues {
  /** What NetCDF puts in cells that were never written. Bytes have no such number. */
  private static final Map<NumberType, Double> DEFAULT_FILL =
      Map.of(
          NumberType.INT16, -32767.0,
          NumberType.UINT16, 65535.0,
          NumberType.INT32, -2147483647.0,
          NumberType.UINT32, 4294967295.0,
          NumberType.INT64, -0x1p63,
          NumberType.UINT64, 0x1p64,
          NumberType.FLOAT32, 0x1.ep122,
          NumberType.FLOAT64, 0x1.ep122);

  private final BinaryFile file;
  private final NetCdfVariable variable;
  private final NumberType type;

  /** What to add to a negative number that stands for an unsigned one; 0 if they are signed. */
  private final double wrap;

  /** Takes a variable whose cells are numbers. */
  public CfValues(NetCdfFile file, NetCdfVariable variable) {
    this.file = file.file();
    this.variable = variable;
    type = variable.type().orElseThrow();
    // NetCDF-3 has no unsigned types, so an attribute or the valid range says when one is meant.
    double[] range = numbers("valid_range");
    boolean unsigned =
        variable.text("_Unsigned").equalsIgnoreCase("true")
            || (type == NumberType.INT8 && Arrays.equals(range, new double[] {0, 255}));
    wrap = unsigned && !type.isFloating() ? Math.scalb(1.0, Byte.SIZE * type.bytes()) : 0;
  }

  /** Returns the scale, the offset, and the numbers that stand for no value. */
  public Packing packing() {
    double scale = number("scale_factor", 1);
    double offset = number("add_offset", 0);
    if (scale == 0 || !Double.isFinite(scale + offset)) {
      throw error("scale_factor and add_offset must be finite, and the scale not 0");
    }
    Packing packing = Packing.PLAIN.scaled(scale, offset);
    double fill = number("_FillValue", DEFAULT_FILL.getOrDefault(type, Double.NaN));
    packing = packing.without(unsigned(fill));
    for (double marker : numbers("missing_value")) {
      packing = packing.without(unsigned(marker));
    }
    double[] range = numbers("valid_range");
    double least = range.length == 2 ? range[0] : number("valid_min", Double.NEGATIVE_INFINITY);
    double most = range.length == 2 ? range[1] : number("valid_max", Double.POSITIVE_INFINITY);
    if (packing.isScaled()
        && !type.isFloating()
        && Stream.of("valid_range", "valid_min", "valid_max").anyMatch(variable::isFloating)) {
      // A range in the type of the scale, not of the cells, is in unpacked values.
      double a = Math.rint((least - offset) / scale);
      double b = Math.rint((most - offset) / scale);
      return packing.within(Math.min(a, b), Math.max(a, b));
    }
    return type == NumberType.FLOAT32
        ? packing.within((float) least, (float) most)
        : packing.within(unsigned(least), unsigned(most));
  }

  /** Reads the numbers of a box, for a {@link Packing} to unpack. */
  public void read(int[] origin, int[] shape, CellSink sink) {
    variable.read(
        origin, shape, wrap == 0 ? sink : (index, stored) -> sink.accept(index, unsigned(stored)));
  }

  /** Returns the values of a variable with one dimension; NaN where there is none. */
  public double[] all() {
    Packing packing = packing();
    double[] values = new double[variable.dimensions().get(0).length()];
    Arrays.fill(values, Double.NaN);
    read(
        new int[1],
        new int[] {values.length},
        (index, stored) -> values[index] = packing.unpack(stored));
    return values;
  }

  private double unsigned(double stored) {
    return stored < 0 ? stored + wrap : stored;
  }

  private double number(String attribute, double fallback) {
    double[] numbers = numbers(attribute);
    return numbers.length == 0 ? fallback : numbers[0];
  }

  /** Some programs write a number as text. */
  private double[] numbers(String attribute) {
    String text = variable.text(attribute);
    try {
      return text.isEmpty()
          ? variable.numbers(attribute)
          : Arrays.stream(text.split("[\\s,]+", -1)).mapToDouble(Double::parseDouble).toArray();
    } catch (NumberFormatException e) {
      throw error(attribute + " is " + Suggestions.quote(text) + ", not a number");
    }
  }

  private InputException error(String cause) {
    return new InputException(
        file.path().toString(), "variable " + Suggestions.quote(variable.name()), cause);
  }
}
