package transit.formats.shapefile;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import transit.api.InputException;
import transit.formats.text.InputFile;

/** One of the files that make up a shapefile. */
final class ShapefilePart {
  private final Path path;
  private final byte[] bytes;

  ShapefilePart(Path path, byte[] bytes) {
    this.path = path;
    this.bytes = bytes;
  }

  Path path() {
    return path;
  }

  /** Its bytes, which must not be changed. */
  byte[] bytes() {
    return bytes;
  }

  /** Returns a new view of its bytes, in which numbers are little-endian. */
  ByteBuffer buffer() {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Its text, which may be empty. */
  String text() {
    return new String(bytes, StandardCharsets.ISO_8859_1).isBlank()
        ? ""
        : InputFile.text(path, bytes).strip();
  }

  InputException error(String place, String cause) {
    return new InputException(path.toString(), place, cause);
  }
}
