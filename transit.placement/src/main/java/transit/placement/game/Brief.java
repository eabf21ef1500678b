package transit.placement.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.placement.sites.Site;

/**
 * What is to be placed: some of a scenario's own sensors, and new ones.
 *
 * @param moved the indices, rising, of the sensors that may move
 * @param model the model of the new sensors
 */
public record Brief(Scenario scenario, List<Integer> moved, String model) {
  public Brief {
    moved = List.copyOf(moved);
  }

  /** The scenario with only the sensors that stay. */
  public Scenario standing() {
    List<Sensor> staying =
        IntStream.range(0, scenario.sensors().size())
            .filter(i -> !moved.contains(i))
            .mapToObj(scenario.sensors()::get)
            .toList();
    return scenario.toBuilder().sensors(staying).build();
  }

  /** Returns a sensor to be placed, wherever it is now. Those that move come first. */
  Sensor sensor(int index) {
    return index < moved.size()
        ? scenario.sensors().get(moved.get(index))
        : Sensor.builder(scenario.start(), model).build();
  }

  /** Returns the scenario with a layout. Moved sensors keep their order, and new ones follow. */
  Scenario with(SiteLayout layout) {
    List<Sensor> sensors = new ArrayList<>(scenario.sensors());
    Set<String> names = sensors.stream().map(Sensor::name).collect(Collectors.toSet());
    int number = 1;
    for (int i = 0; i < layout.size(); i++) {
      Site site = layout.sites().get(i);
      Sensor.Builder placed = sensor(i).toBuilder().at(site.at());
      if (layout.kinds().get(i).faces()) {
        placed.facing(site.facing());
      }
      if (i < moved.size()) {
        sensors.set(moved.get(i), placed.build());
      } else {
        String name = site.name();
        while (name.isEmpty() || !names.add(name)) {
          name = "new" + number++;
        }
        sensors.add(placed.name(name).build());
      }
    }
    return scenario.toBuilder().sensors(sensors).build();
  }
}
