package transit.view.web;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import transit.api.InputException;
import transit.api.Point;
import transit.support.text.Suggestions;

/** The fields of a query or a posted form. What is wrong with one is an {@link InputException}. */
final class Form {
  private final Map<String, String> fields = new HashMap<>();
  private final Set<String> unread = new TreeSet<>();

  Form(String encoded) {
    for (String field : encoded.isEmpty() ? new String[0] : encoded.split("&", -1)) {
      String[] parts = field.split("=", 2);
      String name = decode(parts[0]);
      if (fields.put(name, parts.length > 1 ? decode(parts[1]) : "") != null) {
        throw new InputException("the field " + Suggestions.quote(name) + " is given twice");
      }
      unread.add(name);
    }
  }

  boolean has(String name) {
    unread.remove(name);
    return fields.containsKey(name);
  }

  String text(String name) {
    unread.remove(name);
    String value = fields.get(name);
    if (value == null) {
      throw new InputException("the field " + Suggestions.quote(name) + " is missing");
    }
    return value;
  }

  /** Returns a field that must be one of some words. */
  String choice(String name, List<String> valid) {
    String value = text(name);
    if (!valid.contains(value)) {
      throw new InputException(Suggestions.unknown(name, value, valid));
    }
    return value;
  }

  /** Returns a field that is a whole number from 0 up. */
  int whole(String name) {
    String value = text(name);
    if (!value.matches("\\d{1,9}")) {
      throw new InputException("", name, Suggestions.quote(value) + " is not a whole number");
    }
    return Integer.parseInt(value);
  }

  double number(String name) {
    return number(name, text(name));
  }

  /** Returns a field of x and y by turns, parted by commas. */
  List<Point> points(String name) {
    String[] numbers = text(name).split(",", -1);
    if (numbers.length % 2 != 0) {
      throw new InputException("", name, "expected x and y by turns");
    }
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < numbers.length; i += 2) {
      points.add(new Point(number(name, numbers[i]), number(name, numbers[i + 1])));
    }
    return points;
  }

  Point point(String name) {
    List<Point> points = points(name);
    if (points.size() != 1) {
      throw new InputException("", name, "expected one x and y");
    }
    return points.get(0);
  }

  /** Refuses the fields that nothing has asked for. */
  void refuseOthers() {
    if (!unread.isEmpty()) {
      throw new InputException("unknown field " + Suggestions.quote(unread.iterator().next()));
    }
  }

  private static double number(String name, String text) {
    if (!text.matches("-?\\d{1,20}(\\.\\d{1,30})?([eE][-+]?\\d{1,2})?")) {
      throw new InputException("", name, Suggestions.quote(text) + " is not a number");
    }
    return Double.parseDouble(text);
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw new InputException("a field has a broken percent escape");
    }
  }
}
