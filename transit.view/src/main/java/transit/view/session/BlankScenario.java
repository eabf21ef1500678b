package transit.view.session;

import java.util.List;
import java.util.Map;
import transit.api.ModelSpec;
import transit.api.Point;
import transit.api.Region;
import transit.api.Scenario;

/** What the map opens on when it is given nothing: empty water, and a made-up model to place. */
public final class BlankScenario {
  private BlankScenario() {}

  public static Scenario create() {
    Map<String, Object> curves =
        Map.of(
            "8", List.of(0.9, 0.6, 0.2, 0.04, 0.0),
            "16", List.of(1.0, 0.9, 0.6, 0.2, 0.0));
    ModelSpec model =
        ModelSpec.builder("table")
            .settings(Map.of("range", List.of(0.0, 5.0, 10.0, 18.0, 30.0), "probability", curves))
            .build();
    return Scenario.builder(new Point(5, 30), new Point(95, 30), List.of(8.0, 16.0), 10)
        .name("New scenario")
        .region(new Region(new Point(0, 0), new Point(100, 60)))
        .models(Map.of("made-up sensor", model))
        .build();
  }
}
