package transit.formats.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import transit.api.Sensor;
import transit.api.Unit;
import transit.formats.json.JsonTree;
import transit.formats.scenario.ScenarioEdit.Action;
import transit.formats.scenario.ScenarioEdit.Step;
import transit.formats.sensors.SensorFile;
import transit.formats.sensors.TrackFile;
import transit.support.text.Decimals;
import transit.support.text.Figures;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/** Applies one edit to a draft. Whether the result is a scenario is for the reader to say. */
final class DraftEditor {
  private final ScenarioDraft draft;
  private final ScenarioEdit edit;
  private final String top;

  private DraftEditor(ScenarioDraft draft, ScenarioEdit edit) {
    this.draft = draft;
    this.edit = edit;
    top = edit.steps().get(0).name();
  }

  static void apply(ScenarioEdit edit, ScenarioDraft draft) {
    DraftEditor editor = new DraftEditor(draft, edit);
    if (!ScenarioReader.KEYS.contains(editor.top)) {
      throw edit.error(Suggestions.unknown("key", editor.top, ScenarioReader.KEYS));
    }
    editor.inObject(draft.tree(), 0);
  }

  private void within(Object container, int depth) {
    if (container instanceof Map) {
      inObject(JsonTree.members(container), depth);
    } else if (container instanceof List) {
      inList(JsonTree.elements(container), depth);
    } else {
      throw edit.error(
          Suggestions.quote(edit.steps().get(depth - 1).name())
              + " is a single value, with no parts; set it whole");
    }
  }

  private void inObject(Map<String, Object> object, int depth) {
    String key = edit.steps().get(depth).name();
    boolean last = depth == edit.steps().size() - 1;
    boolean drops = edit.action() == Action.DROP || edit.value().isEmpty();
    if (!object.containsKey(key) && drops && depth > 0) {
      throw edit.error(Suggestions.unknown("key", key, object.keySet()));
    }
    if (last && edit.action() == Action.SET) {
      edit.value().ifPresentOrElse(value -> put(object, key, value), () -> object.remove(key));
      if (FileReferences.KEYS.contains(key)) {
        object.remove("sha256");
      }
      if (top.equals("sensors") && depth == 2 && !drops && List.of("at", "track").contains(key)) {
        // Each stands in place of the other.
        object.remove(key.equals("at") ? "track" : "at");
      }
      return;
    }
    if (depth == 2 && editsTrackFile() && object.get(key) instanceof String file) {
      object.put(key, new Fields().put("file", file).map());
    }
    if (!object.containsKey(key)) {
      boolean list = last || edit.steps().get(depth + 1).isIndex() || key.equals("noGo");
      put(object, key, list ? new ArrayList<>() : new LinkedHashMap<>());
    }
    descend(Objects.requireNonNull(object.get(key)), depth);
  }

  @SuppressWarnings("ReferenceEquality")
  private void put(Map<String, Object> object, String key, Object value) {
    if (object == draft.tree()) {
      draft.put(key, value);
    } else {
      object.put(key, value);
    }
  }

  private void descend(Object child, int depth) {
    if (depth < edit.steps().size() - 1) {
      within(child, depth + 1);
      return;
    }
    Object value = edit.value().orElseThrow(() -> edit.error("give a value to add or drop"));
    if (edit.action() == Action.DROP && child instanceof Map<?, ?> object) {
      if (object.remove(label(value)) == null) {
        throw edit.error(
            Suggestions.unknown("key", label(value), JsonTree.members(child).keySet()));
      }
    } else if (!(child instanceof List)) {
      throw edit.error(
          "only a list can be added to or dropped from; set this with " + edit.path() + "=VALUE");
    } else if (edit.action() == Action.ADD) {
      JsonTree.elements(child).add(entry(value, depth + 1));
    } else {
      List<Object> list = JsonTree.elements(child);
      list.remove(holdsEntries(depth + 1) ? named(list, label(value)) : equalTo(list, value));
    }
  }

  private void inList(List<Object> list, int depth) {
    Step step = edit.steps().get(depth);
    boolean sets = depth == edit.steps().size() - 1 && edit.action() == Action.SET;
    if (!step.isIndex() && !holdsEntries(depth)) {
      throw edit.error("this is a list; choose from it by a number from 0, as in [0]");
    }
    if (sets && edit.value().isPresent() && isNew(list, step, depth)) {
      list.add(named(entry(edit.value().get(), depth), step));
      return;
    }
    int index = step.isIndex() ? numbered(list, step.index(), depth) : named(list, step.name());
    if (!sets) {
      draft.forget(list.get(index));
      descend(list.get(index), depth);
    } else if (edit.value().isPresent()) {
      list.set(index, named(entry(edit.value().get(), depth), step));
    } else {
      list.remove(index);
    }
  }

  /** Returns whether the list that a step at this depth chooses from is of sensors or areas. */
  private boolean holdsEntries(int depth) {
    return depth == 1 && (top.equals("sensors") || top.equals("noGo"));
  }

  /** A position alone stands for a sensor, and a ring alone for an area. */
  private Object entry(Object value, int depth) {
    return holdsEntries(depth) && !(value instanceof Map)
        ? new Fields().put(top.equals("sensors") ? "at" : "polygon", value).map()
        : value;
  }

  private static Object named(Object entry, Step step) {
    if (!step.isIndex()) {
      JsonTree.members(entry).putIfAbsent("name", step.name());
    }
    return entry;
  }

  private boolean isNew(List<Object> list, Step step, int depth) {
    return step.isIndex()
        ? step.index() == (countsSensors(depth) ? names(list).size() : list.size())
        : !names(list).contains(step.name());
  }

  /** Sensors are counted one by one, unless the path goes on to a key that only a list has. */
  private boolean countsSensors(int depth) {
    String next = edit.steps().size() > depth + 1 ? edit.steps().get(depth + 1).name() : "";
    return depth == 1
        && top.equals("sensors")
        && !editsTrackFile()
        && (SensorReader.KEYS.contains(next) || !SensorFile.KEYS.contains(next));
  }

  private boolean editsTrackFile() {
    List<Step> steps = edit.steps();
    return steps.size() > 3
        && steps.get(2).name().equals("track")
        && TrackFile.KEYS.contains(steps.get(3).name());
  }

  private int numbered(List<Object> list, int index, int depth) {
    int count = countsSensors(depth) ? names(list).size() : list.size();
    if (index >= count) {
      throw edit.error(
          "there is no ["
              + index
              + "]; the list holds "
              + Figures.count(count, "item")
              + ", counted from 0");
    }
    return countsSensors(depth) ? spelledOut(list, index) : index;
  }

  private int named(List<Object> list, String name) {
    List<String> names = names(list);
    int[] found = IntStream.range(0, names.size()).filter(i -> names.get(i).equals(name)).toArray();
    if (found.length > 1) {
      throw edit.error(
          found.length
              + " have the name "
              + Suggestions.quote(name)
              + "; choose one by its number, as in "
              + top
              + "["
              + found[0]
              + "]");
    }
    if (found.length == 0) {
      List<String> known = names.stream().filter(each -> !each.isEmpty()).distinct().toList();
      throw edit.error(
          Suggestions.unknown("name", name, known)
              + (names.contains("")
                  ? "; one with no name goes by its number, as in "
                      + top
                      + "["
                      + names.indexOf("")
                      + "]"
                  : ""));
    }
    return spelledOut(list, found[0]);
  }

  /** Returns the name of each area's entry, or of each sensor, with those in lists. */
  private List<String> names(List<Object> entries) {
    List<String> names = new ArrayList<>();
    for (Object entry : entries) {
      if (top.equals("sensors") && ScenarioDraft.isList(entry)) {
        draft.sensorsOf(entry).orElseThrow().forEach(sensor -> names.add(sensor.name()));
      } else {
        names.add(
            entry instanceof Map<?, ?> map
                ? label(Objects.requireNonNullElse(map.get("name"), ""))
                : "");
      }
    }
    return names;
  }

  /** Returns the entry of one of {@link #names}, after writing out the list that holds it. */
  private int spelledOut(List<Object> entries, int wanted) {
    int before = 0;
    for (int i = 0; ; i++) {
      boolean isList = top.equals("sensors") && ScenarioDraft.isList(entries.get(i));
      List<Sensor> listed = isList ? draft.sensorsOf(entries.get(i)).orElseThrow() : List.of();
      int count = isList ? listed.size() : 1;
      if (wanted < before + count) {
        // One vessel's track stays in its file.
        if (isList && (count > 1 || !JsonTree.members(entries.get(i)).containsKey("track"))) {
          entries.addAll(i, draft.spelledOut(JsonTree.members(entries.remove(i)), listed));
        }
        return i + wanted - before;
      }
      before += count;
    }
  }

  private int equalTo(List<Object> list, Object value) {
    Unit unit = TypedUnits.QUANTITIES.getOrDefault(top, Unit.NONE);
    for (int i = 0; i < list.size(); i++) {
      if (measured(list.get(i), unit).equals(measured(value, unit))) {
        return i;
      }
    }
    throw edit.error(
        Suggestions.unknown("value", label(value), list.stream().map(DraftEditor::label).toList()));
  }

  private static Object measured(Object value, Unit unit) {
    try {
      return Units.parse(value, unit);
    } catch (IllegalArgumentException noQuantity) {
      return value;
    }
  }

  private static String label(Object value) {
    return value instanceof Double number ? Decimals.plain(number) : value.toString();
  }
}
