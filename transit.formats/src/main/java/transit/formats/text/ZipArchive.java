package transit.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import transit.api.InputException;
import transit.support.text.Suggestions;

/** The files in a zip archive, read within a limit. Nothing is ever unpacked onto the disk. */
public final class ZipArchive implements AutoCloseable {
  /** Deflate cannot pack more bytes than this into one. */
  private static final int MOST_RATIO = 1040;

  private final Path file;
  private final ZipFile zip;
  private final int mostMegabytes;
  private final Map<String, ZipEntry> entries = new TreeMap<>();
  private long unpacked;

  /** Opens an archive, from which no more than so many megabytes may be read in all. */
  public ZipArchive(Path file, int mostMegabytes) {
    this.file = file;
    this.mostMegabytes = mostMegabytes;
    zip = open(file);
    try {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName().replace('\\', '/');
        // macOS adds a second file for each, with the same extension.
        if (!name.endsWith("/")
            && !name.matches("(?s)(.*/)?(__MACOSX/|\\._).*")
            && entries.put(name, entry) != null) {
          throw new InputException(
              file.toString(), "", "holds " + Suggestions.quote(name) + " twice");
        }
      }
    } catch (IllegalArgumentException e) {
      close();
      throw damaged(file);
    } catch (InputException e) {
      close();
      throw e;
    }
  }

  /** Returns whether a file begins as an archive does. */
  public static boolean is(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return in.read() == 'P' && in.read() == 'K' && in.read() < ' ';
    } catch (IOException e) {
      // Whatever reads it next says why it cannot.
      return false;
    }
  }

  /** The paths of its files, in alphabetical order. */
  public List<String> names() {
    return List.copyOf(entries.keySet());
  }

  /** Returns the paths of its files with an extension, in any letter case. */
  public List<String> names(String extension) {
    return names().stream()
        .filter(name -> name.toLowerCase(Locale.ROOT).endsWith("." + extension))
        .toList();
  }

  /** Returns the content of one of its {@link #names()}. */
  public byte[] bytes(String name) {
    ZipEntry entry = Objects.requireNonNull(entries.get(name));
    long size = entry.getSize();
    if (size < 0 || size / MOST_RATIO > file.toFile().length()) {
      throw damaged(file);
    }
    unpacked += size;
    if (unpacked > mostMegabytes * 1_000_000L) {
      throw new InputException(
          file.toString(), "", "unpacks to more than the limit of " + mostMegabytes + " MB");
    }
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      byte[] bytes = new byte[(int) size];
      if (in.readNBytes(bytes, 0, bytes.length) < size
          || in.read() >= 0
          || in.getChecksum().getValue() != entry.getCrc()) {
        throw damaged(file);
      }
      return bytes;
    } catch (IOException e) {
      throw damaged(file);
    }
  }

  /** Returns what stands for one of its files in messages: a path through the archive. */
  public Path path(String name) {
    return Path.of(file + "/" + name.replaceAll("[^ -~]|[:*?\"<>|]", "_"));
  }

  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ZipFile open(Path file) {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      // This throws the usual message.
      InputFile.bytes(file);
    }
    try {
      return new ZipFile(file.toFile());
    } catch (IOException | IllegalArgumentException notUtf8) {
      try {
        // Windows writes names in a code page of its own, and does not say so.
        return new ZipFile(file.toFile(), Charset.forName("IBM437"));
      } catch (IOException | IllegalArgumentException e) {
        throw damaged(file);
      }
    }
  }

  private static InputException damaged(Path file) {
    return new InputException(
        file.toString(), "", "is a damaged, incomplete or encrypted zip archive, or is not one");
  }
}
