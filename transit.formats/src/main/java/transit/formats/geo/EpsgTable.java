package transit.formats.geo;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The systems of the EPSG dataset as Proj4J carries them, and what {@code bench/crs/sweep.py} found
 * when it compared each with PROJ. Read when first needed.
 */
final class EpsgTable {
  /** A system's name, such as "ED50 / UTM zone 31N", and its PROJ string. */
  record Definition(String name, String parameters) {
    /** The name of its geographic system, which stands for the datum. */
    String datum() {
      return name.split(" / | \\+ ", 2)[0];
    }
  }

  private static final String DEFINITIONS = resource("/proj4/nad/epsg");
  private static final String FINDINGS = resource("sweep-findings.txt");

  /** What ESRI and later versions of the dataset call a datum, by the table's own word for it. */
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("northamerican(datum)?", "nad"),
          Map.entry("european(datum)?(?=\\d)", "ed"),
          Map.entry("southamerican(datum)?", "sad"),
          Map.entry("provisionalsamerican", "psad"),
          Map.entry("australian(?=\\d)", "agd"),
          Map.entry("newzealand(?=\\d)", "nzgd"),
          Map.entry("worldgeodeticsystem", "wgs"),
          Map.entry("deutscheshauptdreiecksnetz", "dhdn"),
          Map.entry("ordnancesurveyofgreatbritain", "osgb"),
          Map.entry("europeanterrestrialreferencesystem|etrf", "etrs"),
          Map.entry("chinageodeticcoordinatesystem", "cgcs"),
          Map.entry("(?<=rgf93)v\\d|ensemble$", ""));

  private static final Map<String, String> KEYS = new ConcurrentHashMap<>();

  private EpsgTable() {}

  static Optional<Definition> ofCode(int code) {
    int at = DEFINITIONS.indexOf("\n<" + code + "> ");
    return at < 0 ? Optional.empty() : Optional.of(definitionAt(at));
  }

  /** Returns the geographic systems with a name, however a program spells it. */
  static List<Definition> geographic(String name) {
    String wanted = key(name);
    List<Definition> found = new ArrayList<>();
    for (int at = DEFINITIONS.indexOf("+proj=longlat");
        at >= 0;
        at = DEFINITIONS.indexOf("+proj=longlat", at + 1)) {
      Definition definition = definitionAt(DEFINITIONS.lastIndexOf('\n', at));
      if (KEYS.computeIfAbsent(definition.name(), EpsgTable::key).equals(wanted)) {
        found.add(definition);
      }
    }
    return found;
  }

  /** Returns whether a PROJ string of the table misstates what the code means. */
  static boolean misstates(int code) {
    return FINDINGS.contains("\ncode\t" + code + "\t");
  }

  /** Returns the most metres by which a datum's one shift was found to miss, if over 5. */
  static OptionalInt roughness(String datum) {
    Matcher line =
        Pattern.compile("\ndatum\t" + Pattern.quote(datum) + "\t(\\d+)").matcher(FINDINGS);
    return line.find() ? OptionalInt.of(Integer.parseInt(line.group(1))) : OptionalInt.empty();
  }

  /** Returns a name without ESRI's prefixes, its punctuation, and the century of its year. */
  static String key(String name) {
    String key =
        name.toLowerCase(Locale.ROOT)
            .replaceFirst("^(gcs|d)_", "")
            .replace("+", "plus")
            .replaceAll("[^a-z0-9]", "")
            .replaceAll("(?<!\\d)19(?=\\d\\d)", "");
    for (Map.Entry<String, String> synonym : SYNONYMS.entrySet()) {
      key = key.replaceAll(synonym.getKey(), synonym.getValue());
    }
    return key;
  }

  /** Each is a line "# name", and after the line break at this index "<code> parameters <>". */
  private static Definition definitionAt(int at) {
    return new Definition(
        DEFINITIONS.substring(DEFINITIONS.lastIndexOf('\n', at - 1) + 2, at).strip(),
        DEFINITIONS
            .substring(DEFINITIONS.indexOf('>', at) + 1, DEFINITIONS.indexOf("<>", at))
            .strip());
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(EpsgTable.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
