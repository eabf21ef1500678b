package transit.formats.grids;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The units of length in the EPSG dataset, and the systems that use each. Read when first needed.
 */
final class EpsgUnits {
  private static final List<String[]> ROWS = rows();

  private EpsgUnits() {}

  /** Returns the metres in the unit with a code, if it is a known length. */
  static Optional<Double> unit(int code) {
    return metres("unit", code);
  }

  /** Returns the metres in the unit of a projected system. */
  static double projected(int code) {
    return metres("projected", code).orElse(1.0);
  }

  /** Returns the metres in the unit of a vertical or compound system; negative for depths. */
  static Optional<Double> vertical(int code) {
    return metres("vertical", code);
  }

  private static Optional<Double> metres(String kind, int code) {
    return ROWS.stream()
        .filter(row -> row[0].equals(kind))
        .filter(row -> Arrays.stream(row).skip(2).anyMatch(codes -> holds(codes, code)))
        .map(row -> Double.valueOf(row[1]))
        .findFirst();
  }

  private static boolean holds(String codes, int code) {
    String[] ends = codes.split("-", 2);
    return code >= Integer.parseInt(ends[0]) && code <= Integer.parseInt(ends[ends.length - 1]);
  }

  private static List<String[]> rows() {
    try (InputStream in =
        Objects.requireNonNull(EpsgUnits.class.getResourceAsStream("epsg-units.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.split(" ", -1))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
