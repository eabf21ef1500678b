package transit.formats.netcdf;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import transit.formats.binary.CellSink;
import transit.formats.binary.NumberType;

/** A named array of a NetCDF file, whose cells are read when asked for. Thread-safe. */
public final class NetCdfVariable {
  private final String name;
  private final List<Dimension> dimensions;
  private final Map<String, Object> attributes;
  private final @Nullable NumberType type;
  private final Storage storage;

  /** An axis of an array; its name is empty in an HDF5 file that is not NetCDF. */
  public record Dimension(String name, int length) {}

  /** The numbers of an attribute, as they are stored. */
  record NumericAttribute(NumberType type, ByteBuffer bytes) {}

  /** Reads a box of the cells. */
  interface Storage {
    void read(int[] origin, int[] shape, CellSink sink);
  }

  /**
   * Each attribute is a String or {@link NumericAttribute}; the type is null if the cells are not
   * numbers.
   */
  NetCdfVariable(
      String name,
      List<Dimension> dimensions,
      Map<String, Object> attributes,
      @Nullable NumberType type,
      Storage storage) {
    this.name = name;
    this.dimensions = List.copyOf(dimensions);
    this.attributes = Map.copyOf(attributes);
    this.type = type;
    this.storage = storage;
  }

  public String name() {
    return name;
  }

  /** The dimensions, slowest first. */
  public List<Dimension> dimensions() {
    return dimensions;
  }

  /** How the cells are stored, if they are numbers. */
  public Optional<NumberType> type() {
    return Optional.ofNullable(type);
  }

  /** Returns an attribute that is text, trimmed; empty if there is none. */
  public String text(String attribute) {
    return attributes.get(attribute) instanceof String text ? text.replace("\0", "").strip() : "";
  }

  /** Returns an attribute that is numbers; none if it is absent or is text. */
  public double[] numbers(String attribute) {
    return attributes.get(attribute) instanceof NumericAttribute numeric
        ? IntStream.range(0, numeric.bytes().remaining() / numeric.type().bytes())
            .mapToDouble(i -> numeric.type().get(numeric.bytes(), i * numeric.type().bytes()))
            .toArray()
        : new double[0];
  }

  /** Returns whether an attribute is stored in floating point. */
  boolean isFloating(String attribute) {
    return attributes.get(attribute) instanceof NumericAttribute numeric
        && numeric.type().isFloating();
  }

  /** Reads the stored numbers of a box that lies within the array. */
  public void read(int[] origin, int[] shape, CellSink sink) {
    if (Arrays.stream(shape).allMatch(length -> length > 0)) {
      storage.read(origin, shape, sink);
    }
  }

  /** Steps to the next index of a box in its first dimensions; false after the last. */
  static boolean advance(int[] index, int[] from, int[] until, int dimensions) {
    for (int d = dimensions - 1; d >= 0; d--) {
      if (++index[d] < until[d]) {
        return true;
      }
      index[d] = from[d];
    }
    return false;
  }
}
