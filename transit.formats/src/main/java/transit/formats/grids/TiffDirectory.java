package transit.formats.grids;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import transit.formats.binary.BinaryFile;
import transit.formats.binary.NumberType;

/** The tags of one image of a TIFF file (TIFF 6.0, section 2), each read when asked for. */
final class TiffDirectory {
  private static final int ENTRY_BYTES = 12;
  private static final int INLINE_BYTES = 4;

  /** A grid's mask follows it or its overviews; a file with more images is a stack of pages. */
  private static final int MOST_IMAGES = 100;

  /** More than the tiles of the largest file, and few enough to hold when a count is damaged. */
  private static final int MOST_VALUES = 1 << 23;

  private static final Map<Integer, NumberType> TYPES =
      Map.of(
          1, NumberType.UINT8,
          2, NumberType.UINT8,
          3, NumberType.UINT16,
          4, NumberType.UINT32,
          6, NumberType.INT8,
          7, NumberType.UINT8,
          8, NumberType.INT16,
          9, NumberType.INT32,
          11, NumberType.FLOAT32,
          12, NumberType.FLOAT64);

  private final BinaryFile file;
  private final ByteOrder order;

  /** Where each tag's entry begins in the file. */
  private final Map<Integer, Long> entries = new HashMap<>();

  private final long next;

  private TiffDirectory(BinaryFile file, ByteOrder order, long offset) {
    this.file = file;
    this.order = order;
    int count = file.read(offset, 2).order(order).getChar();
    ByteBuffer table = file.read(offset + 2, (long) count * ENTRY_BYTES + 4).order(order);
    for (int at = 0; at < count * ENTRY_BYTES; at += ENTRY_BYTES) {
      entries.putIfAbsent((int) table.getChar(at), offset + 2 + at);
    }
    next = Integer.toUnsignedLong(table.getInt(count * ENTRY_BYTES));
  }

  /** Returns the images of a file, of which there is at least one. */
  static List<TiffDirectory> all(BinaryFile file) {
    if (!begins(file.head(4))) {
      throw file.damaged("it does not begin as a TIFF does");
    }
    ByteOrder order = file.head(1).equals("I") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    List<TiffDirectory> images = new ArrayList<>();
    Set<Long> seen = new HashSet<>(Set.of(0L));
    long offset = Integer.toUnsignedLong(file.read(4, 4).order(order).getInt());
    while (seen.add(offset) && images.size() < MOST_IMAGES) {
      images.add(new TiffDirectory(file, order, offset));
      offset = images.get(images.size() - 1).next;
    }
    if (images.isEmpty()) {
      throw file.damaged("it holds no image");
    }
    return images;
  }

  static boolean begins(String head) {
    return head.startsWith("II*\0") || head.startsWith("MM\0*");
  }

  BinaryFile file() {
    return file;
  }

  ByteOrder order() {
    return order;
  }

  boolean has(int tag) {
    return entries.containsKey(tag);
  }

  /** Returns a tag's first number, or a fallback if it is absent. */
  long integer(int tag, long fallback) {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? fallback : (long) numbers[0];
  }

  /** Returns a tag's numbers; none if it is absent. */
  double[] numbers(int tag) {
    if (!has(tag)) {
      return new double[0];
    }
    NumberType type = type(tag);
    ByteBuffer bytes = bytes(tag);
    return IntStream.range(0, bytes.remaining() / type.bytes())
        .mapToDouble(i -> type.get(bytes, i * type.bytes()))
        .toArray();
  }

  /** Returns a tag's text; empty if it is absent. */
  String text(int tag) {
    return has(tag)
        ? StandardCharsets.UTF_8.decode(bytes(tag)).toString().replace("\0", "").strip()
        : "";
  }

  private NumberType type(int tag) {
    NumberType type = TYPES.get((int) entry(tag).getChar(2));
    if (type == null) {
      throw file.damaged("TIFF tag " + tag + " has values of the wrong type");
    }
    return type;
  }

  private ByteBuffer bytes(int tag) {
    ByteBuffer entry = entry(tag);
    long count = Integer.toUnsignedLong(entry.getInt(4));
    if (count > MOST_VALUES) {
      throw file.damaged("TIFF tag " + tag + " has too many values");
    }
    int length = (int) count * type(tag).bytes();
    return length <= INLINE_BYTES
        ? entry.slice(ENTRY_BYTES - INLINE_BYTES, length).order(order)
        : file.read(Integer.toUnsignedLong(entry.getInt(8)), length).order(order);
  }

  private ByteBuffer entry(int tag) {
    return file.read(entries.getOrDefault(tag, -1L), ENTRY_BYTES).order(order);
  }
}
