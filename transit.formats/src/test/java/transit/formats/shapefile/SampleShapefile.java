package transit.formats.shapefile;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Writes a small shapefile, with the columns NAME and DEPTH. */
final class SampleShapefile {
  static final String WGS84 =
      "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";

  private final int type;
  private final ByteBuffer shp = buffer().position(100);
  private final ByteBuffer shx = buffer().position(100);
  private final ByteBuffer dbf = buffer().position(97);
  private int records;

  SampleShapefile(int type) {
    this.type = type;
  }

  /** Returns a square ring, which runs clockwise if its side is positive. */
  static double[] square(double x, double y, double side) {
    double up = Math.max(side, 0);
    double across = Math.max(-side, 0);
    return new double[] {
      x, y, x + across, y + up, x + up + across, y + up + across, x + up, y + across, x, y
    };
  }

  /** Adds a record. A name that begins with a star is deleted, and no parts are a null shape. */
  SampleShapefile add(String name, int depth, double[]... parts) {
    int start = shp.position();
    shp.putInt(Integer.reverseBytes(++records)).putInt(0).putInt(parts.length == 0 ? 0 : type);
    if (parts.length > 0 && type % 10 != 1) {
      shp.put(new byte[32])
          .putInt(parts.length)
          .putInt(Arrays.stream(parts).mapToInt(part -> part.length / 2).sum());
      for (int part = 0, first = 0; part < parts.length; first += parts[part++].length / 2) {
        shp.putInt(first);
      }
    }
    Arrays.stream(parts).flatMapToDouble(Arrays::stream).forEach(shp::putDouble);
    shp.putInt(start + 4, words(shp.position() - start - 8));
    shx.putInt(words(start)).putInt(shp.getInt(start + 4));
    dbf.put(
        String.format(Locale.ROOT, "%s%-12s%4d.000", name.startsWith("*") ? "*" : " ", name, depth)
            .getBytes(StandardCharsets.ISO_8859_1));
    return this;
  }

  /** Returns the files by their names, which may be changed. */
  Map<String, byte[]> files(String stem) {
    dbf.put(0, (byte) 3).putInt(4, records).putShort(8, (short) 97).putShort(10, (short) 21);
    dbf.put(32, ascii("NAME")).put(43, (byte) 'C').put(48, (byte) 12);
    dbf.put(64, ascii("DEPTH")).put(75, (byte) 'N').put(80, (byte) 8).put(96, (byte) 13);
    return new TreeMap<>(
        Map.of(
            stem + ".shp",
            finished(shp),
            stem + ".shx",
            finished(shx),
            stem + ".dbf",
            written(dbf),
            stem + ".prj",
            ascii(WGS84)));
  }

  static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  private byte[] finished(ByteBuffer file) {
    file.putInt(0, Integer.reverseBytes(9994))
        .putInt(24, words(file.position()))
        .putInt(28, 1000)
        .putInt(32, type);
    return written(file);
  }

  private static byte[] written(ByteBuffer file) {
    byte[] bytes = new byte[file.position()];
    file.get(0, bytes);
    return bytes;
  }

  private static int words(int bytes) {
    return Integer.reverseBytes(bytes / 2);
  }

  private static ByteBuffer buffer() {
    return ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);
  }
}
