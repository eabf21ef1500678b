package transit.testkit.suites;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import transit.api.Context;
import transit.api.Feature;
import transit.api.Outcome;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Provider;
import transit.api.Route;
import transit.api.Unit;
import transit.api.bound.BoundRequest;
import transit.api.bound.BoundResult;
import transit.api.bound.LowerBound;
import transit.api.detection.BoxBound;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.api.detection.Encounter;
import transit.api.detection.EncounterBox;
import transit.api.detection.IntervalBound;
import transit.api.detection.RangeModel;
import transit.api.detection.Raster;
import transit.api.detection.Slope;
import transit.api.format.FileFormat;
import transit.api.network.CsppResult;
import transit.api.network.CsppSolver;
import transit.api.network.Discretizer;
import transit.api.network.DiscretizerRequest;
import transit.api.network.DiscretizerResult;
import transit.api.network.Network;
import transit.api.nlp.NlpBackend;
import transit.api.nlp.NlpProblem;
import transit.api.nlp.NlpRequest;
import transit.api.nlp.NlpResult;
import transit.api.nlp.Sparsity;
import transit.api.refine.Refiner;
import transit.api.refine.RefinerRequest;
import transit.api.refine.RefinerResult;

/** A provider with one planted fault fails the testkit, which says what the fault is. */
class BrokenProvidersTest {
  @Test
  void aModelAboveOne() {
    assertFails(
        model((RangeModel) (range, speed) -> 2 / (1 + range)),
        "givesProbabilities",
        "the probability is 2.0 at range 0.0 km");
  }

  @Test
  void aModelWithAWrongSlopeBoundAndReach() {
    assertFails(model(new Careless()), "knowsItsSlopeIfItSaysSo", "but differences give -");
    assertFails(model(new Careless()), "staysAboveItsBoundsIfItHasThem", "leastProbability is");
    assertFails(model(new Careless()), "givesProbabilities", "reachKm is 10.0, but");
  }

  @Test
  void aModelThatDependsOnMoreThanItDeclares() {
    DetectionModel sly =
        new DetectionModel() {
          @Override
          public double probability(Encounter encounter) {
            return Math.abs(encounter.aspect()) / 180;
          }

          @Override
          public Set<Dependence> dependsOn() {
            return Set.of(Dependence.RANGE, Dependence.BEARING);
          }
        };
    assertFails(model(sly), "dependsOnlyOnWhatItDeclares", "leaves out ASPECT");
  }

  @Test
  void aModelThatAsksForWhatItDoesNotDeclare() {
    Map<Dependence, ToDoubleFunction<Encounter>> parts =
        Map.of(
            Dependence.RANGE, Encounter::rangeKm,
            Dependence.BEARING, Encounter::bearing,
            Dependence.RELATIVE_BEARING, Encounter::relativeBearing,
            Dependence.SENSOR, at -> at.sensorPosition().y(),
            Dependence.VESSEL_POSITION, at -> at.vesselPosition().x(),
            Dependence.TIME, Encounter::time);
    parts.forEach(
        (part, value) -> {
          DetectionModel formula =
              at -> (1 + Math.sin(Math.toRadians(value.applyAsDouble(at)))) / 2;
          // The bearing from the facing changes with the bearing itself.
          Set<Dependence> others =
              part == Dependence.RELATIVE_BEARING ? Set.of(Dependence.BEARING) : Set.of();
          assertFails(
              model(new Declared(formula, others, box -> 0)),
              "dependsOnlyOnWhatItDeclares",
              "leaves out " + part);
          assertPasses(
              model(new Declared(formula, Set.of(part), box -> 0)), "dependsOnlyOnWhatItDeclares");
        });
  }

  @Test
  void aBoxBoundThatForgetsASpread() {
    DetectionModel formula = at -> Math.abs(at.aspect()) / 180 / (1 + at.rangeKm());
    Set<Dependence> parts = Set.of(Dependence.RANGE, Dependence.ASPECT);
    String test = "staysAboveItsBoxBoundsIfItHasThem";
    assertFails(
        model(
            new Declared(
                formula, parts, box -> formula.probability(box.middle().withRangeKm(box.farKm())))),
        test,
        "leastProbability is");
    assertPasses(
        model(
            new Declared(
                formula,
                parts,
                box ->
                    Math.max(0, Math.abs(box.middle().aspect()) - box.aspectSpread())
                        / 180
                        / (1 + box.farKm()))),
        test);
  }

  @Test
  void aModelThatForgetsThatAGridHasGaps() {
    DetectionProvider trusting =
        settings -> {
          Raster grid = settings.grid("file");
          return at -> grid.at(at.vesselPosition());
        };
    assertFails(
        Suites.detection(trusting, Map.of("file", "risk.tif"), file -> null),
        "givesProbabilities",
        "the probability is NaN");
  }

  @Test
  void aModelThatTakesDegreesForKilometres() {
    DetectionModel flat =
        at ->
            1
                / (1
                    + Math.hypot(
                        at.vesselPosition().x() - at.sensorPosition().x(),
                        at.vesselPosition().y() - at.sensorPosition().y()));
    assertFails(
        model(new Declared(flat, Set.of(), box -> 1 / (1 + box.farKm()))),
        "staysAboveItsBoxBoundsIfItHasThem",
        "on the Earth, leastProbability is");
  }

  @Test
  void aBoundThatTrustsTheChartOrOneHeading() {
    assertFails(
        Suites.bound(new ChartBound()),
        "staysBelowEveryLegalRoute",
        "an even field on the Earth: the bound is");
    assertFails(
        Suites.bound(new NorthBound()),
        "staysBelowEveryLegalRoute",
        "quieter heading east: the bound is");
  }

  @Test
  void aModelWithAMemory() {
    AtomicInteger calls = new AtomicInteger();
    assertFails(
        model(encounter -> 1.0 / calls.incrementAndGet()), "isThreadSafe", "another answer");
  }

  @Test
  void aModelThatTrustsItsSettings() {
    DetectionProvider trusting =
        settings -> {
          double range = settings.number("range", Unit.KILOMETRES);
          return (RangeModel) (km, speed) -> Math.exp(-km / range);
        };
    assertFails(
        Suites.detection(trusting, Map.of("range", 5), file -> null),
        "refusesBadSettings",
        "\"range\": -1.0");
  }

  @Test
  void aDiscretizerThatIgnoresLand() {
    assertFails(
        Suites.discretizer(new Straight()),
        "makesTrueArcs",
        "with an island: the arc [-50.0, 3.0, 50.0, 3.0] is not clear");
  }

  @Test
  void aSolverThatGivesUp() {
    CsppSolver quitter =
        (request, context) -> CsppResult.builder(Outcome.INFEASIBLE).message("too hard").build();
    assertFails(Suites.cspp(quitter), "agreesWithBruteForce", "keeps the limits");
    assertFails(Suites.cspp(quitter), "stopsPromptly", "it said INFEASIBLE");
    assertFails(Suites.cspp(quitter), "isLabelled", "must carry @Provider");
  }

  @Test
  void aSolverThatDoesNotStop() {
    CsppSolver deaf =
        (request, context) -> {
          while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
          }
          return CsppResult.builder(Outcome.STOPPED).build();
        };
    assertFails(Suites.cspp(deaf), "stopsPromptly", "context.shouldStop()");
  }

  @Test
  void aRefinerThatPassesOnItsSeedAndMisleadsItsBackend() {
    NlpBackend idle =
        (request, context) -> NlpResult.builder(Outcome.STALLED, request.problem().start()).build();
    assertFails(
        Suites.refiner(new Lazy(), idle),
        "neverPassesOnALateSeed",
        "the track is late: 12.5 h of 10.0 h");
    assertFails(
        Suites.refiner(new Lazy(), idle), "givesTheBackendTrueDerivatives", "the gradient gives");
  }

  @Test
  void aBackendThatCallsItsStartSolved() {
    NlpBackend boaster =
        (request, context) -> NlpResult.builder(Outcome.SOLVED, request.problem().start()).build();
    assertFails(
        Suites.nlp(boaster), "neverSolvesWhatHasNoSolution", "infeasible lines ended SOLVED");
  }

  @Test
  void aBoundThatIsAGuess() {
    assertFails(
        Suites.bound(new Guess()),
        "staysBelowEveryLegalRoute",
        "but a legal route has an exposure of 2.0");
  }

  @Test
  void aFormatInTheUsersLocale() {
    assertFails(Suites.format(new Local()), "writesTheSameInEveryLocale", "de-DE");
    assertFails(Suites.format(new Local()), "refusesBadFilesClearly", "must be an InputException");
  }

  private static Stream<DynamicTest> model(DetectionModel model) {
    return Suites.detection(settings -> model, Map.of(), file -> null);
  }

  private static void assertFails(Stream<DynamicTest> suite, String test, String message) {
    DynamicTest found =
        suite.filter(each -> each.getDisplayName().equals(test)).findFirst().orElseThrow();
    String said = assertThrows(Throwable.class, found.getExecutable()).getMessage();
    assertTrue(said.contains(message), said);
  }

  private static final class Careless implements RangeModel, Slope, IntervalBound {
    @Override
    public double probability(double rangeKm, double speed) {
      return Math.exp(-rangeKm);
    }

    @Override
    public double slope(double rangeKm, double speed) {
      return Math.exp(-rangeKm);
    }

    @Override
    public double leastProbability(double nearKm, double farKm, double speed) {
      return Math.exp(-(nearKm + farKm) / 2);
    }

    @Override
    public double reachKm(double speed) {
      return 10;
    }
  }

  @Provider(id = "straight", description = "One arc", handles = Feature.NO_GO_AREAS)
  private static final class Straight implements Discretizer {
    @Override
    public DiscretizerResult discretize(DiscretizerRequest request, Context context) {
      double[] exposure = new double[1];
      double[] hours = new double[1];
      request
          .problem()
          .field()
          .measure(
              1, new double[] {-50, 3, 50, 3}, new int[] {1}, new int[] {50}, 0, exposure, hours);
      Network.Builder network = Network.builder(2, 1, 1).position(0, -50, 3).position(1, 50, 3);
      return DiscretizerResult.builder(Outcome.SOLVED)
          .network(network.arc(0, 1, 1, exposure[0], hours[0]).build())
          .build();
    }
  }

  @Provider(id = "lazy", description = "Returns its seed")
  private static final class Lazy implements Refiner {
    @Override
    public RefinerResult refine(RefinerRequest request, Context context) {
      request.backend().solve(NlpRequest.builder(new Parabola()).build(), context);
      return RefinerResult.builder(Outcome.SOLVED).track(request.seeds().get(0)).build();
    }
  }

  /** Its gradient lacks the factor of 2. */
  private static final class Parabola implements NlpProblem {
    @Override
    public double[] start() {
      return new double[] {1};
    }

    @Override
    public double[] lower() {
      return new double[] {-5};
    }

    @Override
    public double[] upper() {
      return new double[] {5};
    }

    @Override
    public double[] constraintLower() {
      return new double[0];
    }

    @Override
    public double[] constraintUpper() {
      return new double[0];
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
      return x[0] * x[0];
    }

    @Override
    public Sparsity jacobianSparsity() {
      return Sparsity.dense(0, 1);
    }

    @Override
    public void differentiate(double[] x, double[] gradient, double[] jacobian) {
      gradient[0] = x[0];
    }
  }

  @Provider(id = "guess", description = "A little under the incumbent")
  private static final class Guess implements LowerBound {
    @Override
    public BoundResult bound(BoundRequest request, Context context) {
      return BoundResult.builder(Outcome.SOLVED)
          .value(0.9 * request.incumbent().exposure())
          .build();
    }
  }

  @Provider(id = "local", description = "The exposure", extensions = "local")
  private static final class Local implements FileFormat {
    @Override
    public boolean writes(Class<?> type) {
      return type == Plan.class;
    }

    @Override
    public void write(Object document, OutputStream out, Context context) throws IOException {
      out.write(
          String.format("%.3f", ((Plan) document).exposure()).getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public boolean reads(Class<?> type) {
      return type == Route.class;
    }

    @Override
    public <T> T read(Path file, Class<T> type, Context context) throws IOException {
      return type.cast(
          Route.builder(List.of(new Point(Double.parseDouble(Files.readString(file)), 0))).build());
    }
  }

  private static void assertPasses(Stream<DynamicTest> suite, String name) {
    assertDoesNotThrow(
        suite
            .filter(test -> test.getDisplayName().equals(name))
            .findFirst()
            .orElseThrow()
            .getExecutable());
  }

  private record Declared(DetectionModel formula, Set<Dependence> dependsOn, BoxBound bound)
      implements DetectionModel, BoxBound {
    @Override
    public double probability(Encounter encounter) {
      return formula.probability(encounter);
    }

    @Override
    public double leastProbability(EncounterBox box) {
      return bound.leastProbability(box);
    }
  }

  /** Exact in an even field, were the voyage 100 km long and the heading of no account. */
  private abstract static class EvenBound implements LowerBound {
    @Override
    public BoundResult bound(BoundRequest request, Context context) {
      double[] p = new double[2];
      request.problem().field().probabilities(1, new double[] {60}, new double[] {60}, 0, p);
      double limit = request.problem().scenario().timeLimit();
      double fastHours = (100 - 8 * limit) / (14 - 8);
      double exposure = p[0] * (limit - fastHours) + p[1] * fastHours;
      return BoundResult.builder(Outcome.SOLVED).value(p[1] > 0.1 ? exposure : 0).build();
    }
  }

  @Provider(id = "chart", description = "Measures on the chart", handles = Feature.EARTH)
  private static final class ChartBound extends EvenBound {}

  @Provider(id = "north", description = "Heads north", handles = Feature.DIRECTIONAL_MODELS)
  private static final class NorthBound extends EvenBound {}
}
