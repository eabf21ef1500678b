package transit.engine.freespace;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import transit.api.Current;
import transit.api.NoGoArea;
import transit.api.Polygon;
import transit.api.Region;
import transit.api.Scenario;
import transit.engine.surface.Box;
import transit.engine.surface.Ellipsoid;
import transit.support.current.FairCurrent;
import transit.support.current.Water;
import transit.support.text.Figures;

/**
 * Where and when a scenario's current has data. Nothing that it lacks is taken for still water in
 * silence.
 */
public final class CurrentCoverage {
  static final String NAME = "without current data";

  /** Files give times to the second, or as fractions of a day. */
  private static final double ROUNDING_HOURS = 1e-3;

  private CurrentCoverage() {}

  /**
   * Returns the scenario with a note on missing data, or throws {@link InputException} if they do
   * not last for the voyage.
   */
  public static Scenario checked(Scenario scenario) {
    Optional<Water> water = Water.of(scenario);
    if (water.isEmpty()) {
      return scenario;
    }
    double[] times = water.get().times();
    if (times.length > 0 && times[0] > ROUNDING_HOURS) {
      throw scenario
          .origin()
          .error(
              "current",
              "its data begin "
                  + when(scenario, times[0])
                  + ", after the route begins; leave later");
    }
    if (times.length > 0 && times[times.length - 1] < scenario.timeLimit() - ROUNDING_HOURS) {
      throw scenario
          .origin()
          .error(
              "current",
              "its data end "
                  + when(scenario, times[times.length - 1])
                  + ", before the time limit runs out "
                  + when(scenario, scenario.timeLimit())
                  + "; leave earlier, shorten the limit or give a longer forecast");
    }
    String note =
        "current: part of the water in reach has no data, and is taken as still, as \"missing\" asks";
    if (isStillWhereMissing(scenario)
        && hasGaps(scenario, water.get())
        && !scenario.notes().contains(note)) {
      List<String> notes = new ArrayList<>(scenario.notes());
      notes.add(note);
      return scenario.toBuilder().notes(notes).build();
    }
    return scenario;
  }

  /** Returns the water in reach that has no data as a no-go area, if there is any and it is one. */
  public static Optional<NoGoArea> noGo(Scenario scenario) {
    Optional<Water> water = Water.of(scenario);
    if (water.isEmpty() || isStillWhereMissing(scenario) || !hasGaps(scenario, water.get())) {
      return Optional.empty();
    }
    Function<Region, List<Polygon>> covered =
        window ->
            water
                .get()
                .coverage(window, 0, scenario.timeLimit())
                .orElseGet(
                    () -> List.of(new Polygon(Box.of(window).grown(1, 0).corners(), List.of())));
    return Optional.of(
        NoGoArea.builder(List.of()).byWindow(covered).inverted(true).name(NAME).build());
  }

  /** Returns a box that holds every position that the vessel can reach in time. */
  public static Box inReach(Scenario scenario) {
    double km = FairCurrent.topGroundSpeed(scenario) * scenario.timeLimit();
    Box start = Box.around(List.of(scenario.start()));
    if (scenario.geographic()) {
      Box box = Ellipsoid.grow(start, km);
      return new Box(box.minX(), Math.max(-90, box.minY()), box.maxX(), Math.min(90, box.maxY()));
    }
    Box region = Box.of(scenario.region().orElseThrow());
    Box box = start.grown(km, km);
    return new Box(
        Math.max(region.minX(), box.minX()),
        Math.max(region.minY(), box.minY()),
        Math.min(region.maxX(), box.maxX()),
        Math.min(region.maxY(), box.maxY()));
  }

  private static boolean isStillWhereMissing(Scenario scenario) {
    return scenario.current().orElseThrow().missing() == Current.Missing.STILL;
  }

  private static boolean hasGaps(Scenario scenario, Water water) {
    return water.coverage(inReach(scenario).toRegion(), 0, scenario.timeLimit()).isPresent();
  }

  private static String when(Scenario scenario, double hours) {
    double fromDeparture = scenario.delay() + hours;
    Optional<Instant> departure =
        scenario.departure().or(() -> scenario.current().orElseThrow().field().epoch());
    return departure.isPresent()
        ? "at " + departure.get().plusSeconds(Math.round(3600 * fromDeparture))
        : "at " + new Figures(scenario).times().text(fromDeparture, 6);
  }
}
