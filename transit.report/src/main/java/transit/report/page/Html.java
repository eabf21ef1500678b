package transit.report.page;

import java.util.Arrays;
import java.util.List;
import transit.report.drawing.Markup;

/** Builds markup. All text and every attribute is escaped. */
final class Html {
  private final StringBuilder html = new StringBuilder();

  /** Adds an element round some content. Attributes are names and values by turns. */
  Html element(String tag, Runnable content, String... attributes) {
    single(tag, attributes);
    content.run();
    html.append("</").append(tag).append(">\n");
    return this;
  }

  /** Adds an element that holds text. */
  Html element(String tag, String text, String... attributes) {
    return element(tag, () -> text(text), attributes);
  }

  /** Adds an element that has no end tag. */
  Html single(String tag, String... attributes) {
    html.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      html.append(' ').append(attributes[i]);
      html.append("=\"").append(Markup.escape(attributes[i + 1])).append('"');
    }
    html.append('>');
    return this;
  }

  Html text(String text) {
    html.append(Markup.escape(text));
    return this;
  }

  /** Adds what is already markup, or is the content of a script or a style. */
  Html trusted(String markup) {
    html.append(markup);
    return this;
  }

  /** Adds a part of a page that an update can replace. */
  Html part(String id, Runnable content) {
    return element("div", content, "id", id);
  }

  /** Adds a section with a heading. */
  Html card(String heading, Runnable content) {
    return element(
        "section",
        () -> {
          element("h2", heading);
          content.run();
        },
        "class",
        "card");
  }

  /** Adds a section of notes, if there are any. */
  void notes(List<String> notes) {
    if (!notes.isEmpty()) {
      card("Notes", () -> notes.forEach(note -> element("p", note, "class", "note")));
    }
  }

  /** Adds a table that scrolls where it is too wide or too long. */
  Html table(String kind, List<String> headings, Runnable rows) {
    Runnable table =
        () -> {
          element("thead", () -> element("tr", () -> headings.forEach(h -> element("th", h))));
          element("tbody", rows);
        };
    return element(
        "div", () -> element("table", table, "class", kind), "class", "scroll", "tabindex", "0");
  }

  Html cells(String... cells) {
    Arrays.stream(cells).forEach(cell -> element("td", cell));
    return this;
  }

  @Override
  public String toString() {
    return html.toString();
  }
}
