package transit.formats.json;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import transit.api.Point;

/** Converts trees of maps, lists, strings, numbers, truth values and points. */
public final class JsonTree {
  private JsonTree() {}

  /** Returns a tree as if it had been read from a file, but with no lines. */
  public static Json asRead(Path file, Object tree) {
    return filled(new Json(file, null, null, 0, 0), tree);
  }

  /** Returns a deep copy that may be changed, in which points are lists and numbers are doubles. */
  public static Object copy(Object tree) {
    if (tree instanceof Map<?, ?> map) {
      return copy(map);
    }
    if (tree instanceof List<?> list) {
      List<Object> elements = new ArrayList<>();
      list.forEach(element -> elements.add(copy(element)));
      return elements;
    }
    if (tree instanceof Point point) {
      return copy(List.of(point.x(), point.y()));
    }
    return tree instanceof Number number ? number.doubleValue() : tree;
  }

  /** Returns a deep copy of an object, as {@link #copy(Object)} does. */
  public static Map<String, Object> copy(Map<?, ?> object) {
    Map<String, Object> members = new LinkedHashMap<>();
    object.forEach((key, value) -> members.put(key.toString(), copy(value)));
    return members;
  }

  /** Returns an object within a copy. */
  @SuppressWarnings("unchecked")
  public static Map<String, Object> members(Object copied) {
    return (Map<String, Object>) copied;
  }

  /** Returns a list within a copy. */
  @SuppressWarnings("unchecked")
  public static List<Object> elements(Object copied) {
    return (List<Object>) copied;
  }

  private static Json filled(Json node, Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<String, Json> members = new LinkedHashMap<>();
      map.forEach(
          (key, member) ->
              members.put(
                  key.toString(),
                  filled(new Json(node.file(), node, key.toString(), 0, 0), member)));
      node.fill(new Json.Members(members));
    } else if (value instanceof List<?> list) {
      Json[] elements = new Json[list.size()];
      Arrays.setAll(elements, i -> filled(new Json(node.file(), node, null, i, 0), list.get(i)));
      node.fill(elements);
    } else {
      node.fill(value);
    }
    return node;
  }
}
