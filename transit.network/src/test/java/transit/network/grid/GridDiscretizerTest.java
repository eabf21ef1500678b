package transit.network.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Context;
import transit.api.Feature;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Region;
import transit.api.network.DiscretizerRequest;
import transit.api.network.Network;
import transit.api.network.NetworkPath;
import transit.api.problem.Field;
import transit.api.problem.Problem;
import transit.api.problem.Space;
import transit.network.search.Dijkstra;

class GridDiscretizerTest {
  private static final double[] SPEEDS = {8, 14};

  private Region box = new Region(new Point(0, 0), new Point(80, 80));
  private Point start = new Point(0, 0);
  private Point goal = new Point(80, 80);
  private Set<Feature> features = Set.of();
  private Predicate<double[]> clear = leg -> true;

  /** The probability of detection, by speed and by the eastward step of the leg. */
  private DoubleBinaryOperator probability = (speed, east) -> speed * speed / 1000;

  @Test
  void countsCellsAndHasFourNeighboursAtEachSpeed() {
    Network network = network(20);
    assertEquals(2 * 2 * 2 * 20 * 21, network.arcs());
    assertTrue(network.symmetric());
    assertEquals(160 / 14.0, shortest(network, 0, 1).use(0), 1e-12);
    assertEquals(160 / 8.0 * 0.064, shortest(network, 1, 0).cost(), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3})
  void dropsASpeedThatCostsNoLessThanAFasterOne(double everywhere) {
    probability = (speed, east) -> everywhere;
    Network network = network(5);
    assertEquals(2 * 2 * 5 * 6, network.arcs());
    assertTrue(IntStream.range(0, network.arcs()).allMatch(arc -> network.label(arc) == 1));
  }

  @Test
  void measuresEachDirectionForDirectionalModels() {
    features = Set.of(Feature.DIRECTIONAL_MODELS);
    probability = (speed, east) -> east < 0 ? 0.5 : 0;
    assertFalse(network(4).symmetric());
    assertEquals(0, shortest(network(4), 1, 0).cost());
    start = new Point(80, 0);
    goal = new Point(0, 0);
    assertEquals(0.5 * 80 / 14, shortest(network(4), 1, 0).cost(), 1e-12);
  }

  @Test
  void joinsEndsAnywhereInAnyBox() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double width = Math.exp(6 * random.nextDouble());
      double height = Math.exp(6 * random.nextDouble());
      box = new Region(new Point(-3, 0.1), new Point(-3 + width, 0.1 + height));
      start = new Point(-3 + width * share(random), 0.1 + height * share(random));
      goal = new Point(-3 + width * share(random), 0.1 + height * share(random));
      Network network = network(1 + random.nextInt(8));
      int[] nodes = shortest(network, 0, 1).nodes();
      int last = nodes[nodes.length - 1];
      assertEquals(start, new Point(network.x(nodes[0]), network.y(nodes[0])));
      assertEquals(goal, new Point(network.x(last), network.y(last)));
      for (int node = 0; node < network.nodes(); node++) {
        assertTrue(network.x(node) <= box.max().x() && network.y(node) <= box.max().y());
      }
    }
  }

  @Test
  void goesRoundAWallThinnerThanACell() {
    goal = new Point(80, 0);
    clear = leg -> (leg[0] < 41) == (leg[2] < 41) || leg[1] >= 60;
    assertEquals((80 + 2 * 60) / 14.0, shortest(network(20), 0, 1).use(0), 1e-12);
  }

  @Test
  void looksFurtherWhenTheCornersRoundAnEndAreOutOfSight() {
    start = new Point(1, 1);
    clear = leg -> leg[0] != 1 || leg[2] > 4;
    assertEquals(8, network(20).x(shortest(network(20), 0, 1).nodes()[1]));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, -1, 1001, Integer.MAX_VALUE})
  void refusesSizesBeyondItsLimit(int cells) {
    assertEquals(
        "the grid must have 1 to 1000 cells, not " + cells,
        assertThrows(InputException.class, () -> network(cells)).getMessage());
  }

  private static double share(Random random) {
    return random.nextBoolean() ? random.nextDouble() : random.nextInt(3) / 2.0;
  }

  private static NetworkPath shortest(Network network, double costWeight, double timeWeight) {
    return Dijkstra.backward(network).shortestPath(costWeight, timeWeight).orElseThrow();
  }

  private Network network(int cells) {
    InvocationHandler answers =
        (proxy, method, arguments) ->
            method.isDefault()
                ? InvocationHandler.invokeDefault(proxy, method, arguments)
                : answer(proxy, method.getName(), arguments);
    Class<?>[] types = {Problem.class, Space.class, Field.class};
    Problem problem = (Problem) Proxy.newProxyInstance(getClass().getClassLoader(), types, answers);
    DiscretizerRequest request = DiscretizerRequest.builder(problem).cells(cells).build();
    return new GridDiscretizer().discretize(request, Context.quiet()).network().orElseThrow();
  }

  /** Plays the problem, its space and its field. */
  private Object answer(Object self, String method, Object[] arguments) {
    return switch (method) {
      case "space", "field" -> self;
      case "start" -> start;
      case "goal" -> goal;
      case "speeds" -> SPEEDS;
      case "features" -> features;
      case "bounds" -> box;
      case "resolutionKm" -> 1.0;
      case "isClear" -> clear.test(Arrays.stream(arguments).mapToDouble(a -> (Double) a).toArray());
      case "measure" ->
          measure(
              (double[]) arguments[1],
              (int[]) arguments[2],
              (double[]) arguments[5],
              (double[]) arguments[6]);
      default -> throw new UnsupportedOperationException(method);
    };
  }

  private Object measure(double[] ends, int[] speeds, double[] exposure, double[] duration) {
    for (int leg = 0; leg < speeds.length; leg++) {
      double east = ends[4 * leg + 2] - ends[4 * leg];
      double speed = SPEEDS[speeds[leg]];
      duration[leg] = Math.hypot(east, ends[4 * leg + 3] - ends[4 * leg + 1]) / speed;
      exposure[leg] = duration[leg] * probability.applyAsDouble(speed, east);
    }
    return exposure;
  }
}
