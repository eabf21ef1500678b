package transit.support.geometry;

import transit.api.NoGoArea;
import transit.api.Scenario;

/** What of a scenario's chart matters to detection. */
public final class Sight {
  private Sight() {}

  /**
   * Returns a scenario with no areas but the opaque ones, and those without margins, since a coast
   * takes long to prepare. Its ends stay where they are.
   */
  public static Scenario only(Scenario scenario) {
    return scenario.toBuilder()
        .noGo(
            scenario.noGo().stream()
                .filter(NoGoArea::opaque)
                .map(area -> area.toBuilder().margin(0).build())
                .toList())
        .snapEnds(0)
        .build();
  }
}
