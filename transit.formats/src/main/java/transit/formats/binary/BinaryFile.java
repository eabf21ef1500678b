package transit.formats.binary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import transit.api.InputException;
import transit.formats.text.InputFile;

/** A file that is read in parts, and is open only during a read. A gzipped one is held unpacked. */
public final class BinaryFile {
  private final Path path;
  private final long size;
  private final byte @Nullable [] unpacked;

  private BinaryFile(Path path, long size, byte @Nullable [] unpacked) {
    this.path = path;
    this.size = size;
    this.unpacked = unpacked;
  }

  /** Returns the file at a path. */
  public static BinaryFile of(Path path) {
    if (Files.isRegularFile(path)) {
      try {
        BinaryFile file = new BinaryFile(path, Files.size(path), null);
        if (!file.head(2).equals("\037\213")) {
          return file;
        }
      } catch (IOException e) {
        throw InputFile.unreadable(path, e);
      }
    }
    byte[] bytes = InputFile.bytes(path);
    return new BinaryFile(path, bytes.length, bytes);
  }

  public Path path() {
    return path;
  }

  public long size() {
    return size;
  }

  /** The whole content, if it had to be unpacked. */
  public Optional<ByteBuffer> unpacked() {
    return Optional.ofNullable(unpacked).map(ByteBuffer::wrap);
  }

  /** Returns at most so many of the first bytes, one to a character. */
  public String head(int length) {
    return new String(read(0, Math.min(length, size)).array(), StandardCharsets.ISO_8859_1);
  }

  /** Returns a big-endian copy of some bytes, and refuses any that lie past the end. */
  public ByteBuffer read(long offset, long length) {
    if (offset < 0 || length < 0 || length > Integer.MAX_VALUE || offset > size - length) {
      throw cutShort();
    }
    if (unpacked != null) {
      return ByteBuffer.wrap(Arrays.copyOfRange(unpacked, (int) offset, (int) (offset + length)));
    }
    ByteBuffer bytes = ByteBuffer.allocate((int) length);
    try (FileChannel channel = FileChannel.open(path)) {
      while (bytes.hasRemaining()) {
        if (channel.read(bytes, offset + bytes.position()) < 0) {
          throw cutShort();
        }
      }
    } catch (IOException e) {
      throw InputFile.unreadable(path, e);
    }
    return bytes.flip();
  }

  /** Returns the error, to throw, for content that lies past the end. */
  public InputException cutShort() {
    return damaged("it refers to data past its end, so it may have been cut short");
  }

  /** Returns an error, to throw, for content that breaks the rules of its format. */
  public InputException damaged(String cause) {
    return error("is damaged: " + cause);
  }

  /** Returns an error, to throw, about the whole file. */
  public InputException error(String cause) {
    return new InputException(path.toString(), "", cause);
  }

  /** Returns what a zlib stream holds, up to a length; refuses a damaged stream. */
  public byte[] inflate(byte[] packed, int length) {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      byte[] bytes = in.readNBytes(length);
      // Reading on to the end has the checksum tested.
      in.readNBytes(1);
      return bytes;
    } catch (IOException e) {
      throw damaged("a compressed block cannot be unpacked");
    }
  }
}
