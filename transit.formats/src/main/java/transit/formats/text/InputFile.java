package transit.formats.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import transit.api.InputException;

/** Reads whole files: it holds them to a size, unzips them and finds the encoding. */
public final class InputFile {
  /** The most that a file may hold, unpacked, in megabytes. */
  public static final int MOST_MEGABYTES = 200;

  private static final int MOST_BYTES = MOST_MEGABYTES * 1_000_000;

  /** Enough of a file to tell binary data, or UTF-16 without a byte-order mark. */
  private static final int SNIFFED_BYTES = 400;

  private InputFile() {}

  /** Returns the content, unpacked if it is gzipped. */
  public static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw error(file, "is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > MOST_BYTES) {
        throw tooLarge(file);
      }
      byte[] bytes = readWithinLimit(file, in);
      return startsWith(bytes, 0x1F, 0x8B) ? gunzip(file, bytes) : bytes;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Returns the error, to throw, for a failure to read a file. */
  public static InputException unreadable(Path file, IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return error(file, "no such file");
    }
    return error(
        file,
        failure instanceof AccessDeniedException
            ? "no permission to read it"
            : "cannot be read: " + failure.getMessage());
  }

  /** Returns the text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252. */
  public static String text(Path file) {
    return text(file, bytes(file));
  }

  /** Returns the text in bytes that came from a file. */
  public static String text(Path file, byte[] bytes) {
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw error(file, "is a workbook or an archive; save the sheet as CSV, or unpack it");
    }
    ForeignFormats.refuseAsFeatures(file, bytes);
    String text = decode(bytes);
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\uFEFF') {
      start++;
    }
    // Some programs pad text with NULs or end it with a Ctrl-Z.
    text = text.substring(start).replace("\0", "").replace("\u001A", "");
    if (text.chars().limit(SNIFFED_BYTES).anyMatch(c -> c < '\b')) {
      throw error(file, "is not a text file");
    }
    if (text.isBlank()) {
      throw error(file, "is empty");
    }
    return text;
  }

  private static String decode(byte[] bytes) {
    Charset wide = wideEncoding(bytes);
    if (wide != null) {
      return new String(bytes, wide);
    }
    // A byte that is not UTF-8 is Windows-1252; files that two programs have edited mix them.
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (utf8.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
    }
    return out.flip().toString();
  }

  private static @Nullable Charset wideEncoding(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    // Without a mark, UTF-16 shows as a zero in every other byte of digits and punctuation.
    int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < sniffed; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (startsWith(bytes, 0xFF, 0xFE) || (zeros[1] > sniffed / 4 && zeros[0] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || (zeros[0] > sniffed / 4 && zeros[1] == 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  private static byte[] gunzip(Path file, byte[] packed) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      return readWithinLimit(file, in);
    } catch (IOException e) {
      throw error(file, "is a damaged or incomplete gzip file");
    }
  }

  private static byte[] readWithinLimit(Path file, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw tooLarge(file);
    }
    return bytes;
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    for (int i = 0; i < start.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != start[i]) {
        return false;
      }
    }
    return true;
  }

  private static InputException tooLarge(Path file) {
    return error(file, "is larger than the limit of " + MOST_MEGABYTES + " MB");
  }

  private static InputException error(Path file, String cause) {
    return new InputException(file.toString(), "", cause);
  }
}
