package transit.report.page;

import java.util.function.Consumer;
import transit.api.Scenario;
import transit.report.scene.Captions;
import transit.report.scene.Overlay;
import transit.report.scene.Scene;
import transit.support.text.Figures;

/**
 * The page of a plan, a difference or a frontier. Text and tables are written here, once for each
 * plan; the script shows those of the chosen plan, and draws the map and the charts.
 */
public final class PlanPage {
  private final Html html;
  private final Scene scene;

  private PlanPage(Html html, Scene scene) {
    this.html = html;
    this.scene = scene;
  }

  /** Returns the page of a scene, with a curve to choose among its plans if it is a frontier. */
  public static String of(Scene scene, boolean frontier) {
    return Page.of(
        Captions.title(scene.scenario()),
        subtitle(scene.scenario()),
        html -> new PlanPage(html, scene).write(frontier));
  }

  /** Returns the page of a plan that takes updates, with some markup at its end. */
  public static String live(Scene scene, String controls) {
    return Page.live(
        Captions.title(scene.scenario()),
        subtitle(scene.scenario()),
        html -> {
          new PlanPage(html, scene).write(false);
          html.trusted(controls);
        });
  }

  /** Returns the parts of a page that depend on its plan. Each replaces the one with its id. */
  public static String update(Scene scene, boolean withAreas) {
    Html html = new Html();
    PlanPage page = new PlanPage(html, scene);
    Page.header(html, Captions.title(scene.scenario()), subtitle(scene.scenario()));
    page.summary();
    page.side(withAreas);
    page.details();
    page.data(withAreas);
    return html.toString();
  }

  private static String subtitle(Scenario scenario) {
    Figures figures = new Figures(scenario);
    return "From "
        + figures.position(scenario.start())
        + " to "
        + figures.position(scenario.goal())
        + ", past "
        + Figures.count(scenario.sensors().size(), "sensor");
  }

  private void write(boolean frontier) {
    summary();
    Runnable side =
        () -> {
          if (frontier) {
            html.trusted(Page.resources("frontier.html"));
          }
          scene.overlay().ifPresent(this::difference);
          side(true);
        };
    html.element(
        "div",
        () -> html.trusted(Page.resources("map.html")).element("aside", side),
        "class",
        "columns");
    details();
    data(true);
    String script =
        Page.resources(
            "numbers.js",
            "projection.js",
            "viewport.js",
            "gestures.js",
            "grid.js",
            "series.js",
            "sensors.js",
            "shadows.js",
            "field.js",
            "symbols.js",
            "graticule.js",
            "labels.js",
            "map.js",
            "plot.js",
            "timeline.js",
            "player.js",
            "frontier.js",
            "page.js");
    html.element("script", () -> html.trusted("'use strict';\n" + script));
  }

  private void summary() {
    html.part("figures", () -> forEachPlan(PlanTables::figures));
    html.part(
        "alerts",
        () -> {
          scene.remarks().forEach(remark -> html.element("p", remark, "class", "alert"));
          forEachPlan(PlanTables::alerts);
        });
  }

  private void side(boolean withAreas) {
    html.card("Key", () -> new MapKey(html, scene).write(withAreas));
    html.part("shares", () -> forEachPlan(PlanTables::sensors));
  }

  private void difference(Overlay overlay) {
    Runnable rows =
        () ->
            overlay
                .figures()
                .forEach(row -> html.element("tr", () -> html.cells(row.toArray(String[]::new))));
    html.card("Before and after", () -> html.table("figures", Overlay.HEADINGS, rows));
    Runnable changes =
        () -> {
          overlay
              .changes()
              .forEach(change -> html.element("p", change.toString(), "class", "note"));
          if (overlay.changes().isEmpty()) {
            html.element("p", Captions.SAME_SCENARIO, "class", "note");
          }
        };
    html.card(
        "What changed", () -> html.element("div", changes, "class", "scroll", "tabindex", "0"));
  }

  private void details() {
    html.part(
        "details",
        () -> {
          forEachPlan(tables -> tables.legs().stages().notes());
          if (scene.scenario().geographic()) {
            html.element(
                "p", "Not for navigation unless checked on an official chart.", "class", "note");
          }
        });
  }

  private void data(boolean withAreas) {
    html.element(
        "script",
        () -> html.trusted(SceneJson.of(scene, withAreas)),
        "type",
        "application/json",
        "id",
        "scene");
  }

  private void forEachPlan(Consumer<PlanTables> part) {
    for (int i = 0; i < scene.plans().size(); i++) {
      PlanTables tables = new PlanTables(html, scene, scene.plans().get(i));
      html.element(
          "div",
          () -> part.accept(tables),
          "data-plan",
          Integer.toString(i),
          "class",
          i == 0 ? "" : "off");
    }
  }
}
