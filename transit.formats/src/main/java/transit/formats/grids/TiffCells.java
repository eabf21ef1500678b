package transit.formats.grids;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.InflaterInputStream;
import mil.nga.tiff.FieldType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.compression.DeflateCompression;
import mil.nga.tiff.compression.Predictor;
import mil.nga.tiff.util.TiffConstants;
import mil.nga.tiff.util.TiffException;
import org.jspecify.annotations.Nullable;

/**
 * Copies a TIFF's first band into an array, block by block. The library's own loop boxes every
 * cell, never ends on a cut Deflate stream, and undoes differences in the wrong byte order.
 */
final class TiffCells {
  private static final int BIG_TIFF = 43;
  private static final int ENTRY_BYTES = 12;

  /** The library would log a cut LZW block to the console. Held, or its level is forgotten. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("mil.nga.tiff");

  static {
    LIBRARY_LOG.setLevel(Level.OFF);
  }

  private final FileDirectory image;
  private final byte[] file;
  private final int blockWidth;
  private final int blockHeight;
  private final int pixelBytes;
  private final FieldType type;

  private TiffCells(FileDirectory image, byte[] file) {
    this.image = image;
    this.file = file;
    int height = image.getImageHeight().intValue();
    blockWidth = image.getTileWidth().intValue();
    blockHeight =
        image.isTiled()
            ? image.getTileHeight().intValue()
            : (int)
                Math.min(
                    height,
                    Objects.requireNonNullElse(image.getRowsPerStrip(), height).longValue());
    if (blockWidth < 1
        || blockHeight < 1
        || (long) blockWidth * blockHeight > GridCells.MOST_CELLS) {
      throw new TiffException("bad size of a block");
    }
    type = image.getFieldTypeForSample(0);
    pixelBytes = type.getBytes() * (planar() ? 1 : image.getSamplesPerPixel());
  }

  static float[] read(FileDirectory image, byte[] file) {
    return new TiffCells(image, file).read();
  }

  /** Cuts the chain of images after the first: the rest are overviews, and a bad chain can loop. */
  static byte[] firstImageOnly(byte[] file) {
    ByteBuffer buffer = ByteBuffer.wrap(file).order(order(file));
    if (buffer.getShort(2) == BIG_TIFF) {
      throw new TiffException("BigTIFF");
    }
    int directory = buffer.getInt(4);
    buffer.putInt(directory + 2 + ENTRY_BYTES * Short.toUnsignedInt(buffer.getShort(directory)), 0);
    return file;
  }

  private float[] read() {
    int width = image.getImageWidth().intValue();
    int height = image.getImageHeight().intValue();
    float[] cells = new float[width * height];
    int index = 0;
    for (int top = 0; top < height; top += blockHeight) {
      for (int left = 0; left < width; left += blockWidth) {
        ByteBuffer block = block(index++);
        for (int row = 0; row < Math.min(blockHeight, height - top); row++) {
          for (int column = 0; column < Math.min(blockWidth, width - left); column++) {
            cells[(top + row) * width + left + column] =
                block == null ? Float.NaN : value(block, (row * blockWidth + column) * pixelBytes);
          }
        }
      }
    }
    return cells;
  }

  /** Returns a strip or a tile, unpacked; null if a sparse file leaves it out. */
  private @Nullable ByteBuffer block(int index) {
    int offset =
        (image.isTiled() ? image.getTileOffsets() : image.getStripOffsets()).get(index).intValue();
    int length =
        (image.isTiled() ? image.getTileByteCounts() : image.getStripByteCounts())
            .get(index)
            .intValue();
    if (length == 0) {
      return null;
    }
    Objects.checkFromIndexSize(offset, length, file.length);
    byte[] bytes = unpack(Arrays.copyOfRange(file, offset, offset + length));
    int predictor = Objects.requireNonNullElse(image.getPredictor(), TiffConstants.PREDICTOR_NO);
    if (predictor == TiffConstants.PREDICTOR_FLOATINGPOINT) {
      int layout =
          planar()
              ? TiffConstants.PLANAR_CONFIGURATION_PLANAR
              : TiffConstants.PLANAR_CONFIGURATION_CHUNKY;
      return ByteBuffer.wrap(
              Predictor.decode(
                  bytes, predictor, blockWidth, blockHeight, image.getBitsPerSample(), layout))
          .order(ByteOrder.LITTLE_ENDIAN);
    }
    ByteBuffer block = ByteBuffer.wrap(bytes).order(order(file));
    if (predictor == TiffConstants.PREDICTOR_HORIZONTAL) {
      undoDifferences(block);
    }
    return block;
  }

  private byte[] unpack(byte[] packed) {
    if (!(image.getDecoder() instanceof DeflateCompression)) {
      return image.getDecoder().decode(packed, order(file));
    }
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      return in.readNBytes(Math.multiplyExact(blockWidth * blockHeight, pixelBytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** TIFF 6.0, section 14: each sample is stored less the one to its left. */
  private void undoDifferences(ByteBuffer block) {
    for (int at = 0; at + pixelBytes <= block.limit(); at += pixelBytes) {
      int left = at - pixelBytes;
      if (at % (blockWidth * pixelBytes) > 0) {
        switch (type.getBytes()) {
          case 1 -> block.put(at, (byte) (block.get(at) + block.get(left)));
          case 2 -> block.putShort(at, (short) (block.getShort(at) + block.getShort(left)));
          case 4 -> block.putInt(at, block.getInt(at) + block.getInt(left));
          default -> block.putLong(at, block.getLong(at) + block.getLong(left));
        }
      }
    }
  }

  private float value(ByteBuffer block, int at) {
    return switch (type) {
      case BYTE -> Byte.toUnsignedInt(block.get(at));
      case SBYTE -> block.get(at);
      case SHORT -> Short.toUnsignedInt(block.getShort(at));
      case SSHORT -> block.getShort(at);
      case LONG -> (float) Integer.toUnsignedLong(block.getInt(at));
      case SLONG -> (float) block.getInt(at);
      case FLOAT -> block.getFloat(at);
      case DOUBLE -> (float) block.getDouble(at);
      default -> throw new TiffException("samples of type " + type);
    };
  }

  private boolean planar() {
    return Objects.equals(
        image.getPlanarConfiguration(), TiffConstants.PLANAR_CONFIGURATION_PLANAR);
  }

  private static ByteOrder order(byte[] file) {
    return file[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }
}
