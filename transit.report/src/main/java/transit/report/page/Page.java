package transit.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The frame of a page: its head, with the style inside it, and its heading. */
final class Page {
  /** Tells the browser to fetch nothing, whatever a name in the page may hold. */
  private static final String POLICY =
      "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

  private Page() {}

  /** Returns a whole page round some content. */
  static String of(String title, String subtitle, Consumer<Html> content) {
    return whole(title, subtitle, POLICY, content);
  }

  /** Returns a whole page that may fetch updates from where it came from. */
  static String live(String title, String subtitle, Consumer<Html> content) {
    return whole(title, subtitle, POLICY + "; connect-src 'self'", content);
  }

  static void header(Html html, String title, String subtitle) {
    html.element("header", () -> html.element("h1", title).element("p", subtitle), "id", "heading");
  }

  private static String whole(
      String title, String subtitle, String policy, Consumer<Html> content) {
    Html html = new Html().trusted("<!DOCTYPE html>\n");
    Runnable head =
        () -> {
          html.single("meta", "charset", "utf-8");
          html.single("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
          html.single("meta", "http-equiv", "Content-Security-Policy", "content", policy);
          html.single("link", "rel", "icon", "href", "data:,");
          html.element("title", title);
          html.element("style", () -> html.trusted(resources("page.css", "map.css")));
        };
    Runnable body =
        () -> {
          header(html, title, subtitle);
          html.element("main", () -> content.accept(html));
        };
    return html.element(
            "html", () -> html.element("head", head).element("body", body), "lang", "en")
        .toString();
  }

  /** Returns the text of some files that lie beside this class, joined. */
  static String resources(String... names) {
    return Arrays.stream(names).map(Page::resource).collect(Collectors.joining("\n"));
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
