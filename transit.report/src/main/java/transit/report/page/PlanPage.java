package transit.report.page;

import java.util.function.Consumer;
import transit.api.Scenario;
import transit.report.scene.Scene;
import transit.report.scene.Words;
import transit.support.text.Figures;

/**
 * The page of a plan or a frontier. Text and tables are written here, once for each plan; the
 * script shows those of the chosen plan, and draws the map and the charts.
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
    Scenario scenario = scene.scenario();
    Figures figures = new Figures(scenario);
    String subtitle =
        "From "
            + figures.position(scenario.start())
            + " to "
            + figures.position(scenario.goal())
            + ", past "
            + Figures.count(scenario.sensors().size(), "sensor");
    return Page.of(
        Words.title(scenario), subtitle, html -> new PlanPage(html, scene).write(frontier));
  }

  private void write(boolean frontier) {
    scene.remarks().forEach(remark -> html.element("p", remark, "class", "alert"));
    forEachPlan(PlanTables::summary);
    Runnable side =
        () -> {
          if (frontier) {
            html.trusted(Page.resources("frontier.html"));
          }
          html.card("Key", new MapKey(html, scene)::write);
          forEachPlan(PlanTables::sensors);
        };
    html.element(
        "div",
        () -> html.trusted(Page.resources("map.html")).element("aside", side),
        "class",
        "columns");
    forEachPlan(tables -> tables.legs().stages().notes());
    if (scene.scenario().geographic()) {
      html.element("p", "Not for navigation unless checked on an official chart.", "class", "note");
    }
    html.element(
        "script",
        () -> html.trusted(SceneJson.of(scene)),
        "type",
        "application/json",
        "id",
        "scene");
    String script =
        Page.resources(
            "numbers.js",
            "projection.js",
            "viewport.js",
            "gestures.js",
            "grid.js",
            "field.js",
            "graticule.js",
            "map.js",
            "plot.js",
            "timeline.js",
            "frontier.js",
            "page.js");
    html.element("script", () -> html.trusted("'use strict';\n" + script));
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
