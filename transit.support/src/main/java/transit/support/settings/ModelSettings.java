package transit.support.settings;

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
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import transit.api.InputException;
import transit.api.Origin;
import transit.api.Unit;
import transit.api.detection.Raster;
import transit.api.detection.Settings;
import transit.api.format.Table;
import transit.support.raster.RasterKeys;
import transit.support.speeds.Speeds;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/** One model's keys. It notes what is read, to give it back in bare units and report the rest. */
public final class ModelSettings implements Settings {
  /** Few sonars work above this many kHz, and many near this many Hz. */
  private static final double LIKELY_HERTZ = 100;

  private final Source source;
  private final String place;
  private final Map<String, Object> given;
  private final Map<String, Object> understood;
  private final Set<String> asked = new LinkedHashSet<>();
  private final Set<String> fileKeys = new LinkedHashSet<>();
  private final Map<String, ModelSettings> groups = new LinkedHashMap<>();

  /** What all the models of a scenario share. */
  public record Source(
      Origin origin,
      boolean geographic,
      Speeds speeds,
      DataReader files,
      Set<String> notes,
      Consumer<String> warnings) {}

  /** Reads a model's files, as {@link transit.api.format.Documents} does. */
  public interface DataReader {
    /** Returns a document, read with some settings of its format. */
    <T> T read(Path file, Class<T> type, Map<String, String> settings);
  }

  public ModelSettings(Source source, String place, Map<String, Object> given) {
    this.source = source;
    this.place = place;
    this.given = given;
    this.understood = new LinkedHashMap<>(given);
  }

  @Override
  public double[] speeds() {
    return source.speeds().toArray();
  }

  @Override
  public boolean geographic() {
    return source.geographic();
  }

  @Override
  public boolean has(String key) {
    asked.add(key);
    return given.containsKey(key);
  }

  @Override
  public double number(String key, Unit unit) {
    double number = parse(key, require(key), unit);
    understood.put(key, number);
    return number;
  }

  @Override
  public double number(String key, Unit unit, double fallback) {
    return has(key) ? number(key, unit) : fallback;
  }

  @Override
  public double[] numbers(String key, Unit unit) {
    List<Double> numbers = parseList(key, require(key), unit);
    understood.put(key, numbers);
    return toArray(numbers);
  }

  @Override
  public DoubleUnaryOperator numberBySpeed(String key, Unit unit) {
    double[] values = toArray(bySpeed(key, (at, value) -> parse(at, value, unit)));
    Speeds speeds = source.speeds();
    return speed -> values[speeds.nearest(speed)];
  }

  @Override
  public DoubleFunction<double[]> numbersBySpeed(String key, Unit unit) {
    List<List<Double>> values = bySpeed(key, (at, value) -> parseList(at, value, unit));
    Speeds speeds = source.speeds();
    return speed -> toArray(values.get(speeds.nearest(speed)));
  }

  @Override
  public String text(String key) {
    return parseText(key, require(key));
  }

  @Override
  public DoubleFunction<String> textBySpeed(String key) {
    List<String> values = bySpeed(key, this::parseText);
    Speeds speeds = source.speeds();
    return speed -> values.get(speeds.nearest(speed));
  }

  private String parseText(String key, Object value) {
    if (value instanceof String text) {
      return text;
    }
    throw error(key, "expected a string");
  }

  @Override
  public String choice(String key, String... choices) {
    if (!has(key)) {
      return choices[0];
    }
    String word = text(key);
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(word.strip())) {
        understood.put(key, choice);
        return choice;
      }
    }
    throw error(key, Suggestions.unknown(key, word, List.of(choices)));
  }

  @Override
  public Settings group(String key) {
    if (!(require(key) instanceof Map<?, ?> entries)) {
      throw error(key, "expected an object");
    }
    Map<String, Object> nested = new LinkedHashMap<>();
    entries.forEach((name, value) -> nested.put(String.valueOf(name), value));
    return groups.computeIfAbsent(key, name -> new ModelSettings(source, at(name), nested));
  }

  @Override
  public Table table(String key) {
    fileKeys.add(key);
    return read(key, text(key), Table.class, Map.of());
  }

  @Override
  public Raster grid(String key) {
    return grid(key, new HashMap<>());
  }

  @Override
  public Raster heights(String key) {
    Map<String, String> options = new HashMap<>(Map.of(RasterKeys.HEIGHTS, "true"));
    if (has(RasterKeys.UNIT)) {
      options.put(RasterKeys.UNIT, text(RasterKeys.UNIT));
    }
    if (has(RasterKeys.POSITIVE)) {
      options.put(RasterKeys.POSITIVE, choice(RasterKeys.POSITIVE, "up", "down"));
    }
    return grid(key, options);
  }

  private Raster grid(String key, Map<String, String> options) {
    fileKeys.add(key);
    if (has(RasterKeys.VARIABLE)) {
      options.put(RasterKeys.VARIABLE, text(RasterKeys.VARIABLE));
    }
    return raster(key, text(key), options);
  }

  @Override
  public DoubleFunction<Raster> gridBySpeed(String key) {
    List<String> files = bySpeed(key, this::parseText);
    // A speed is a key as it was typed until the scenario is checked, and then a bare number.
    for (Object form : Arrays.asList(given.get(key), understood.get(key))) {
      if (form instanceof Map<?, ?> entries) {
        entries.keySet().forEach(speed -> fileKeys.add(key + "." + speed));
      } else {
        fileKeys.add(key);
      }
    }
    List<String> variables =
        has(RasterKeys.VARIABLE) ? bySpeed(RasterKeys.VARIABLE, this::parseText) : List.of();
    List<Raster> rasters = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      Map<String, String> options = new HashMap<>();
      if (!variables.isEmpty()) {
        options.put(RasterKeys.VARIABLE, variables.get(i));
      }
      rasters.add(raster(key, files.get(i), options));
    }
    Speeds speeds = source.speeds();
    return speed -> rasters.get(speeds.nearest(speed));
  }

  private Raster raster(String key, String path, Map<String, String> options) {
    if (source.geographic()) {
      options.put(RasterKeys.GEOGRAPHIC, "true");
    }
    if (has(RasterKeys.CRS)) {
      options.put(
          RasterKeys.CRS,
          given.get(RasterKeys.CRS) instanceof Number code
              ? Decimals.plain(code.doubleValue())
              : text(RasterKeys.CRS));
    }
    Raster raster = read(key, path, Raster.class, Map.copyOf(options));
    note("read " + raster);
    return raster;
  }

  private <T> T read(String key, String path, Class<T> type, Map<String, String> options) {
    Path file;
    try {
      file = source.origin().resolve(path);
    } catch (InvalidPathException e) {
      throw error(key, "not a file name: " + e.getReason());
    }
    try {
      return source.files().read(file, type, options);
    } catch (InputException e) {
      throw Files.exists(file) && !path.isBlank() ? e : error(key, "no such file: " + file);
    }
  }

  @Override
  public InputException error(String key, String cause) {
    return source.origin().error(at(key), cause);
  }

  @Override
  public void note(String note) {
    source.notes().add(place + ": " + note);
  }

  @Override
  public void warn(String key, String warning) {
    source.warnings().accept(at(key) + ": " + warning);
  }

  /** Returns the keys that were read as the names of files, nested ones as {@code loss.file}. */
  public List<String> fileKeys() {
    List<String> keys = new ArrayList<>(fileKeys);
    groups.forEach((name, group) -> group.fileKeys().forEach(key -> keys.add(name + "." + key)));
    return keys;
  }

  /** Returns the settings in bare units, or throws at the first key that no one asked for. */
  public Map<String, Object> finish() {
    for (String key : given.keySet()) {
      if (!asked.contains(key)) {
        throw error(key, Suggestions.unknown("key", key, asked));
      }
    }
    groups.forEach((key, group) -> understood.put(key, group.finish()));
    return Collections.unmodifiableMap(understood);
  }

  private String at(String key) {
    return key.isEmpty() ? place : place + "." + key;
  }

  private Object require(String key) {
    asked.add(key);
    Object value = given.get(key);
    if (value != null) {
      return value;
    }
    for (String other : given.keySet()) {
      if (!asked.contains(other) && Suggestions.nearest(other, List.of(key)).isPresent()) {
        throw error(
            other,
            "the key "
                + Suggestions.quote(key)
                + " is missing; did you mean it by "
                + Suggestions.quote(other)
                + "?");
      }
    }
    throw error("", "the key " + Suggestions.quote(key) + " is missing");
  }

  /** Returns the value for each of the scenario's speeds. Entries for other speeds do no harm. */
  private <T> List<T> bySpeed(String key, BiFunction<String, Object, T> parser) {
    Speeds speeds = source.speeds();
    Object value = require(key);
    if (!(value instanceof Map<?, ?> entries)) {
      T single = parser.apply(key, value);
      understood.put(key, single);
      return Collections.nCopies(speeds.count(), single);
    }
    Map<Double, T> values = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : entries.entrySet()) {
      String at = key + "." + entry.getKey();
      double written = parse(at, String.valueOf(entry.getKey()), Unit.KILOMETRES_PER_HOUR);
      double speed = speeds.snap(written);
      if (values.put(speed, parser.apply(at, entry.getValue())) != null) {
        throw error(at, "a second value for the speed " + Decimals.plain(speed) + " km/h");
      }
    }
    Map<String, Object> bare = new LinkedHashMap<>();
    values.forEach((speed, parsed) -> bare.put(Decimals.plain(speed), parsed));
    understood.put(key, Collections.unmodifiableMap(bare));
    List<T> inOrder = new ArrayList<>();
    for (double speed : speeds.toArray()) {
      // Holding position takes the slowest speed's value, unless it has its own.
      T found = values.get(speed == 0 && !values.containsKey(0.0) ? speeds.get(1) : speed);
      if (found == null) {
        throw error(
            key,
            "no value for the speed "
                + Decimals.plain(speed)
                + " km/h; given for: "
                + Suggestions.list(bare.keySet()));
      }
      inOrder.add(found);
    }
    return inOrder;
  }

  private double parse(String at, Object value, Unit unit) {
    try {
      double number = Units.parse(value, unit);
      if (unit == Unit.KILOHERTZ && number >= LIKELY_HERTZ && Units.isBare(value)) {
        String typed = Decimals.plain(number);
        warn(
            at,
            typed
                + " is read as kHz; write \""
                + typed
                + " Hz\" or \""
                + typed
                + " kHz\" to say which is meant");
      }
      return number;
    } catch (IllegalArgumentException e) {
      throw error(at, String.valueOf(e.getMessage()));
    }
  }

  private List<Double> parseList(String at, Object value, Unit unit) {
    if (!(value instanceof List<?> elements)) {
      throw error(at, "expected a list of numbers");
    }
    List<Double> numbers = new ArrayList<>(elements.size());
    for (Object element : elements) {
      numbers.add(parse(at + "[" + numbers.size() + "]", element, unit));
    }
    return Collections.unmodifiableList(numbers);
  }

  private static double[] toArray(List<Double> numbers) {
    double[] array = new double[numbers.size()];
    for (int i = 0; i < array.length; i++) {
      array[i] = numbers.get(i);
    }
    return array;
  }
}
