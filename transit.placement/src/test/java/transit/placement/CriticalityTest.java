package transit.placement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.placement.Scenarios.CONE;
import static transit.placement.Scenarios.channel;
import static transit.placement.Scenarios.disc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import transit.api.Context;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.placement.game.Pipelines;

class CriticalityTest {
  @TempDir private Path folder;

  @Test
  void everyFigureIsThatOfAPlanWithoutTheSensor() {
    Random random = new Random(3);
    String sensors =
        IntStream.range(0, 14)
            .mapToObj(i -> "{'at': [" + (15 + random.nextInt(30)) + ", " + (4 * i - 20) + "]}")
            .collect(Collectors.joining(", ", "'timeLimit': 6.1, 'sensors': [", "]"));
    Scenario scenario =
        new Owner(folder)
            .with("s.json", channel(20, CONE, sensors).replace("'timeLimit': 12,", ""))
            .scenario("s.json");
    PlanOptions options = Pipelines.without(ProviderKind.BOUND, PlanOptions.defaults());
    Plan whole = Owner.ENGINE.plan(scenario, options, Context.quiet());
    Criticality ranking =
        Criticality.of(whole, Owner.ENGINE, Owner.ENGINE, options, Context.quiet());
    assertEquals(14, ranking.losses().size());
    assertTrue(ranking.losses().stream().anyMatch(loss -> !loss.inReach()));
    assertTrue(ranking.givenAway(ranking.losses().get(0)) > 0.1);
    double last = 0;
    for (Criticality.Loss loss : ranking.losses()) {
      List<Sensor> others = new ArrayList<>(scenario.sensors());
      others.remove(loss.sensor());
      double planned = Owner.leastExposure(scenario.toBuilder().sensors(others).build());
      assertEquals(planned, loss.exposure(), 1e-3 * whole.exposure(), "" + loss);
      assertTrue(loss.exposure() >= last);
      last = loss.exposure();
    }
  }

  @Test
  void aSensorThatTheBestRouteNeverMeetsCanMatterMost() throws IOException {
    // The route passes between A and the bank. Without B, which it never meets, it is unseen.
    String sensors =
        "'sensors': [{'at': [30, 5.5], 'name': 'A'}, {'at': [30, 15], 'name': '=B'}, {'at': [10, 0]}]";
    Owner commands = new Owner(folder).with("s.json", channel(20, disc(6), sensors));
    String text = commands.run("criticality s.json --out r.csv");
    assertTrue(text.contains("least exposure is 0.479"), text);
    List<String> rows = Files.readAllLines(folder.resolve("r.csv"));
    assertEquals(
        List.of(
            "name,x,y,model,exposure_without_h,share_given_away,lower_bound_h",
            "A,30,5.5,m,0,1,",
            "'=B,30,15,m,0,1,"),
        rows.subList(0, 3));
    assertTrue(rows.get(3).matches("S3,10,0,m,0.479\\d+,0,"), rows.get(3));
  }

  @Test
  void ctrlCLeavesTheRestWithoutAFigure() {
    Owner commands =
        new Owner(folder)
            .with("s.json", channel(20, CONE, "'sensors': [{'at': [30, 5]}, {'at': [30, 15]}]"))
            .stoppingAt(status -> status.contains("2 of 2"));
    String json = commands.run("criticality s.json --json --threads 1");
    assertEquals(1, json.lines().filter(line -> line.contains("givenAway")).count(), json);
    assertTrue(commands.told.toString().contains("without 1 sensor"), commands.told.toString());
  }
}
