package transit.formats.shapefile;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import transit.api.Point;
import transit.api.format.Shape;

/**
 * The records of a {@code .shp} file, as the ESRI Shapefile Technical Description (1998) lays them
 * out. Each is decoded when it is asked for. Heights and measures follow x and y, and are not read.
 */
final class ShapeRecords {
  private static final int FILE_CODE = 9994;
  private static final int HEADER_BYTES = 100;
  private static final int LENGTH_AT = 24;
  private static final int TYPE_AT = 32;
  private static final int RECORD_HEADER_BYTES = 8;
  private static final int BOX_BYTES = 32;
  private static final int POINT_BYTES = 16;

  // A type with heights is 10 more, and one with measures 20 more.
  private static final int NULL = 0;
  private static final int POINT = 1;
  private static final int LINE = 3;
  private static final int POLYGON = 5;
  private static final int MULTIPOINT = 8;
  private static final int MULTIPATCH = 31;

  /** Any less is the format's mark for a number that is missing. */
  private static final double LEAST_NUMBER = -1e38;

  private final ShapefilePart shp;
  private final int type;
  private final int[] offsets;

  /** An editor that moves a record leaves the old one behind, and only the index tells which. */
  ShapeRecords(ShapefilePart shp, @Nullable ShapefilePart index) {
    this.shp = shp;
    int length = length(shp);
    type = shp.buffer().getInt(TYPE_AT);
    if (type == MULTIPATCH) {
      throw shp.error(
          "",
          "MultiPatch shapes cannot be read; convert them with: ogr2ogr -nlt MULTIPOLYGON OUT.shp IN.shp");
    }
    if (type != NULL
        && (type > MULTIPATCH || !List.of(POINT, LINE, POLYGON, MULTIPOINT).contains(type % 10))) {
      throw shp.error("", "is damaged: there is no shape type " + type);
    }
    offsets = index == null ? inSequence(length) : indexed(index, length);
  }

  int count() {
    return offsets.length;
  }

  /** Whether the records are not simply those of the file, in its order. */
  boolean needsIndex() {
    long next = HEADER_BYTES;
    for (int offset : offsets) {
      if (offset != next) {
        return true;
      }
      next = end(shp.buffer(), offset);
    }
    return next != length(shp);
  }

  /** Returns the shapes of a record, counted from 0. */
  List<Shape> shapes(int record, String place) {
    ByteBuffer in = shp.buffer();
    in.limit((int) end(in, offsets[record])).position(offsets[record] + RECORD_HEADER_BYTES);
    try {
      int own = in.getInt();
      if (own == NULL) {
        return List.of();
      }
      if (own != type) {
        throw new IllegalArgumentException();
      }
      return own % 10 == POINT
          ? point(in, place)
          : several(in.position(in.position() + BOX_BYTES), place);
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      throw shp.error(place, "is damaged");
    }
  }

  private static List<Shape> point(ByteBuffer in, String place) {
    double x = in.duplicate().order(in.order()).getDouble();
    return Double.isNaN(x) || x < LEAST_NUMBER
        ? List.of()
        : List.of(Shape.point(points(in, 1).get(0), place));
  }

  private List<Shape> several(ByteBuffer in, String place) {
    if (type % 10 == MULTIPOINT) {
      return points(in, in.getInt()).stream().map(point -> Shape.point(point, place)).toList();
    }
    int[] starts = new int[checked(in.getInt(), Integer.BYTES, in) + 1];
    starts[starts.length - 1] = in.getInt();
    for (int part = 0; part < starts.length - 1; part++) {
      starts[part] = in.getInt();
    }
    if (starts[0] != 0) {
      throw new IllegalArgumentException();
    }
    List<List<Point>> parts = new ArrayList<>();
    for (int part = 0; part < starts.length - 1; part++) {
      parts.add(points(in, starts[part + 1] - starts[part]));
    }
    return type % 10 == LINE
        ? parts.stream().map(line -> Shape.line(line, place)).toList()
        : RingNesting.polygons(parts).stream()
            .map(polygon -> Shape.polygon(polygon, place))
            .toList();
  }

  private static List<Point> points(ByteBuffer in, int count) {
    Point[] points = new Point[checked(count, POINT_BYTES, in)];
    for (int i = 0; i < points.length; i++) {
      double x = in.getDouble();
      double y = in.getDouble();
      if (!(Math.abs(x) + Math.abs(y) < -LEAST_NUMBER)) {
        throw new IllegalArgumentException();
      }
      points[i] = new Point(x, y);
    }
    return List.of(points);
  }

  /** Returns a count, if the record has room for so many items of a size. */
  private static int checked(int count, int bytes, ByteBuffer in) {
    if (count < 0 || count > in.remaining() / bytes) {
      throw new IllegalArgumentException();
    }
    return count;
  }

  private int[] inSequence(int length) {
    ByteBuffer in = shp.buffer();
    IntStream.Builder offsets = IntStream.builder();
    for (int at = HEADER_BYTES, record = 1; at < length; at = (int) end(in, at), record++) {
      if (!holdsRecord(in, at, length)) {
        throw shp.error("record " + record, "is damaged");
      }
      offsets.add(at);
    }
    return offsets.build().toArray();
  }

  private int[] indexed(ShapefilePart index, int length) {
    ByteBuffer in = shp.buffer();
    ByteBuffer entries = index.buffer();
    int[] offsets = new int[(length(index) - HEADER_BYTES) / RECORD_HEADER_BYTES];
    long total = 0;
    for (int record = 0; record < offsets.length; record++) {
      int entry = HEADER_BYTES + RECORD_HEADER_BYTES * record;
      long at = bytes(entries, entry);
      boolean sound =
          holdsRecord(in, at, length)
              && bytes(entries, entry + Integer.BYTES) == bytes(in, (int) at + Integer.BYTES);
      // Records that share their bytes would let a small file stand for a vast one.
      total += sound ? end(in, (int) at) - at : 0;
      if (!sound || total > length) {
        throw shp.error(
            "record " + (record + 1), "is damaged, or the .shx file belongs to another");
      }
      offsets[record] = (int) at;
    }
    return offsets;
  }

  private static boolean holdsRecord(ByteBuffer in, long at, int length) {
    return at >= HEADER_BYTES
        && at + RECORD_HEADER_BYTES <= length
        && end(in, (int) at) <= length
        && end(in, (int) at) >= at + RECORD_HEADER_BYTES + Integer.BYTES;
  }

  private static long end(ByteBuffer in, int record) {
    return record + RECORD_HEADER_BYTES + bytes(in, record + Integer.BYTES);
  }

  /** Returns the length that the header of a .shp or a .shx file gives. */
  private static int length(ShapefilePart part) {
    ByteBuffer in = part.buffer();
    if (in.limit() < HEADER_BYTES
        || Integer.reverseBytes(in.getInt(0)) != FILE_CODE
        || bytes(in, LENGTH_AT) < HEADER_BYTES) {
      throw part.error("", "is damaged, or is not part of a shapefile");
    }
    if (bytes(in, LENGTH_AT) > in.limit()) {
      throw part.error("", "is cut short");
    }
    return (int) bytes(in, LENGTH_AT);
  }

  /** Offsets and lengths are big-endian counts of 16-bit words. */
  private static long bytes(ByteBuffer in, int at) {
    return 2 * Integer.toUnsignedLong(Integer.reverseBytes(in.getInt(at)));
  }
}
