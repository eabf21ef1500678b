package transit.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.bound.Fixtures.SEMICIRCLE;
import static transit.bound.Fixtures.box;
import static transit.bound.Fixtures.model;
import static transit.bound.Fixtures.request;
import static transit.bound.Fixtures.semicircle;
import static transit.bound.Fixtures.sensor;
import static transit.bound.Fixtures.square;
import static transit.bound.Fixtures.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Context;
import transit.api.ModelSpec;
import transit.api.Outcome;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.bound.BoundRequest;
import transit.api.bound.BoundResult;
import transit.api.bound.Incumbent;
import transit.api.problem.Problem;
import transit.api.problem.Track;

class MeshBoundTest {
  private static BoundResult bound(BoundRequest.Builder request) {
    return new MeshBound().bound(request.build(), Context.quiet());
  }

  private static double gap(BoundResult result, double exposure) {
    return 1 - result.value().orElseThrow() / exposure;
  }

  /** An island parts a short loud way from a long quiet one that is just too slow. */
  private static Scenario twoWays() {
    return square(new Point(5, 20), new Point(75, 20), List.of(10.0), 8.5)
        .models(Map.of("m", table("pchip", List.of(0.0, 30.0, 60.0), List.of(0.6, 0.1, 0.02))))
        .sensors(List.of(sensor(40, 0, "m")))
        .noGo(List.of(box(35, 22, 45, 42)))
        .build();
  }

  @Test
  void provesTheGapAskedForWithProgress() {
    List<String> progress = new ArrayList<>();
    BoundResult result =
        new MeshBound()
            .bound(
                request(semicircle(), SEMICIRCLE).gap(0.002).build(),
                Context.builder().progress(progress::add).build());
    assertEquals(Outcome.SOLVED, result.outcome());
    assertEquals(0.001, gap(result, SEMICIRCLE), 0.001);
    assertTrue(progress.size() > 1 && progress.get(0).contains("gap"));
  }

  @Test
  void branchesWhereNoOnePriceClosesTheGap() {
    double exposure = Fixtures.planned(twoWays());
    BoundResult result = bound(request(twoWays(), exposure).gap(0.03));
    assertEquals(Outcome.SOLVED, result.outcome(), result.message());
    assertEquals(0.015, gap(result, exposure), 0.015);
  }

  @Test
  void givesTheSameBoundOnAnyThreads() {
    BoundRequest request = request(twoWays(), 1.5).build();
    assertEquals(
        new MeshBound().bound(request, Context.quiet()).value(),
        new MeshBound().bound(request, Context.builder().threads(3).build()).value());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 30, 300, 1000})
  void stopsAtOnceWithATrueValue(int patience) {
    AtomicInteger asked = new AtomicInteger();
    Context context = Context.builder().stopWhen(() -> asked.incrementAndGet() > patience).build();
    BoundResult result =
        new MeshBound().bound(request(semicircle(), SEMICIRCLE).gap(0).build(), context);
    assertEquals(Outcome.STOPPED, result.outcome());
    assertEquals(patience + 1, asked.get());
    assertTrue(gap(result, SEMICIRCLE) > 0);
  }

  @Test
  void stallsUnderLegLimitsAndSaysWhy() {
    Scenario scenario = semicircle().toBuilder().maxLegs(2).build();
    BoundResult result = bound(request(scenario, Fixtures.planned(scenario)).gap(0.001));
    assertEquals(Outcome.STALLED, result.outcome());
    assertTrue(result.message().contains("leg limits"), result.message());
    assertEquals(0.005, gap(result, SEMICIRCLE), 0.005);
  }

  @Test
  void namesAModelWithNoIntervalBounds() {
    Map<String, ModelSpec> models = new HashMap<>(semicircle().models());
    models.put("secret", model("opaque", Map.of()));
    Scenario scenario =
        semicircle().toBuilder()
            .models(models)
            .sensors(List.of(sensor(40, 40, "m"), sensor(40, 45, "secret")))
            .build();
    BoundResult result = bound(request(scenario, Fixtures.planned(scenario)));
    assertTrue(result.message().contains("\"secret\" gives no interval bounds"), result.message());
    assertEquals(0.01, gap(result, SEMICIRCLE), 0.01);
  }

  @Test
  void alwaysGivesTheCauseOfAGapOverAHalf() {
    String message = bound(request(semicircle(), 3 * SEMICIRCLE).gap(0.8)).message();
    assertEquals("--gap asked for no closer one", message);
    assertEquals("", bound(request(semicircle(), 1.5 * SEMICIRCLE).gap(0.8)).message());
    Context stopped = Context.builder().stopWhen(() -> true).build();
    message = new MeshBound().bound(request(semicircle(), SEMICIRCLE).build(), stopped).message();
    assertTrue(message.startsWith("stopped at a gap of "), message);
  }

  @Test
  void isExactInAnEvenFieldRoundAThinWall() {
    Scenario scenario =
        square(new Point(10, 10), new Point(70, 10), List.of(8.0, 14.0), 10)
            .models(
                Map.of("m", model("constant", Map.of("probability", Map.of("8", 0.1, "14", 0.4)))))
            .sensors(List.of(sensor(0, 0, "m")))
            .noGo(List.of(box(40, 0, 40.00001, 50)))
            .build();
    // 100 km in 10 h: 20/3 h at 8 and 10/3 h at 14.
    assertEquals(2, bound(request(scenario, 2.001)).value().orElseThrow(), 1e-5);
  }

  @Test
  void offersABetterWayRound() {
    Problem problem = Fixtures.open(twoWays());
    Track north = Track.of(new double[] {5, 35, 45, 75}, new double[] {20, 70, 70, 20}, new int[3]);
    List<Track> offers = new ArrayList<>();
    Incumbent incumbent =
        new Incumbent() {
          @Override
          public Track track() {
            return north;
          }

          @Override
          public double exposure() {
            return 3;
          }

          @Override
          public boolean offer(Track seed) {
            return !offers.add(seed);
          }
        };
    bound(BoundRequest.builder(problem, incumbent));
    assertFalse(offers.isEmpty());
    for (Track offer : offers) {
      assertEquals(problem.goal(), new Point(offer.x(offer.legs()), offer.y(offer.legs())));
      for (int leg = 0; leg < offer.legs(); leg++) {
        assertTrue(
            problem
                .space()
                .isClear(offer.x(leg), offer.y(leg), offer.x(leg + 1), offer.y(leg + 1)));
      }
    }
  }

  /** Water that costs nothing leaves a potential no room at all. */
  @Test
  void settlesWhereMostWaterIsFree() {
    List<Sensor> barrier =
        IntStream.rangeClosed(0, 8).mapToObj(i -> sensor(40, 10.0 * i, "m")).toList();
    Scenario scenario =
        square(new Point(5, 5), new Point(75, 70), List.of(10.0), 1000)
            .models(Map.of("m", table("linear", List.of(0.0, 8.0), List.of(1.0, 0.0))))
            .sensors(barrier)
            .build();
    double exposure = Fixtures.planned(scenario);
    AtomicInteger asked = new AtomicInteger();
    Context context = Context.builder().stopWhen(() -> asked.incrementAndGet() > 20_000).build();
    BoundResult result =
        new MeshBound().bound(request(scenario, exposure).gap(0.1).build(), context);
    assertEquals(Outcome.SOLVED, result.outcome());
    assertEquals(0.05, gap(result, exposure), 0.05);
  }

  @Test
  void givesNothingForARouteWithNoExposure() {
    assertEquals(OptionalDouble.of(0), bound(request(semicircle(), 0).gap(0)).value());
  }
}
