package transit.formats.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import transit.api.InputException;
import transit.formats.json.Json;
import transit.support.text.Suggestions;

/**
 * The files that a scenario refers to. They are saved by relative path and SHA-256 hash, and found
 * again by that path or, when something has moved, wherever else a file with the hash is likely.
 */
final class DataFiles {
  private DataFiles() {}

  /** Returns the file that a path in a scenario names, or where it should be if it is missing. */
  static Path locate(Json node, String path, String hash) {
    return locate(node, path, hash, file -> List.of());
  }

  /** Locates a file whose hash takes in the sidecars that a function finds for it. */
  static Path locate(Json node, String path, String hash, Function<Path, List<Path>> sidecars) {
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
    // A plan may be opened through a link, and one printed as JSON names its data from where it
    // ran.
    candidates.add(RelativePaths.beside(node.file()).folder().resolve(typed(node, slashed)));
    candidates.add(typed(node, slashed));
    List<Path> present = distinctFiles(candidates);
    if (present.equals(List.of(named))) {
      return named;
    }
    for (Path file : present) {
      String own = hash(file);
      if (own.equalsIgnoreCase(hash) || matches(hash, own, sidecars.apply(file))) {
        return file;
      }
    }
    return named;
  }

  /** Returns the file that a value names, which must exist. */
  static Path existing(Json path, String hash) {
    return existing(path, locate(path, path.text(), hash));
  }

  /** Returns the file that was located for a value, which must exist. */
  static Path existing(Json path, Path file) {
    if (!Files.exists(file) || path.text().isBlank()) {
      throw path.error("no such file: " + file);
    }
    return file;
  }

  /**
   * Returns the path under which a file is kept until it is saved. Links are left as they are,
   * since sidecars lie beside the link.
   */
  static String savedPath(Path file) {
    return file.toAbsolutePath().toString();
  }

  private static List<Path> distinctFiles(List<Path> paths) {
    Set<Path> seen = new HashSet<>();
    return paths.stream()
        .filter(path -> Files.isRegularFile(path) && seen.add(RelativePaths.inRealFolder(path)))
        .toList();
  }

  /** Returns the SHA-256 hash of a file as it lies on disk, in hexadecimal. */
  static String hash(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = sha256();
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        digest.update(buffer, 0, count);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException e) {
      throw new InputException(
          file.toString(), "", Files.isDirectory(file) ? "it is a folder" : "cannot be read");
    }
  }

  /** Returns a file's own hash, or with sidecars the hash of its own followed by theirs. */
  static String hash(String own, List<Path> sidecars) {
    if (sidecars.isEmpty()) {
      return own;
    }
    String all =
        own + sidecars.stream().map(DataFiles::hash).sorted().collect(Collectors.joining());
    return HexFormat.of().formatHex(sha256().digest(all.getBytes(StandardCharsets.US_ASCII)));
  }

  /** Returns whether a saved hash is that of a file, given by its own hash, and its sidecars. */
  static boolean matches(String saved, String own, List<Path> sidecars) {
    // Release 1.0.0 read a grid's .prj file, but left it out of the hash.
    boolean uncounted = sidecars.stream().allMatch(file -> file.toString().matches("(?i).*\\.prj"));
    return saved.equalsIgnoreCase(hash(own, sidecars))
        || (uncounted && saved.equalsIgnoreCase(own));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  /** Returns the warning for a file whose hash is not the saved one. */
  static String changed(Path file) {
    return file.getFileName()
        + " has changed since it was saved with its hash; it is used as it is now";
  }

  private static Path resolve(Json node, String path) {
    return node.file().resolveSibling(typed(node, path));
  }

  private static Path typed(Json node, String path) {
    try {
      return Path.of(path);
    } catch (InvalidPathException e) {
      throw node.error(Suggestions.quote(path) + " cannot be the name of a file");
    }
  }
}
