package transit.formats.scenario;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Names data files by their paths from the folder of the file that refers to them. */
record RelativePaths(Path folder) {
  /** Returns the paths from a file's folder; if the file is a link, from that of its target. */
  static RelativePaths beside(Path file) {
    return new RelativePaths(
        (Files.isSymbolicLink(file) ? real(file) : file).toAbsolutePath().resolveSibling(""));
  }

  /**
   * Returns the way to a file, with forward slashes. It goes through linked folders as the user did
   * where that climbs least, so that a project with a link to its data can be moved.
   */
  String to(Path file) {
    Path target = inRealFolder(file);
    return Stream.of(file.toAbsolutePath().normalize(), target)
        .flatMap(
            path ->
                Stream.of(folder.toAbsolutePath().normalize(), real(folder))
                    .filter(base -> base.getRoot().equals(path.getRoot()))
                    .map(base -> base.relativize(path)))
        .filter(way -> inRealFolder(real(folder).resolve(way)).equals(target))
        .min(Comparator.comparingInt(RelativePaths::climbs))
        // On Windows there is no way from one drive to another.
        .orElse(target)
        .toString()
        .replace(File.separatorChar, '/');
  }

  /** Returns a file's absolute path with the links among its folders followed, but not its own. */
  static Path inRealFolder(Path file) {
    Path absolute = file.toAbsolutePath();
    Path parent = absolute.getParent();
    return parent == null ? absolute : real(parent).resolve(absolute.getFileName());
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return inRealFolder(path).normalize();
    }
  }

  private static int climbs(Path way) {
    int climbs = 0;
    while (climbs < way.getNameCount() && way.getName(climbs).toString().equals("..")) {
      climbs++;
    }
    return climbs;
  }
}
