package transit.formats.grids;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Provider;
import transit.api.format.FileFormat;
import transit.api.format.Grid;
import transit.support.text.Suggestions;
import transit.support.text.XmlOutput;

/**
 * Writes a grid as one band of deflated 32-bit floats, by TIFF 6.0 and OGC GeoTIFF 1.1. NaN marks a
 * cell with no value.
 */
@Component(service = FileFormat.class)
@Provider(
    id = "geotiff",
    description = "Writes a grid for a GIS as GeoTIFF",
    extensions = {"tif", "tiff"})
public final class GeoTiffWriter implements FileFormat {
  private static final int HEADER_BYTES = 8;
  private static final int ENTRY_BYTES = 12;
  private static final int STRIP_CELLS = 1 << 16;

  private static final int WIDTH = 256;
  private static final int HEIGHT = 257;
  private static final int BITS_PER_SAMPLE = 258;
  private static final int COMPRESSION = 259;
  private static final int PHOTOMETRIC = 262;
  private static final int STRIP_OFFSETS = 273;
  private static final int SAMPLES_PER_PIXEL = 277;
  private static final int ROWS_PER_STRIP = 278;
  private static final int STRIP_BYTE_COUNTS = 279;
  private static final int SAMPLE_FORMAT = 339;
  private static final int GEO_KEYS = 34735;

  private static final int DEFLATE = 8;
  private static final int BLACK_IS_ZERO = 1;
  private static final int FLOATING_POINT = 3;

  /** Version 1.1.0 with three keys: a geographic model, cells that are areas, and EPSG:4326. */
  private static final int[] WGS_84 = {1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326};

  @Override
  public boolean writes(Class<?> type) {
    return Grid.class.isAssignableFrom(type);
  }

  @Override
  public void write(Object document, OutputStream out, Context context) throws IOException {
    Grid grid = (Grid) document;
    Map<Integer, TagValue> tags = description(grid);
    int rowsPerStrip = Math.max(1, STRIP_CELLS / grid.columns());
    int[] offsets = new int[(grid.rows() + rowsPerStrip - 1) / rowsPerStrip];
    int[] sizes = new int[offsets.length];
    ByteArrayOutputStream strips = new ByteArrayOutputStream();
    for (int i = 0; i < offsets.length; i++) {
      int row = i * rowsPerStrip;
      byte[] strip =
          deflated(grid.read(0, row, grid.columns(), Math.min(rowsPerStrip, grid.rows() - row)));
      offsets[i] = HEADER_BYTES + strips.size();
      sizes[i] = strip.length;
      strips.write(strip);
    }
    // A directory must begin on an even byte.
    strips.write(new byte[strips.size() % 2]);
    tags.put(ROWS_PER_STRIP, TagValue.longs(rowsPerStrip));
    tags.put(STRIP_OFFSETS, TagValue.longs(offsets));
    tags.put(STRIP_BYTE_COUNTS, TagValue.longs(sizes));
    int directory = HEADER_BYTES + strips.size();
    out.write(new byte[] {'M', 'M', 0, 42});
    out.write(TagValue.longs(directory).bytes);
    strips.writeTo(out);
    writeDirectory(tags, directory, out);
  }

  private static Map<Integer, TagValue> description(Grid grid) {
    Map<Integer, TagValue> tags = new TreeMap<>();
    tags.put(WIDTH, TagValue.longs(grid.columns()));
    tags.put(HEIGHT, TagValue.longs(grid.rows()));
    tags.put(BITS_PER_SAMPLE, TagValue.shorts(Float.SIZE));
    tags.put(COMPRESSION, TagValue.shorts(DEFLATE));
    tags.put(PHOTOMETRIC, TagValue.shorts(BLACK_IS_ZERO));
    tags.put(SAMPLES_PER_PIXEL, TagValue.shorts(1));
    tags.put(SAMPLE_FORMAT, TagValue.shorts(FLOATING_POINT));
    tags.put(GeoTiff.GDAL_NO_DATA, TagValue.text("nan"));
    Grid.Placement at = grid.placement();
    if (at.xPerRow() == 0 && at.yPerColumn() == 0 && at.xPerColumn() > 0 && at.yPerRow() < 0) {
      tags.put(GeoTiff.PIXEL_SCALE, TagValue.doubles(at.xPerColumn(), -at.yPerRow(), 0));
      tags.put(GeoTiff.TIE_POINTS, TagValue.doubles(0, 0, 0, at.x(), at.y(), 0));
    } else {
      double[] matrix = new double[16];
      System.arraycopy(new double[] {at.xPerColumn(), at.xPerRow(), 0, at.x()}, 0, matrix, 0, 4);
      System.arraycopy(new double[] {at.yPerColumn(), at.yPerRow(), 0, at.y()}, 0, matrix, 4, 4);
      matrix[15] = 1;
      tags.put(GeoTiff.TRANSFORMATION, TagValue.doubles(matrix));
    }
    if (grid.coordinateSystem().equals("EPSG:4326")) {
      tags.put(GEO_KEYS, TagValue.shorts(WGS_84));
    } else if (!grid.coordinateSystem().isEmpty()) {
      throw new InputException(
          "a GeoTIFF is written only in EPSG:4326 or with no coordinate system, not in "
              + Suggestions.quote(grid.coordinateSystem()));
    }
    StringBuilder items = new StringBuilder();
    item("DESCRIPTION", grid.variable(), items);
    item("UNITTYPE", grid.unit(), items);
    if (!items.isEmpty()) {
      tags.put(GeoTiff.GDAL_METADATA, TagValue.text("<GDALMetadata>" + items + "</GDALMetadata>"));
    }
    return tags;
  }

  private static void item(String name, String text, StringBuilder items) {
    if (!text.isEmpty()) {
      items.append("<Item name=\"").append(name).append("\" sample=\"0\" role=\"");
      items.append(name.toLowerCase(Locale.ROOT)).append("\">");
      items.append(XmlOutput.escape(text)).append("</Item>");
    }
  }

  private static byte[] deflated(float[] cells) throws IOException {
    ByteBuffer plain = ByteBuffer.allocate(Float.BYTES * cells.length);
    plain.asFloatBuffer().put(cells);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream deflater = new DeflaterOutputStream(packed)) {
      deflater.write(plain.array());
    }
    return packed.toByteArray();
  }

  /** A value of up to four bytes stands in its entry, and a longer one after the directory. */
  private static void writeDirectory(Map<Integer, TagValue> tags, int offset, OutputStream out)
      throws IOException {
    ByteBuffer entries =
        ByteBuffer.allocate(Short.BYTES + ENTRY_BYTES * tags.size() + Integer.BYTES);
    ByteArrayOutputStream longer = new ByteArrayOutputStream();
    entries.putShort((short) tags.size());
    tags.forEach(
        (tag, value) -> {
          entries.putShort(tag.shortValue()).putShort((short) value.type).putInt(value.count);
          if (value.bytes.length <= Integer.BYTES) {
            entries.put(Arrays.copyOf(value.bytes, Integer.BYTES));
          } else {
            entries.putInt(offset + entries.capacity() + longer.size());
            longer.writeBytes(
                Arrays.copyOf(value.bytes, value.bytes.length + value.bytes.length % 2));
          }
        });
    out.write(entries.array());
    longer.writeTo(out);
  }

  /** A tag's values, big-endian, with TIFF's number for their type. */
  private static final class TagValue {
    private final int type;
    private final int count;
    private final byte[] bytes;

    private TagValue(int type, int count, byte[] bytes) {
      this.type = type;
      this.count = count;
      this.bytes = bytes;
    }

    static TagValue text(String text) {
      byte[] bytes = (text + '\0').getBytes(StandardCharsets.UTF_8);
      return new TagValue(2, bytes.length, bytes);
    }

    static TagValue shorts(int... values) {
      ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * values.length);
      Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
      return new TagValue(3, values.length, bytes.array());
    }

    static TagValue longs(int... values) {
      ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length);
      bytes.asIntBuffer().put(values);
      return new TagValue(4, values.length, bytes.array());
    }

    static TagValue doubles(double... values) {
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
      bytes.asDoubleBuffer().put(values);
      return new TagValue(12, values.length, bytes.array());
    }
  }
}
