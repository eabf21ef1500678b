package transit.formats.sensors;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import transit.api.InputException;
import transit.api.ModelSpec;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.Unit;
import transit.api.format.Table;
import transit.formats.json.Json;
import transit.formats.json.JsonTree;
import transit.support.table.Columns;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/**
 * Gives the sensors of a list their own settings, by column. A column counts if the entry's {@code
 * columns} names it, or if its header is the name of a setting and its cells look like that
 * setting. Lists hold much else, so a column in doubt is passed over with a warning.
 */
final class SettingColumns {
  /** The settings that any model may have, each with a value of its kind. */
  private static final Map<String, Object> COMMON =
      Map.of("maxRange", Double.NaN, "fieldOfView", Double.NaN, "overLand", false);

  /** A shapefile cuts each header to this length. */
  private static final int CUT_HEADER = 10;

  /** Bare ranges that are all this many times the model's are likelier metres than km. */
  private static final double LIKELY_METRES = 100;

  private static final Pattern TRUE = Pattern.compile("(?i)true|yes|[ty1]");
  private static final Pattern FALSE = Pattern.compile("(?i)false|no|[fn0]");
  private static final Pattern FIGURE = Pattern.compile("[-+−]?[.,]?\\d.*");

  private final Listing listing;
  private final Table table;
  private final List<Sensor> sensors;
  private final List<Integer> rows;

  /** For each model, the settings that a cell could give, and the values that they have now. */
  private final Map<String, Map<String, Object>> known = new HashMap<>();

  private final Set<String> names = new LinkedHashSet<>();

  /** Takes sensors, and the row of each. */
  SettingColumns(Listing listing, Scenario scenario, List<Sensor> sensors, List<Integer> rows) {
    this.listing = listing;
    this.sensors = sensors;
    this.rows = rows;
    table = listing.table();
    scenario
        .models()
        .forEach(
            (name, model) -> {
              known.put(name, known(model, listing.entry()));
              names.addAll(known(model, listing.entry()).keySet());
            });
  }

  /** Refuses a key of an entry's {@code columns} that is neither a role nor a setting. */
  static void checkNames(Json entry, Scenario scenario, List<String> roles) {
    Set<String> keys = new LinkedHashSet<>(roles);
    scenario.models().values().forEach(model -> keys.addAll(known(model, entry).keySet()));
    Map<String, Json> columns = entry.find("columns").map(Json::members).orElse(Map.of());
    columns.forEach(
        (key, header) -> {
          if (!keys.contains(key)) {
            throw header.error(
                Suggestions.unknown("key", key, keys)
                    + "; a column can give only a setting that the model has too");
          }
        });
  }

  /** Returns whether an entry's {@code columns} says that no column gives something. */
  static boolean isTurnedOff(Json entry, String key) {
    return entry
        .find("columns")
        .flatMap(columns -> columns.find(key))
        .filter(header -> header.value().equals(false))
        .isPresent();
  }

  /** Returns the sensors with their settings. A setting with the name of a role has no column. */
  List<Sensor> apply(List<String> roles) {
    Map<Integer, Map<String, Object>> own = new HashMap<>();
    List<String> taken = new ArrayList<>();
    for (String name : names) {
      if (roles.contains(name) || isTurnedOff(listing.entry(), name)) {
        continue;
      }
      OptionalInt named = listing.named(name);
      if (named.isPresent()
          && IntStream.range(0, sensors.size()).allMatch(i -> usual(i, name) == null)) {
        throw listing
            .entry()
            .get("columns")
            .get(name)
            .error("no sensor of the list has a model with this setting as a single value");
      }
      int column = named.orElseGet(() -> recognise(name));
      Map<Integer, Object> values =
          column < 0
              ? Map.of()
              : named.isPresent() ? values(name, column, true) : unlessInDoubt(name, column);
      values.forEach(
          (index, value) ->
              put(
                  own.computeIfAbsent(index, first -> JsonTree.copy(sensors.get(index).settings())),
                  name,
                  value));
      if (!values.isEmpty()) {
        taken.add(
            name
                + " from "
                + listing.quoted(listing.use(column, name))
                + (isLength(name) && values.values().stream().anyMatch(Double.class::isInstance)
                    ? " in km"
                    : ""));
      }
    }
    if (!taken.isEmpty()) {
      listing.note("each sensor's own " + String.join(", ", taken));
    }
    List<Sensor> changed = new ArrayList<>(sensors);
    own.forEach(
        (index, settings) ->
            changed.set(index, sensors.get(index).toBuilder().settings(settings).build()));
    return changed;
  }

  private static Map<String, Object> known(ModelSpec model, Json entry) {
    Map<String, Object> known = new TreeMap<>(COMMON);
    addSettings("", model.settings(), known);
    entry.find("settings").ifPresent(settings -> addSettings("", settings.values(), known));
    return known;
  }

  /**
   * A cell holds one value, so it can replace no list, but all the values of a setting by speed.
   */
  private static void addSettings(String prefix, Map<?, ?> settings, Map<String, Object> known) {
    settings.forEach(
        (key, value) -> {
          Object single = value;
          if (value instanceof Map<?, ?> parts && prefix.isEmpty()) {
            addSettings(key + ".", parts, known);
          }
          if (value instanceof Map<?, ?> parts
              && parts.keySet().stream().allMatch(SettingColumns::isFigure)) {
            single = parts.values().stream().findFirst().orElse(null);
          }
          if (single instanceof String || single instanceof Double || single instanceof Boolean) {
            known.put(prefix + key, single);
          }
        });
  }

  private static void put(Map<String, Object> settings, String name, Object value) {
    int dot = name.indexOf('.');
    if (dot < 0) {
      settings.put(name, value);
    } else {
      String group = name.substring(0, dot);
      Map<String, Object> parts =
          settings.get(group) instanceof Map<?, ?> given
              ? JsonTree.copy(given)
              : new LinkedHashMap<>();
      parts.put(name.substring(dot + 1), value);
      settings.put(group, Collections.unmodifiableMap(parts));
    }
  }

  private int recognise(String name) {
    String key = Columns.key(name);
    String cut = key.substring(0, Math.min(key.length(), CUT_HEADER));
    int[] found =
        Arrays.stream(
                Columns.matching(
                    table,
                    Pattern.quote(key) + "|" + Pattern.quote(name.contains(".") ? key : cut)))
            .filter(column -> !listing.roles().containsKey(column))
            .toArray();
    if (found.length > 1) {
      listing.warn("several columns could give " + name + ", so none does" + advice(name));
    }
    return found.length == 1 ? found[0] : -1;
  }

  private Map<Integer, Object> unlessInDoubt(String name, int column) {
    try {
      Map<Integer, Object> values = values(name, column, false);
      if (!values.isEmpty()
          && isLength(name)
          && values.entrySet().stream()
              .allMatch(own -> looksLikeMetres(own.getValue(), usual(own.getKey(), name)))) {
        throw new IllegalArgumentException(
            "as km its values are far above the model's; give the header a unit, as in \""
                + name
                + " (m)\"");
      }
      return values;
    } catch (IllegalArgumentException doubt) {
      listing.warn(
          listing.quoted(column)
              + " is not taken as the setting "
              + name
              + ": "
              + doubt.getMessage()
              + advice(name));
      return Map.of();
    }
  }

  private static String advice(String name) {
    return "; \"columns\": {\"" + name + "\": ...} names a column to take, or false for none";
  }

  /** Returns the values by the sensors' indices, for those whose model has the setting. */
  private Map<Integer, Object> values(String name, int column, boolean named) {
    Map<Integer, Object> values = new HashMap<>();
    String unit = unit(column);
    for (int i = 0; i < sensors.size(); i++) {
      int row = rows.get(i);
      Object usual = usual(i, name);
      if (usual == null || table.text(row, column).isEmpty()) {
        continue;
      }
      try {
        values.put(
            i,
            usual instanceof Boolean
                ? (Object) truth(table.text(row, column))
                : isQuantity(usual)
                    ? quantity(row, column, unit)
                    : word(table.text(row, column), named));
      } catch (IllegalArgumentException e) {
        throw named
            ? table.error(row, column, String.valueOf(e.getMessage()))
            : new IllegalArgumentException(listing.places().apply(row) + ": " + e.getMessage(), e);
      }
    }
    return values;
  }

  private @Nullable Object usual(int sensor, String name) {
    return Objects.requireNonNull(known.get(sensors.get(sensor).model())).get(name);
  }

  /** Returns the unit in a header's brackets, as in "level (dB re 1 µPa)", or at its end. */
  private String unit(int column) {
    String header = table.columns().get(column);
    String bracketed = Columns.unit(header);
    List<String> words = Columns.words(header);
    if (!bracketed.isEmpty()) {
      return bracketed.matches("(?i)dB\\b.*") ? "dB" : bracketed;
    }
    String last = words.size() > 1 ? words.get(words.size() - 1) : "";
    return isQuantity("0 " + last) ? last : "";
  }

  private Object quantity(int row, int column, String unit) {
    String cell = table.text(row, column);
    if (!cell.matches("[-+−\\d.,'’ ]+([eE][-+]?\\d+)?")) {
      return checked(cell.replaceFirst("(?<=\\d),(?!\\d{3}(\\D|$))", "."));
    }
    try {
      double number = table.number(row, column);
      return unit.isEmpty() ? (Object) number : checked(Decimals.plain(number) + " " + unit);
    } catch (InputException e) {
      throw new IllegalArgumentException(Suggestions.quote(cell) + " is not clearly a number", e);
    }
  }

  private static String checked(String quantity) {
    if (!isQuantity(quantity)) {
      throw new IllegalArgumentException(
          "expected a number, with or without a known unit, not " + Suggestions.quote(quantity));
    }
    return quantity;
  }

  private static boolean truth(String cell) {
    if (!TRUE.matcher(cell).matches() && !FALSE.matcher(cell).matches()) {
      throw new IllegalArgumentException("expected true or false, not " + Suggestions.quote(cell));
    }
    return TRUE.matcher(cell).matches();
  }

  /**
   * Returns a file's path from the scenario, if it lies by the list or the scenario; else the word.
   */
  private String word(String cell, boolean named) {
    Json list = listing.entry().get("file");
    try {
      Path own = Path.of(cell.replace('\\', '/'));
      for (Path path : List.of(Path.of(list.text().replace('\\', '/')).resolveSibling(own), own)) {
        if (Files.isRegularFile(list.file().resolveSibling(path))) {
          return path.toString().replace('\\', '/');
        }
      }
    } catch (InvalidPathException notAFile) {
      // It is a word.
    }
    if (!named) {
      throw new IllegalArgumentException(Suggestions.quote(cell) + " is not the name of a file");
    }
    return cell;
  }

  private static boolean looksLikeMetres(Object value, @Nullable Object usual) {
    return value instanceof Double km
        && usual != null
        && !usual.equals(Double.NaN)
        && km >= LIKELY_METRES * Units.parse(usual, Unit.KILOMETRES);
  }

  private static boolean isLength(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith("range");
  }

  private static boolean isFigure(Object key) {
    return FIGURE.matcher(key.toString()).matches();
  }

  private static boolean isQuantity(Object value) {
    return value instanceof Double || Units.isQuantity(value.toString());
  }
}
