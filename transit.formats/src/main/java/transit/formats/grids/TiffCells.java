package transit.formats.grids;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import mil.nga.tiff.compression.LZWCompression;
import mil.nga.tiff.compression.PackbitsCompression;
import org.jspecify.annotations.Nullable;
import transit.api.InputException;
import transit.formats.binary.BinaryFile;
import transit.formats.binary.CellSink;
import transit.formats.binary.NumberType;
import transit.formats.text.ForeignFormats;

/**
 * Reads windows of one image of a TIFF, from the strips or tiles that they touch. The library only
 * unpacks those: its own reader needs the whole file, and boxes every cell.
 */
final class TiffCells {
  private static final int WIDTH = 256;
  private static final int HEIGHT = 257;
  private static final int BITS_PER_SAMPLE = 258;
  private static final int COMPRESSION = 259;
  private static final int FILL_ORDER = 266;
  private static final int STRIP_OFFSETS = 273;
  private static final int SAMPLES_PER_PIXEL = 277;
  private static final int ROWS_PER_STRIP = 278;
  private static final int STRIP_LENGTHS = 279;
  private static final int PLANAR_CONFIGURATION = 284;
  private static final int PREDICTOR = 317;
  private static final int TILE_WIDTH = 322;
  private static final int TILE_HEIGHT = 323;
  private static final int TILE_OFFSETS = 324;
  private static final int TILE_LENGTHS = 325;
  private static final int SAMPLE_FORMAT = 339;

  private static final int UNCOMPRESSED = 1;
  private static final int LZW = 5;
  private static final int PACKBITS = 32773;
  private static final Set<Integer> DEFLATE = Set.of(8, 32946);
  private static final int DIFFERENCES = 2;
  private static final int FLOAT_DIFFERENCES = 3;

  /** One compressed strip of 50 million doubles. */
  private static final long MOST_BLOCK_BYTES = 400_000_000;

  /** The library would log a cut LZW block to the console. Held, or its level is forgotten. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("mil.nga.tiff");

  static {
    LIBRARY_LOG.setLevel(Level.OFF);
  }

  private final BinaryFile file;
  private final ByteOrder order;
  private final int width;
  private final int height;
  private final int samples;
  private final int bits;
  private final boolean planar;
  private final int compression;
  private final int predictor;
  private final int blockWidth;
  private final int blockHeight;
  private final int rowBytes;
  private final double[] offsets;
  private final double[] lengths;

  /** Null for unsigned integers of an odd width, which are packed from the highest bit down. */
  private final @Nullable NumberType type;

  TiffCells(TiffDirectory image) {
    file = image.file();
    order = image.order();
    width = side(image.integer(WIDTH, 0));
    height = side(image.integer(HEIGHT, 0));
    samples = side(image.integer(SAMPLES_PER_PIXEL, 1));
    bits = side(image.integer(BITS_PER_SAMPLE, 1));
    planar = image.integer(PLANAR_CONFIGURATION, 1) == 2;
    compression = (int) image.integer(COMPRESSION, UNCOMPRESSED);
    boolean predicted = compression == LZW || DEFLATE.contains(compression);
    predictor = predicted ? (int) image.integer(PREDICTOR, 1) : 1;
    type = type(image).orElse(null);
    if (!predicted && compression != UNCOMPRESSED && compression != PACKBITS) {
      throw unread("TIFF compression " + compression + ", not LZW, Deflate or PackBits");
    }
    if (image.integer(FILL_ORDER, 1) != 1
        || predictor > FLOAT_DIFFERENCES
        || (predictor > 1 && type == null)) {
      throw unread("an unusual predictor or order of bits");
    }
    boolean tiled = image.has(TILE_WIDTH);
    blockWidth = tiled ? side(image.integer(TILE_WIDTH, 0)) : width;
    blockHeight =
        side(
            tiled
                ? image.integer(TILE_HEIGHT, 0)
                : Math.min(height, image.integer(ROWS_PER_STRIP, height)));
    long bytes = ((long) blockWidth * interleaved() * bits + 7) / 8;
    if (bytes * (compression == UNCOMPRESSED ? 1 : blockHeight) > MOST_BLOCK_BYTES) {
      throw unread("strips or tiles too large to unpack");
    }
    rowBytes = (int) bytes;
    offsets = image.numbers(tiled ? TILE_OFFSETS : STRIP_OFFSETS);
    lengths = image.numbers(tiled ? TILE_LENGTHS : STRIP_LENGTHS);
    checkBlocks();
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  int samples() {
    return samples;
  }

  int bits() {
    return bits;
  }

  /** Reads one sample of each pixel of a window. A block that a sparse file omits has a filler. */
  void read(int sample, int left, int top, int columns, int rows, double filler, CellSink sink) {
    long plane = planar ? sample * across() * down() : 0;
    for (int y = top - top % blockHeight; y < top + rows; y += blockHeight) {
      int firstRow = Math.max(y, top);
      int endRow = Math.min(y + blockHeight, top + rows);
      for (int x = left - left % blockWidth; x < left + columns; x += blockWidth) {
        int block = (int) (plane + (y / blockHeight) * across() + x / blockWidth);
        byte[] unpacked = lengths[block] == 0 ? null : unpack(block, endRow - y);
        int endColumn = Math.min(x + blockWidth, left + columns);
        for (int row = firstRow; row < endRow; row++) {
          ByteBuffer line = unpacked == null ? null : line(block, unpacked, row - y);
          for (int column = Math.max(x, left); column < endColumn; column++) {
            int position = (column - x) * interleaved() + (planar ? 0 : sample);
            sink.accept(
                (row - top) * columns + column - left,
                line == null ? filler : value(line, position));
          }
        }
      }
    }
  }

  /** Marks the pixels of a window at which a sample is zero, as a mask or an alpha band does. */
  void markZeros(int sample, int left, int top, int columns, int rows, BitSet marks) {
    read(
        sample,
        left,
        top,
        columns,
        rows,
        0,
        (index, stored) -> {
          if (!(stored > 0)) {
            marks.set(index);
          }
        });
  }

  private Optional<NumberType> type(TiffDirectory image) {
    long format = image.integer(SAMPLE_FORMAT, 1);
    boolean unsigned = format == 1 || format == 4;
    Optional<NumberType> known =
        format == 3 ? NumberType.floating(bits) : NumberType.integer(bits, !unsigned);
    // GDAL and libtiff put the three bytes of a 24-bit number in opposite orders.
    boolean packed = unsigned && bits < Integer.SIZE && bits != 24;
    if (format < 1
        || format > 4
        || (known.isEmpty() && !packed)
        || Arrays.stream(image.numbers(BITS_PER_SAMPLE)).anyMatch(other -> other != bits)) {
      throw unread("an unusual kind of " + bits + "-bit number");
    }
    return known;
  }

  private void checkBlocks() {
    long blocks = across() * down() * (planar ? samples : 1);
    if (offsets.length < blocks || lengths.length < blocks) {
      throw file.damaged("it has too few strips or tiles for its size");
    }
    for (int block = 0; block < blocks; block++) {
      if (lengths[block] > 0 && offsets[block] + lengths[block] > file.size()) {
        throw file.cutShort();
      }
    }
  }

  /** Returns at least the first rows of a block; nothing if they can be read where they lie. */
  private byte[] unpack(int block, int rows) {
    byte[] bytes = new byte[0];
    if (compression != UNCOMPRESSED) {
      byte[] packed = file.read((long) offsets[block], (long) lengths[block]).array();
      bytes =
          DEFLATE.contains(compression)
              ? file.inflate(packed, blockHeight * rowBytes)
              : decode(packed);
    }
    if ((compression == UNCOMPRESSED ? lengths[block] : bytes.length) < (double) rows * rowBytes) {
      throw file.damaged("a strip or a tile is too short");
    }
    return bytes;
  }

  private byte[] decode(byte[] packed) {
    try {
      return compression == LZW
          ? new LZWCompression().decode(packed, order)
          : new PackbitsCompression().decode(packed, order);
    } catch (RuntimeException e) {
      // The library reports damage with exceptions of many kinds.
      throw file.damaged("a compressed block cannot be unpacked");
    }
  }

  private ByteBuffer line(int block, byte[] unpacked, int row) {
    if (compression == UNCOMPRESSED) {
      return file.read((long) offsets[block] + (long) row * rowBytes, rowBytes).order(order);
    }
    ByteBuffer line = ByteBuffer.wrap(unpacked).slice(row * rowBytes, rowBytes).order(order);
    if (predictor == DIFFERENCES) {
      addUp(line, bits / Byte.SIZE);
    }
    return predictor == FLOAT_DIFFERENCES ? regrouped(line) : line;
  }

  /** TIFF 6.0, section 14: each sample is stored less the one to its left. */
  private void addUp(ByteBuffer line, int size) {
    int step = size * interleaved();
    for (int at = step; at < rowBytes; at += size) {
      switch (size) {
        case 1 -> line.put(at, (byte) (line.get(at) + line.get(at - step)));
        case 2 -> line.putShort(at, (short) (line.getShort(at) + line.getShort(at - step)));
        case 4 -> line.putInt(at, line.getInt(at) + line.getInt(at - step));
        default -> line.putLong(at, line.getLong(at) + line.getLong(at - step));
      }
    }
  }

  /** TIFF Technical Note 3: differences of bytes, with all the highest bytes of a row first. */
  private ByteBuffer regrouped(ByteBuffer line) {
    addUp(line, 1);
    int size = bits / Byte.SIZE;
    int count = rowBytes / size;
    byte[] numbers = new byte[rowBytes];
    for (int at = 0; at < rowBytes; at++) {
      numbers[at] = line.get((at % size) * count + at / size);
    }
    return ByteBuffer.wrap(numbers);
  }

  private double value(ByteBuffer line, int position) {
    if (type != null) {
      return type.get(line, position * type.bytes());
    }
    int number = 0;
    for (long bit = (long) position * bits; bit < (position + 1L) * bits; bit++) {
      number = (number << 1) | ((line.get((int) (bit / 8)) >> (7 - (int) (bit % 8))) & 1);
    }
    return number;
  }

  private int interleaved() {
    return planar ? 1 : samples;
  }

  private long across() {
    return (width + blockWidth - 1L) / blockWidth;
  }

  private long down() {
    return (height + blockHeight - 1L) / blockHeight;
  }

  private int side(long length) {
    if (length < 1 || length > StoredGrid.MOST_ALONG_A_SIDE) {
      throw file.damaged("it gives " + length + " as a size");
    }
    return (int) length;
  }

  private InputException unread(String what) {
    return file.error("has " + what + "; " + ForeignFormats.translate(file.path(), ""));
  }
}
