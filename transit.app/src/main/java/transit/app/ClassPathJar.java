package transit.app;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.framework.connect.ConnectContent;

/** The content of a bundle whose jar is on the class path. */
final class ClassPathJar implements ConnectContent {
  private final ZipFile zip;
  private final List<String> names = new ArrayList<>();

  ClassPathJar(Path jar) throws IOException {
    zip = new ZipFile(jar.toFile());
  }

  @Override
  public Optional<ClassLoader> getClassLoader() {
    return Optional.of(ClassLoader.getSystemClassLoader());
  }

  /** None, so that Felix reads the manifest. */
  @Override
  public Optional<Map<String, String>> getHeaders() {
    return Optional.empty();
  }

  /** SCR asks for them all once for each component. */
  @Override
  public synchronized Iterable<String> getEntries() {
    if (names.isEmpty()) {
      zip.stream().forEach(entry -> names.add(entry.getName()));
    }
    return names;
  }

  @Override
  public Optional<ConnectEntry> getEntry(String path) {
    return Optional.ofNullable(zip.getEntry(path)).map(entry -> new ZippedEntry(zip, entry));
  }

  @Override
  public void open() {
    // It is open already: Felix asks for new content each time.
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private record ZippedEntry(ZipFile zip, ZipEntry entry) implements ConnectEntry {
    @Override
    public String getName() {
      return entry.getName();
    }

    @Override
    public long getContentLength() {
      return entry.getSize();
    }

    /** The jar's time, since the entry's would need the time zones, which are slow to load. */
    @Override
    public long getLastModified() {
      return new File(zip.getName()).lastModified();
    }

    @Override
    public InputStream getInputStream() throws IOException {
      return zip.getInputStream(entry);
    }
  }
}
