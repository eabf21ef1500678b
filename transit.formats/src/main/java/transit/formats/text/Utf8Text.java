package transit.formats.text;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * The text of a file as UTF-8, which for a long file takes a quarter of the memory that decoding it
 * does. It reads as {@link InputFile#text} would.
 */
public final class Utf8Text {
  private static final int BYTE_ORDER_MARK = 3;
  private static final int CONTROL_Z = 0x1A;

  private final byte[] bytes;

  private Utf8Text(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Reads a file, in any encoding that {@link InputFile} knows. */
  public static Utf8Text read(Path file) {
    return of(file, InputFile.bytes(file));
  }

  /** Takes bytes that came from a file. */
  public static Utf8Text of(Path file, byte[] bytes) {
    boolean marked =
        bytes.length > BYTE_ORDER_MARK
            && new String(bytes, 0, BYTE_ORDER_MARK, StandardCharsets.UTF_8).equals("\uFEFF");
    Utf8Text text =
        new Utf8Text(marked ? Arrays.copyOfRange(bytes, BYTE_ORDER_MARK, bytes.length) : bytes);
    return text.isClean()
        ? text
        : new Utf8Text(InputFile.text(file, bytes).getBytes(StandardCharsets.UTF_8));
  }

  /** Whether it is valid, begins with ASCII, and holds none of the characters that are dropped. */
  private boolean isClean() {
    for (byte one : bytes) {
      if ((one >= 0 && one < '\b') || one == CONTROL_Z) {
        return false;
      }
    }
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(1 << 12);
    while (decoder.decode(in, out, true).isOverflow()) {
      out.clear();
    }
    return !in.hasRemaining() && start() < bytes.length && bytes[start()] > 0;
  }

  /** The index of the first byte that is not white space. */
  private int start() {
    int start = 0;
    while (start < bytes.length && bytes[start] >= 0 && bytes[start] <= ' ') {
      start++;
    }
    return start;
  }

  /** Returns whether the first character other than white space is an ASCII one. */
  public boolean beginsWith(char first) {
    return start() < bytes.length && bytes[start()] == first;
  }

  /** The length in bytes. */
  public int length() {
    return bytes.length;
  }

  /** Returns the text between two offsets in bytes. */
  public String part(int from, int to) {
    return new String(bytes, from, to - from, StandardCharsets.UTF_8);
  }

  public InputStream stream() {
    return new ByteArrayInputStream(bytes);
  }

  /** Returns the characters from the first that is not white space. */
  public Reader stripped() {
    return new InputStreamReader(
        new ByteArrayInputStream(bytes, start(), bytes.length - start()), StandardCharsets.UTF_8);
  }

  @Override
  public String toString() {
    return part(0, bytes.length);
  }
}
