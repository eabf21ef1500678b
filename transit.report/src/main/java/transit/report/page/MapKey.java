package transit.report.page;

import java.util.List;
import transit.report.drawing.Markup;
import transit.report.figure.Palette;
import transit.report.scene.Captions;
import transit.report.scene.DetectionField;
import transit.report.scene.MappedArea;
import transit.report.scene.Overlay;
import transit.report.scene.Scene;

/** The key to a page's map, with a switch for each layer. */
final class MapKey {
  private final Html html;
  private final Scene scene;

  MapKey(Html html, Scene scene) {
    this.html = html;
    this.scene = scene;
  }

  void write(boolean withAreas) {
    html.part(
        "layers",
        () -> {
          scene.field().filter(field -> field.peak() > 0).ifPresent(this::bands);
          html.element("ul", this::entries, "class", "key");
        });
    if (withAreas) {
      html.element("ul", this::areas, "class", "key", "id", "area-key");
    }
  }

  private void bands(DetectionField field) {
    List<Double> levels = Palette.levels(field.peak());
    layer("field", () -> html.text(Captions.fieldCaption(field)));
    Runnable bands =
        () -> {
          for (int i = 0; i < Palette.FIELD.size(); i++) {
            String edge = i == 0 ? "" : Captions.number(levels.get(i - 1));
            html.element(
                "li", () -> html.element("span", edge), "style", tint(Palette.FIELD.get(i)));
          }
        };
    html.element("ol", bands, "class", "bands");
  }

  private void entries() {
    for (int i = 0; i < scene.speeds().size(); i++) {
      String text = "Route at " + scene.quantities().speed(scene.speeds().get(i));
      int colour = Palette.speed(i, scene.speeds()).colour();
      boolean hold = scene.speeds().get(i) == 0;
      html.element("li", () -> entry(hold ? "hold" : "route", colour, hold ? Captions.HOLD : text));
    }
    if (scene.varies() || scene.current().isPresent()) {
      html.element("li", () -> entry("vessel", Palette.VESSEL, Captions.VESSEL));
    }
    scene.overlay().ifPresent(this::overlay);
    if (scene.plans().stream().anyMatch(mapped -> mapped.legs().size() > 1)) {
      switchable("waypoints", "Waypoints");
    }
    if (scene.plans().stream().anyMatch(mapped -> !mapped.network().isEmpty())) {
      switchable("network", "Network route");
    }
    if (scene.plans().stream().anyMatch(mapped -> !mapped.alternatives().isEmpty())) {
      switchable("alternatives", "Other ways tried");
    }
    if (!scene.sensors().isEmpty()) {
      switchable("sensors", "Sensors");
    }
    if (scene.scenario().sensors().stream().anyMatch(sensor -> !sensor.active().isEmpty())) {
      html.element("li", () -> entry("asleep", Palette.INK, Captions.ASLEEP));
    }
    if (!scene.tracks().isEmpty()) {
      switchable("tracks", Captions.TRACK);
      switchable("passes", Captions.PASS);
    }
    scene
        .current()
        .filter(current -> current.strongest() > 0)
        .map(current -> Captions.current(current, scene.quantities()))
        .ifPresent(
            text ->
                html.element(
                    "li", () -> layer("current", () -> entry("current", Palette.CURRENT, text))));
  }

  private void overlay(Overlay overlay) {
    html.element(
        "li",
        () -> layer("overlay", () -> entry("earlier", Palette.EARLIER, Captions.EARLIER_ROUTE)));
    if (!overlay.former().isEmpty()) {
      html.element("li", () -> entry("former", Palette.EARLIER, Captions.FORMER));
    }
    if (!overlay.added().isEmpty()) {
      html.element("li", () -> entry("added", Palette.EARLIER, Captions.ADDED));
    }
    if (!overlay.traces().isEmpty()) {
      html.element("li", () -> entry("trace", Palette.EARLIER, Captions.TRACES));
    }
  }

  private void areas() {
    for (MappedArea.Kind kind : scene.areas().stream().map(MappedArea::kind).distinct().toList()) {
      html.element(
          "li",
          () ->
              entry(
                  Palette.opacity(kind) < 1 ? "area sheer" : "area",
                  Palette.fill(kind),
                  Captions.area(kind, scene.scenario())));
    }
  }

  private void switchable(String layer, String text) {
    html.element("li", () -> layer(layer, () -> entry(layer, Palette.INK, text)));
  }

  private void layer(String name, Runnable label) {
    html.element(
        "label",
        () -> {
          label.run();
          html.single("input", "type", "checkbox", "checked", "", "data-layer", name);
        });
  }

  private void entry(String symbol, int colour, String text) {
    html.element("i", "", "class", "symbol " + symbol, "style", tint(colour)).text(text);
  }

  /** Returns the style that gives a symbol its colour. */
  static String tint(int colour) {
    return "--tint:" + Markup.colour(colour);
  }
}
