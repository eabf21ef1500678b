package transit.waypoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Context;
import transit.api.Current;
import transit.api.CurrentField;
import transit.api.Leg;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Provider;
import transit.api.Region;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.api.detection.Encounter;
import transit.api.detection.Settings;

/** Plans in currents, and past sensors that move and sleep. */
class TimedPlansTest {
  private static final double PLAN_ERROR = 2e-3;

  @Provider(id = "dusk", description = "Falls with the time, and is 0 while the vessel holds")
  static final class Dusk implements DetectionProvider {
    @Override
    public DetectionModel create(Settings settings) {
      return new DetectionModel() {
        @Override
        public double probability(Encounter met) {
          return met.speed() == 0 ? 0 : Math.exp(-met.time() / 4);
        }

        @Override
        public Set<Dependence> dependsOn() {
          return Set.of(Dependence.TIME);
        }
      };
    }
  }

  @ParameterizedTest
  @CsvSource({"shear, 5.264932", "whirl, 1.974938", "techy, 1.030084", "four-vortices, 8.949456"})
  void solvesZermelosProblems(String name, double leastTime) {
    Plan plan = Plans.refined(Plans.read("known/" + name));
    assertEquals(leastTime, plan.time(), PLAN_ERROR * leastTime);
  }

  @Test
  void waitsForASensorToSleep() {
    // It fills the channel, so the vessel waits at its edge, or a ramp's width short of that.
    Scenario scenario = Plans.read("known/wait-it-out");
    Plan plan =
        Plans.refined(
            scenario.toBuilder().region(new Region(new Point(0, 9), new Point(40, 11))).build());
    assertEquals(0, plan.exposure());
    assertEquals(3 + 32 / 10.0, plan.time(), 0.05);
    assertTrue(plan.legs().size() <= 4, plan.legs().toString());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void holdsAsLongAsItCanWhereTheModelFadesWithTime(boolean earth) {
    Scenario.Builder crossing = Plans.crossing(List.of(0.0, 10.0), 12);
    if (earth) {
      // 80 km along the equator.
      double east = Math.toDegrees(40 / 6378.137);
      crossing
          .geographic(true)
          .start(new Point(-east, 0))
          .goal(new Point(east, 0))
          .region(new Region(new Point(-1, -1), new Point(1, 1)));
    }
    Plan plan = Plans.plan(Plans.withOneSensor(crossing, "dusk", Map.of()).build(), new Dusk());
    double least = 4 * (Math.exp(-1) - Math.exp(-3));
    assertEquals(least, plan.exposure(), PLAN_ERROR * least);
    assertEquals(List.of(0.0, 10.0), plan.legs().stream().map(Leg::speed).toList());
  }

  @Test
  void keepsTheLimitsOnLegsWithHoldsAmongThem() {
    Scenario free = Plans.read("patrol/patrol02");
    double unlimited = Plans.refined(free).exposure();
    Plan few = Plans.refined(free.toBuilder().maxLegs(7).minLegTime(0.5).build());
    assertTrue(few.legs().size() <= 7);
    assertTrue(few.legs().stream().anyMatch(leg -> leg.speed() == 0));
    few.legs().forEach(leg -> assertTrue(leg.duration() >= 0.5));
    assertTrue(few.exposure() > unlimited && few.exposure() < 1.1 * unlimited);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aZeroCurrentOrATrackThatRestsChangesNothing(int seed) {
    Scenario plain = Plans.scattered(new Random(seed));
    Plan expected = Plans.refined(plain);
    Plan found = Plans.refined(carried(plain, 0, 0));
    assertEquals(expected.route().waypoints(), found.route().waypoints());
    assertEquals(expected.exposure(), found.exposure(), 1e-9 * expected.exposure());
  }

  /**
   * A speck of motion takes the scenario through the search in time, or through that in a current.
   */
  @ParameterizedTest
  @CsvSource({"4, true", "5, true", "6, false", "7, false"})
  void nearlyNoMotionGivesNearlyTheSamePlan(int seed, boolean inTime) {
    Scenario plain = Plans.scattered(new Random(seed));
    Scenario stirred = carried(plain, 1e-7, 0);
    Plan found =
        Plans.refined(inTime ? stirred : stirred.toBuilder().sensors(plain.sensors()).build());
    double expected = Plans.refined(plain).exposure();
    assertEquals(expected, found.exposure(), PLAN_ERROR * expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 9, 10})
  void aRouteThatIsCarriedAlongWithTheSensorsIsAsExposed(int seed) {
    Random random = new Random(seed);
    Scenario still = Plans.scattered(random);
    double east = random.nextDouble(-4, 4);
    double north = random.nextDouble(-4, 4);
    Plan plan = Plans.refined(still);
    List<Point> waypoints = new ArrayList<>(List.of(still.start()));
    double time = 0;
    for (Leg leg : plan.legs()) {
      time += leg.duration();
      waypoints.add(new Point(leg.to().x() + east * time, leg.to().y() + north * time));
    }
    Scenario moving =
        carried(still, east, north).toBuilder().goal(waypoints.get(waypoints.size() - 1)).build();
    Route route = plan.route().toBuilder().waypoints(waypoints).build();
    Plan judged = Plans.engine().evaluate(moving, route, Context.quiet());
    assertEquals(plan.time(), judged.time(), 1e-9 * plan.time());
    assertEquals(plan.exposure(), judged.exposure(), 2e-6 * plan.exposure());
    // That route is open to the planner, which may also arrive when the sensors are elsewhere.
    assertTrue(Plans.refined(moving).exposure() <= plan.exposure() * (1 + PLAN_ERROR));
  }

  /** Gives one velocity to the water and to every sensor. */
  private static Scenario carried(Scenario scenario, double east, double north) {
    double hours = 2 * scenario.timeLimit();
    UnaryOperator<Sensor> carry =
        sensor -> {
          Point later = new Point(sensor.at().x() + east * hours, sensor.at().y() + north * hours);
          return sensor.toBuilder()
              .track(List.of(new Sensor.Fix(0, sensor.at()), new Sensor.Fix(hours, later)))
              .build();
        };
    return scenario.toBuilder()
        .current(Current.builder(CurrentField.uniform(east, north)).build())
        .sensors(scenario.sensors().stream().map(carry).toList())
        .build();
  }
}
