package transit.formats.grids;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import transit.api.InputException;
import transit.api.format.Grid;
import transit.formats.text.InputFile;

/** Finds the files that GDAL would read beside a grid. */
public record Sidecars(Path grid) {
  /** Returns the file whose name is the grid's and an ending, such as {@code depth.tif.msk}. */
  Optional<Path> withEnding(String ending) {
    String name = String.valueOf(grid.getFileName());
    return find(name, ending).or(() -> find(unzipped(), ending));
  }

  /** Returns the file with another extension in place of the grid's, such as {@code depth.prj}. */
  Optional<Path> withExtension(String extension) {
    return find(unzipped().replaceFirst("\\.[^.]*$", ""), extension);
  }

  /** Returns the world file: for {@code .tif}, one that ends in tfw, tifw or wld. */
  Optional<Path> worldFile() {
    String own = unzipped().substring(unzipped().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    String ends = own.length() < 2 ? own : own.charAt(0) + own.substring(own.length() - 1);
    return Stream.of("." + ends + "w", "." + own + "w", ".wld")
        .flatMap(extension -> withExtension(extension).stream())
        .findFirst();
  }

  /** Reads a world file: four steps, then the centre of the first cell. */
  static Grid.Placement placement(Path worldFile) {
    List<Double> terms =
        Arrays.stream(InputFile.text(worldFile).strip().split("\\s+", -1))
            .limit(6)
            .flatMap(term -> GdalMetadata.number(worldFile, term).stream())
            .toList();
    if (terms.size() < 6) {
      throw new InputException(worldFile.toString(), "", "a world file must hold six numbers");
    }
    return new Grid.Placement(
        terms.get(4) - (terms.get(0) + terms.get(2)) / 2,
        terms.get(0),
        terms.get(2),
        terms.get(5) - (terms.get(1) + terms.get(3)) / 2,
        terms.get(1),
        terms.get(3));
  }

  private String unzipped() {
    return String.valueOf(grid.getFileName()).replaceFirst("(?i)\\.gz$", "");
  }

  /** Files that came from Windows may differ in letter case. */
  private Optional<Path> find(String stem, String ending) {
    Path exact = grid.resolveSibling(stem + ending);
    if (Files.isRegularFile(exact)) {
      return Optional.of(exact);
    }
    String[] names = grid.toAbsolutePath().resolveSibling(".").toFile().list();
    return Stream.ofNullable(names)
        .flatMap(Arrays::stream)
        .filter((stem + ending)::equalsIgnoreCase)
        .sorted()
        .map(grid::resolveSibling)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** Returns the files beside a grid that could change how it is read, without reading it. */
  public static List<Path> of(Path grid) {
    Sidecars beside = new Sidecars(grid);
    return Stream.of(
            beside.withEnding(".aux.xml").filter(Sidecars::matters),
            beside.withEnding(".msk"),
            beside.withExtension(".prj"),
            beside.worldFile())
        .flatMap(Optional::stream)
        .toList();
  }

  private static boolean matters(Path aux) {
    try {
      return matters(GdalMetadata.read(aux));
    } catch (InputException unreadable) {
      return true;
    }
  }

  /** Returns whether an .aux.xml file holds more than statistics. */
  static boolean matters(GdalMetadata aux) {
    return !(aux.coordinateSystem() + aux.unit()).isEmpty()
        || aux.placement().isPresent()
        || aux.noData().isPresent()
        || aux.scaling().isScaled()
        || aux.hasAlpha();
  }
}
