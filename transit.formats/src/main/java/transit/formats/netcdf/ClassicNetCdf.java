package transit.formats.netcdf;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import transit.api.InputException;
import transit.formats.binary.BinaryFile;
import transit.formats.binary.CellSink;
import transit.formats.binary.NumberType;
import transit.formats.netcdf.NetCdfVariable.Dimension;
import transit.formats.netcdf.NetCdfVariable.NumericAttribute;

/**
 * Reads NetCDF-3 in its classic, 64-bit offset and 64-bit data forms, as the NetCDF User's Guide
 * specifies them. A variable's cells are contiguous, but for those along the unlimited dimension,
 * which are interleaved with the other variables' one record at a time.
 */
final class ClassicNetCdf {
  private static final int DIMENSIONS_TAG = 10;
  private static final int VARIABLES_TAG = 11;
  private static final int ATTRIBUTES_TAG = 12;
  private static final int TEXT_TYPE = 2;

  /** By their numbers from 1. Text is stored as bytes. */
  private static final List<NumberType> TYPES =
      List.of(
          NumberType.INT8,
          NumberType.UINT8,
          NumberType.INT16,
          NumberType.INT32,
          NumberType.FLOAT32,
          NumberType.FLOAT64,
          NumberType.UINT8,
          NumberType.UINT16,
          NumberType.UINT32,
          NumberType.INT64,
          NumberType.UINT64);

  /** Far more than any real header, and little enough to hold when a count is damaged. */
  private static final int MOST_HEADER_BYTES = 4 << 20;

  private final BinaryFile file;
  private final ByteBuffer header;
  private final int version;
  private final List<Dimension> dimensions = new ArrayList<>();
  private int unlimited = -1;

  private record Declaration(
      String name,
      List<Dimension> dimensions,
      Map<String, Object> attributes,
      int typeNumber,
      boolean inRecords,
      long begin) {
    NumberType type() {
      return TYPES.get(typeNumber - 1);
    }

    /** The bytes of one record, or of all the cells; a double, which damage cannot overflow. */
    double bytes() {
      return dimensions.stream()
          .skip(inRecords ? 1 : 0)
          .mapToDouble(Dimension::length)
          .reduce(type().bytes(), (a, b) -> a * b);
    }
  }

  private ClassicNetCdf(BinaryFile file) {
    this.file = file;
    header = file.read(0, Math.min(file.size(), MOST_HEADER_BYTES));
    version = take(4).get(3);
  }

  static List<NetCdfVariable> variables(BinaryFile file) {
    return new ClassicNetCdf(file).read();
  }

  private List<NetCdfVariable> read() {
    int records = count();
    for (int left = listLength(DIMENSIONS_TAG); left > 0; left--) {
      String name = text(count());
      int length = count();
      unlimited = length == 0 ? dimensions.size() : unlimited;
      dimensions.add(new Dimension(name, length == 0 ? records : length));
    }
    attributes();
    List<Declaration> declared = new ArrayList<>();
    for (int left = listLength(VARIABLES_TAG); left > 0; left--) {
      declared.add(declaration());
    }
    double[] parts =
        declared.stream().filter(Declaration::inRecords).mapToDouble(Declaration::bytes).toArray();
    // The parts of a record are padded to four bytes, unless there is only one.
    double recordBytes =
        parts.length == 1 ? parts[0] : Arrays.stream(parts).map(n -> 4 * Math.ceil(n / 4)).sum();
    return declared.stream().map(one -> variable(file, one, records, recordBytes)).toList();
  }

  private static NetCdfVariable variable(
      BinaryFile file, Declaration declared, int records, double recordBytes) {
    double lastRecord = declared.inRecords() ? (records - 1) * recordBytes : 0;
    if (declared.begin() + lastRecord + declared.bytes() > file.size() && lastRecord >= 0) {
      throw file.cutShort();
    }
    return new NetCdfVariable(
        declared.name(),
        declared.dimensions(),
        declared.attributes(),
        declared.typeNumber() == TEXT_TYPE ? null : declared.type(),
        (origin, shape, sink) -> cells(file, declared, (long) recordBytes, origin, shape, sink));
  }

  private static void cells(
      BinaryFile file,
      Declaration declared,
      long recordBytes,
      int[] origin,
      int[] shape,
      CellSink sink) {
    NumberType type = declared.type();
    int rank = shape.length;
    long[] strides = new long[rank];
    long stride = type.bytes();
    for (int d = rank - 1; d >= 0; d--) {
      strides[d] = d == 0 && declared.inRecords() ? recordBytes : stride;
      stride *= declared.dimensions().get(d).length();
    }
    // Cells that lie side by side along the last dimension are read at once.
    int outer = rank > 0 && strides[rank - 1] == type.bytes() ? rank - 1 : rank;
    int run = outer < rank ? shape[outer] : 1;
    int[] until = IntStream.range(0, rank).map(d -> origin[d] + shape[d]).toArray();
    int[] index = origin.clone();
    int done = 0;
    do {
      long offset = declared.begin();
      for (int d = 0; d < rank; d++) {
        offset += index[d] * strides[d];
      }
      ByteBuffer bytes = file.read(offset, (long) run * type.bytes());
      for (int i = 0; i < run; i++) {
        sink.accept(done++, type.get(bytes, i * type.bytes()));
      }
    } while (NetCdfVariable.advance(index, origin, until, outer));
  }

  private Declaration declaration() {
    String name = text(count());
    List<Dimension> own = new ArrayList<>();
    boolean inRecords = false;
    for (int left = count(); left > 0; left--) {
      int id = count();
      if (id >= dimensions.size() || (id == unlimited && !own.isEmpty())) {
        throw badHeader();
      }
      inRecords |= id == unlimited;
      own.add(dimensions.get(id));
    }
    Map<String, Object> attributes = attributes();
    int type = typeNumber();
    // The stated size overflows for a large variable, so it is worked out instead.
    take(version == 5 ? 8 : 4);
    long begin = version == 1 ? take(4).getInt() : take(8).getLong();
    return new Declaration(name, own, attributes, type, inRecords, begin);
  }

  private Map<String, Object> attributes() {
    Map<String, Object> attributes = new HashMap<>();
    for (int left = listLength(ATTRIBUTES_TAG); left > 0; left--) {
      String name = text(count());
      int type = typeNumber();
      attributes.put(name, type == TEXT_TYPE ? text(count()) : numbers(TYPES.get(type - 1)));
    }
    return attributes;
  }

  private NumericAttribute numbers(NumberType type) {
    return new NumericAttribute(type, take((long) count() * type.bytes()));
  }

  private String text(int length) {
    return StandardCharsets.UTF_8.decode(take(length)).toString();
  }

  private int typeNumber() {
    int number = take(4).getInt();
    if (number < 1 || number > TYPES.size()) {
      throw badHeader();
    }
    return number;
  }

  private int listLength(int expectedTag) {
    int tag = take(4).getInt();
    int length = count();
    if (tag != expectedTag && (tag != 0 || length != 0)) {
      throw badHeader();
    }
    return length;
  }

  private int count() {
    long count = version == 5 ? take(8).getLong() : take(4).getInt();
    if (count < 0 || count > Integer.MAX_VALUE) {
      throw badHeader();
    }
    return (int) count;
  }

  /** Returns the next bytes of the header, and passes their padding. */
  private ByteBuffer take(long length) {
    long padded = (length + 3) / 4 * 4;
    if (padded > header.remaining()) {
      throw badHeader();
    }
    ByteBuffer bytes = header.slice(header.position(), (int) length);
    header.position(header.position() + (int) padded);
    return bytes;
  }

  private InputException badHeader() {
    return file.damaged(
        "its NetCDF header is cut short or makes no sense at byte " + header.position());
  }
}
