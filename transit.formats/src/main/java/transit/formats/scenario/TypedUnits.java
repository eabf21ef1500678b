package transit.formats.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import transit.api.Scenario;
import transit.api.Unit;
import transit.formats.json.Json;
import transit.support.text.Decimals;
import transit.support.text.DisplayUnit;
import transit.support.text.Units;

/** The units in which a scenario was typed, and in which its answers are given. */
final class TypedUnits {
  /** The quantity of each top-level key that holds one. */
  static final Map<String, Unit> QUANTITIES =
      Map.of(
          "speeds",
          Unit.KILOMETRES_PER_HOUR,
          "timeLimit",
          Unit.HOURS,
          "minLegTime",
          Unit.HOURS,
          "lookInterval",
          Unit.HOURS,
          "delay",
          Unit.HOURS,
          "snapEnds",
          Unit.KILOMETRES);

  /** The units in which a voyage is measured, as a depth or a margin is not. */
  private static final List<String> LONG_UNITS = List.of("km", "nmi", "mi", "kyd");

  private static final Map<String, String> LENGTH_OF_SPEED = Map.of("kn", "nmi", "mph", "mi");
  private static final List<Unit> SAVED =
      List.of(Unit.KILOMETRES, Unit.KILOMETRES_PER_HOUR, Unit.HOURS);
  private static final List<String> SAVED_KEYS = List.of("length", "speed", "time");

  /** Enough to undo the rounding of a conversion, so that 100 min does not come back as 99.99… */
  private static final int TYPED_DIGITS = 14;

  private TypedUnits() {}

  /** Returns the units of a scenario's speeds, its time limit and its lengths. */
  static Map<Unit, String> of(Json top, boolean geographic) {
    Map<Unit, String> units = new EnumMap<>(Unit.class);
    first(top, Unit.KILOMETRES_PER_HOUR, "speeds")
        .ifPresent(speed -> units.put(Unit.KILOMETRES_PER_HOUR, speed));
    first(top, Unit.HOURS, "timeLimit")
        .or(() -> first(top, Unit.HOURS, "minLegTime", "lookInterval").map(other -> "h"))
        .ifPresent(time -> units.put(Unit.HOURS, time));
    Optional<String> length =
        geographic
            ? symbols(top, Unit.KILOMETRES, "models", "snapEnds").stream()
                .filter(LONG_UNITS::contains)
                .min(Comparator.comparing(LONG_UNITS::indexOf))
                .or(
                    () ->
                        Optional.ofNullable(units.get(Unit.KILOMETRES_PER_HOUR))
                            .map(LENGTH_OF_SPEED::get))
            : first(top, Unit.KILOMETRES, "region", "start", "goal");
    length.ifPresent(symbol -> units.put(Unit.KILOMETRES, symbol));
    return units;
  }

  /** Returns the bare value of a top-level key, written in the scenario's unit if it has one. */
  static Object typed(String key, Object bare, Scenario scenario) {
    Unit quantity = QUANTITIES.get(key);
    if (quantity == null || !scenario.units().containsKey(quantity)) {
      return bare;
    }
    if (bare instanceof List<?> list) {
      return new ArrayList<>(list.stream().map(each -> typed(key, each, scenario)).toList());
    }
    DisplayUnit unit = DisplayUnit.of(scenario, quantity);
    return Decimals.significant(unit.convert((Double) bare), TYPED_DIGITS) + " " + unit.symbol();
  }

  /** Returns units as a plan saves them. */
  static Map<String, Object> tree(Map<Unit, String> units) {
    Map<String, Object> tree = new LinkedHashMap<>();
    for (int i = 0; i < SAVED.size(); i++) {
      if (units.containsKey(SAVED.get(i))) {
        tree.put(SAVED_KEYS.get(i), units.get(SAVED.get(i)));
      }
    }
    return tree;
  }

  /** Returns the units that a plan saved. */
  static Map<Unit, String> saved(Json plan) {
    Map<Unit, String> units = new EnumMap<>(Unit.class);
    for (int i = 0; i < SAVED.size() && plan.has("units"); i++) {
      Unit quantity = SAVED.get(i);
      plan.get("units")
          .find(SAVED_KEYS.get(i))
          .ifPresent(
              node ->
                  units.put(quantity, node.parsed(() -> Units.knownSymbol(node.text(), quantity))));
    }
    return units;
  }

  private static Optional<String> first(Json top, Unit quantity, String... keys) {
    return symbols(top, quantity, keys).stream().findFirst();
  }

  private static List<String> symbols(Json top, Unit quantity, String... keys) {
    List<String> symbols = new ArrayList<>();
    for (String key : keys) {
      top.find(key).ifPresent(node -> collect(node, quantity, symbols));
    }
    return symbols;
  }

  private static void collect(Json node, Unit quantity, List<String> symbols) {
    if (node.isText()) {
      Units.symbolIn(node.text(), quantity).ifPresent(symbols::add);
    } else if (node.isObject() || node.isArray()) {
      for (Json child : node.isObject() ? node.members().values() : node.elements()) {
        collect(child, quantity, symbols);
      }
    }
  }
}
