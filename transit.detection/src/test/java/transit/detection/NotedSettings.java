package transit.detection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import transit.api.InputException;
import transit.api.Unit;
import transit.api.detection.Settings;
import transit.api.format.Table;
import transit.support.text.Units;

/** Settings in a map, which keep their notes. A "file" is the text of a plain CSV file. */
public record NotedSettings(Map<String, Object> values, List<String> notes) implements Settings {
  public static final double SLOW = 8;
  public static final double FAST = 14;

  /** Takes keys and values by turns; a later key replaces an earlier one. */
  public static NotedSettings of(Object... pairs) {
    return new NotedSettings(Map.of(), new ArrayList<>()).with(pairs);
  }

  public NotedSettings with(Object... pairs) {
    Map<String, Object> more = new HashMap<>(values);
    for (int i = 0; i < pairs.length; i += 2) {
      more.put((String) pairs[i], pairs[i + 1]);
    }
    return new NotedSettings(more, new ArrayList<>());
  }

  @Override
  public double[] speeds() {
    return new double[] {SLOW, FAST};
  }

  @Override
  public boolean has(String key) {
    return values.containsKey(key);
  }

  @Override
  public double number(String key, Unit unit) {
    return Units.parse(get(key), unit);
  }

  @Override
  public double number(String key, Unit unit, double fallback) {
    return has(key) ? number(key, unit) : fallback;
  }

  @Override
  public double[] numbers(String key, Unit unit) {
    return ((List<?>) get(key)).stream().mapToDouble(value -> Units.parse(value, unit)).toArray();
  }

  @Override
  public DoubleUnaryOperator numberBySpeed(String key, Unit unit) {
    return speed ->
        Units.parse(get(key) instanceof Map<?, ?> bySpeed ? bySpeed.get(speed) : get(key), unit);
  }

  @Override
  public DoubleFunction<double[]> numbersBySpeed(String key, Unit unit) {
    return speed -> numbers(key, unit);
  }

  @Override
  public String text(String key) {
    return (String) get(key);
  }

  @Override
  public DoubleFunction<String> textBySpeed(String key) {
    return speed -> get(key) instanceof Map<?, ?> bySpeed ? (String) bySpeed.get(speed) : text(key);
  }

  @Override
  public String choice(String key, String... choices) {
    return has(key) ? text(key) : choices[0];
  }

  @Override
  public Settings group(String key) {
    return (Settings) get(key);
  }

  @Override
  public Table table(String key) {
    return new Csv(text(key).lines().map(line -> List.of(line.split(",", -1))).toList());
  }

  @Override
  public InputException error(String key, String cause) {
    return new InputException("", key, cause);
  }

  @Override
  public void note(String note) {
    notes.add(note);
  }

  private Object get(String key) {
    if (!has(key)) {
      throw error(key, "is missing");
    }
    return values.get(key);
  }

  private record Csv(List<List<String>> lines) implements Table {
    @Override
    public List<String> columns() {
      return lines.get(0);
    }

    @Override
    public int rows() {
      return lines.size() - 1;
    }

    @Override
    public String text(int row, int column) {
      return lines.get(row + 1).get(column);
    }

    @Override
    public double number(int row, int column) {
      return Double.parseDouble(text(row, column));
    }

    @Override
    public InputException error(int row, int column, String cause) {
      return new InputException("", "line " + (row + 2) + ", " + columns().get(column), cause);
    }
  }
}
