package transit.study.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import transit.api.Context;
import transit.api.InputException;

/**
 * A study's file, open for adding rows. Each row is on the disk before the next is written, and the
 * file is locked, so a crash loses at most the row in hand and no row is written twice.
 * Thread-safe.
 */
final class StudyFile implements AutoCloseable {
  /** Closing any second handle to a file drops this process's lock, so none may be opened. */
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final Path realPath;
  private final RandomAccessFile storage;
  private final Map<RunKey, StudyRow> rows = new LinkedHashMap<>();
  private long soundBytes;

  private StudyFile(Path file, Path realPath, RandomAccessFile storage) {
    this.file = file;
    this.realPath = realPath;
    this.storage = storage;
  }

  /** Opens a file, or creates it. A file with rows is not changed until another is added. */
  static synchronized StudyFile open(Path file, Context context) {
    refuseIfOpen(file);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(file.toString(), "", "is not an ordinary file");
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw new InputException(
          file.toString(), "", "cannot be written: there is no folder " + folder);
    }
    StudyFile opened = null;
    try {
      RandomAccessFile storage = new RandomAccessFile(file.toFile(), "rw");
      opened = new StudyFile(file, file.toRealPath(), storage);
      opened.lock(context);
      opened.load();
      return opened;
    } catch (IOException | InputException e) {
      if (opened != null) {
        opened.close();
      }
      throw e instanceof InputException refusal ? refusal : failure(file, "written", e);
    }
  }

  /** Returns the rows of a file, which another process may still be writing. */
  static List<StudyRow> read(Path file, Context context) {
    refuseIfOpen(file);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file.toString(), "", Files.exists(file) ? "is not an ordinary file" : "no such file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(StudyText.MOST_BYTES + 1);
      StudyText text = StudyText.parse(file, bytes);
      if (text.soundBytes() < bytes.length) {
        context.warn(file + ": the last line is cut short, and is left out");
      }
      return text.rows();
    } catch (IOException e) {
      throw failure(file, "read", e);
    }
  }

  synchronized Map<RunKey, StudyRow> rows() {
    return new LinkedHashMap<>(rows);
  }

  synchronized void add(StudyRow row) {
    try {
      append(row.line());
      rows.put(row.key(), row);
    } catch (IOException e) {
      throw failure(file, "written", e);
    }
  }

  @Override
  public synchronized void close() {
    try {
      storage.close();
    } catch (IOException e) {
      throw failure(file, "written", e);
    } finally {
      OPEN.remove(realPath);
    }
  }

  /** Writes a line in place of whatever a crash or a full disk left after the last whole one. */
  private void append(String line) throws IOException {
    storage.setLength(soundBytes);
    storage.seek(Math.max(0, soundBytes - 1));
    String start = soundBytes == 0 || storage.read() == '\n' ? "" : "\n";
    storage.write((start + line + "\n").getBytes(StandardCharsets.UTF_8));
    storage.getFD().sync();
    soundBytes = storage.length();
  }

  private void lock(Context context) {
    OPEN.add(realPath);
    try {
      if (storage.getChannel().tryLock() == null) {
        throw inUse(file);
      }
    } catch (IOException e) {
      context.warn(file + ": this file system has no locks, so let no other study write the file");
    }
  }

  private void load() throws IOException {
    byte[] bytes = new byte[(int) Math.min(storage.length(), StudyText.MOST_BYTES + 1L)];
    storage.readFully(bytes);
    StudyText text = StudyText.parse(file, bytes);
    text.rows().forEach(row -> rows.putIfAbsent(row.key(), row));
    soundBytes = text.soundBytes();
    if (soundBytes == 0) {
      append(StudyRow.HEADER);
    }
  }

  private static void refuseIfOpen(Path file) {
    try {
      if (Files.exists(file) && OPEN.contains(file.toRealPath())) {
        throw inUse(file);
      }
    } catch (IOException e) {
      throw failure(file, "read", e);
    }
  }

  private static InputException inUse(Path file) {
    return new InputException(
        file.toString(), "", "another study is writing it; give each study or shard its own --out");
  }

  private static InputException failure(Path file, String verb, Exception cause) {
    return new InputException(file.toString(), "", "cannot be " + verb + ": " + cause.getMessage());
  }
}
