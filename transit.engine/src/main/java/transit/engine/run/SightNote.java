package transit.engine.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import transit.api.Leg;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.SensorShare;
import transit.api.detection.Dependence;
import transit.engine.audit.TrueCoverage;
import transit.engine.freespace.Geography;
import transit.engine.model.CheckedModel;
import transit.engine.surface.Surface;
import transit.support.geometry.Segment;
import transit.support.motion.SensorMotion;
import transit.support.text.Suggestions;

/** Tells the user where a sensor that counts detects through an area that may be land. */
public final class SightNote {
  /** A sensor counts if it has this share of the exposure. */
  private static final double COUNTS = 0.01;

  /**
   * The lines of sight tried for each sensor: to its closest approach, and to places along the
   * route.
   */
  private static final int PLACES = 16;

  /**
   * A sensor that stands in an area sees out of it, so its line begins at the first of these steps
   * in the water.
   */
  private static final int STEPS_TO_WATER = 16;

  private static final String ADVICE =
      "; if that is land, give it \"opaque\": true, or give the model \"overLand\": true";

  private SightNote() {}

  /** Returns the scenario, with the note if a route calls for it. */
  public static Scenario addedTo(
      PreparedScenario prepared, List<Leg> legs, List<SensorShare> shares) {
    Scenario scenario = prepared.scenario();
    if (scenario.noGo().isEmpty()) {
      return scenario;
    }
    List<String> notes = new ArrayList<>(scenario.notes());
    // The scenario may come from an earlier plan, with another route.
    notes.removeIf(note -> note.endsWith(ADVICE));
    if (!scenario.noGo().stream().allMatch(NoGoArea::opaque)) {
      find(prepared, legs, shares).ifPresent(notes::add);
    }
    return notes.equals(scenario.notes()) ? scenario : scenario.toBuilder().notes(notes).build();
  }

  private static Optional<String> find(
      PreparedScenario prepared, List<Leg> legs, List<SensorShare> shares) {
    double least = COUNTS * legs.stream().mapToDouble(Leg::exposure).sum();
    List<Integer> counting =
        IntStream.range(0, shares.size())
            .filter(i -> shares.get(i).exposure() > least)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -shares.get(i).exposure()))
            .toList();
    TrueCoverage coverage = new TrueCoverage(prepared.models(), prepared.geography());
    for (int index : counting) {
      Sensor sensor = prepared.scenario().sensors().get(index);
      CheckedModel model = prepared.models().of(sensor);
      // A model of place has its own idea of the ground.
      if (model.vision().overLand() || model.dependsOn(Dependence.VESSEL_POSITION)) {
        continue;
      }
      SensorMotion motion = new SensorMotion(sensor, prepared.scenario());
      for (int place = 0; place < PLACES; place++) {
        double hours =
            place == 0
                ? shares.get(index).closestTime()
                : legs.stream().mapToDouble(Leg::duration).sum() * place / PLACES;
        double begins = 0;
        int leg = 0;
        for (; leg < legs.size() - 1 && begins + legs.get(leg).duration() < hours; leg++) {
          begins += legs.get(leg).duration();
        }
        Leg on = legs.get(leg);
        Point vessel =
            prepared
                .geography()
                .surface()
                .line(on.from(), on.to())
                .at(on.distance() * Segment.share(hours - begins, on.duration()));
        double probability = coverage.probability(index, vessel, on.speed(), on.heading(), hours);
        Optional<String> area =
            probability * on.duration() > COUNTS * on.exposure()
                ? between(prepared.geography(), motion.at(hours), vessel)
                : Optional.empty();
        if (area.isPresent()) {
          return Optional.of(
              (sensor.name().isEmpty()
                      ? "sensors[" + index + "]"
                      : "the sensor " + Suggestions.quote(sensor.name()))
                  + " detects the route through "
                  + area.get()
                  + ADVICE);
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> between(Geography geography, Point sensor, Point vessel) {
    Surface.Line line = geography.surface().line(sensor, vessel);
    for (int step = 0; step < STEPS_TO_WATER; step++) {
      Point from = line.at(line.lengthKm() * step / STEPS_TO_WATER);
      if (geography.trespass(from, from).isEmpty()) {
        return geography.areaEntered(from, vessel);
      }
    }
    return Optional.empty();
  }
}
