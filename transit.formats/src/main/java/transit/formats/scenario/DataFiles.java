package transit.formats.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import transit.api.InputException;
import transit.formats.json.Json;
import transit.support.text.Suggestions;

/**
 * The files that a scenario refers to. They are saved by absolute path and SHA-256 hash, and found
 * again by that path or, when a folder has moved, beside the file that refers to them.
 */
final class DataFiles {
  private DataFiles() {}

  /** Returns the file that a path in a scenario names, or where it should be if it is missing. */
  static Path locate(Json node, String path, String hash) {
    Path named = resolve(node, path);
    // A path typed on Windows should work anywhere.
    String slashed = path.replace('\\', '/');
    if (hash.isEmpty()) {
      return Files.exists(named) ? named : resolve(node, slashed);
    }
    List<Path> candidates = new ArrayList<>(List.of(named));
    for (int slash = slashed.indexOf('/'); slash >= 0; slash = slashed.indexOf('/', slash + 1)) {
      candidates.add(resolve(node, slashed.substring(slash + 1)));
    }
    return candidates.stream()
        .filter(file -> Files.isRegularFile(file) && hash(file).equalsIgnoreCase(hash))
        .findFirst()
        .orElse(named);
  }

  /** Returns the file that a value names, which must exist. */
  static Path existing(Json path, String hash) {
    Path file = locate(path, path.text(), hash);
    if (!Files.exists(file) || path.text().isBlank()) {
      throw path.error("no such file: " + file);
    }
    return file;
  }

  /** Returns the path under which a file is saved. */
  static String savedPath(Path file) {
    try {
      return file.toRealPath().toString();
    } catch (IOException e) {
      return file.toAbsolutePath().toString();
    }
  }

  /** Returns the SHA-256 hash of a file as it lies on disk, in hexadecimal. */
  static String hash(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        digest.update(buffer, 0, count);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException e) {
      throw new InputException(file.toString(), "", "cannot be read");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  /** Returns the warning for a file whose hash is not the saved one. */
  static String changed(Path file) {
    return file + " has changed since it was saved with its hash; it is used as it is now";
  }

  private static Path resolve(Json node, String path) {
    try {
      return node.file().resolveSibling(path);
    } catch (InvalidPathException e) {
      throw node.error(Suggestions.quote(path) + " cannot be the name of a file");
    }
  }
}
