package transit.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.bound.Fixtures.box;
import static transit.bound.Fixtures.model;
import static transit.bound.Fixtures.sensor;
import static transit.bound.Fixtures.square;
import static transit.bound.Fixtures.table;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Context;
import transit.api.Current;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.problem.Problem;
import transit.bound.proof.Checker;
import transit.bound.proof.Mesh;
import transit.bound.proof.Potential;
import transit.bound.proof.PricedPotential;

/** Holds potentials on meshes that are graded at random against brute force and closed forms. */
class CheckerTest {
  private static final double PRICE = 0.01;

  private final Problem problem = Fixtures.open(Fixtures.semicircle());
  private final Checker checker = graded(problem, 1, 2);
  private final Potential potential =
      Fixtures.potential(checker, problem.start(), problem.goal(), PRICE, 0.7);

  private static Checker graded(Problem problem, int seed, int evenSplits) {
    Checker checker = new Checker(problem, Context.quiet());
    for (int i = 0; i < evenSplits; i++) {
      Fixtures.splitAll(checker);
    }
    Fixtures.splitAtRandom(checker, new Random(seed), 4 - evenSplits);
    return checker;
  }

  /** Evaluates a cell's polynomial by de Casteljau's method. */
  private static double value(Potential potential, int cell, double x, double y) {
    Mesh mesh = potential.mesh();
    double s = (x - mesh.x(mesh.corner(cell, 0))) / mesh.sideKm(cell, 0);
    double t = (y - mesh.y(mesh.corner(cell, 0))) / mesh.sideKm(cell, 1);
    double[] c = new double[Potential.CONTROLS];
    potential.coefficients(cell, c);
    return blend(
        blend(c[0], c[1], c[2], s), blend(c[3], c[4], c[5], s), blend(c[6], c[7], c[8], s), t);
  }

  private static double blend(double a, double b, double c, double t) {
    return (1 - t) * (a + t * (b - a)) + t * (b + t * (c - b));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void joinsAnyCoefficientsIntoAContinuousFunction(int seed) {
    Random random = new Random(seed);
    NoGoArea island = box(30 + 5 * random.nextDouble(), 4, 52, 15 + 9 * random.nextDouble());
    Scenario scenario = Fixtures.semicircle().toBuilder().noGo(List.of(island)).build();
    Mesh mesh = graded(Fixtures.open(scenario), seed, 0).mesh();
    Potential rough = new Potential(mesh);
    for (int at = 0; at < Potential.CONTROLS * mesh.cells(); at++) {
      rough.set(at / Potential.CONTROLS, at % Potential.CONTROLS, random.nextDouble());
    }
    int unequal = 0;
    for (int one = 0; one < mesh.cells(); one++) {
      for (int other = 0; other < one; other++) {
        double west = Math.max(mesh.x(mesh.corner(one, 0)), mesh.x(mesh.corner(other, 0)));
        double east = Math.min(mesh.x(mesh.corner(one, 3)), mesh.x(mesh.corner(other, 3)));
        double south = Math.max(mesh.y(mesh.corner(one, 0)), mesh.y(mesh.corner(other, 0)));
        double north = Math.min(mesh.y(mesh.corner(one, 3)), mesh.y(mesh.corner(other, 3)));
        if (west <= east && south <= north) {
          double x = west + random.nextDouble() * (east - west);
          double y = south + random.nextDouble() * (north - south);
          assertEquals(value(rough, one, x, y), value(rough, other, x, y), 1e-11);
          unequal += mesh.level(one) == mesh.level(other) ? 0 : 1;
        }
      }
    }
    assertTrue(unequal > 100, unequal + " pairs differed in size");
  }

  /** The columns: whether the model depends on aspect, and the current's shear. */
  @ParameterizedTest
  @CsvSource({"false, 0", "true, 0", "false, 0.1", "true, 0.1", "false, 0.4"})
  void pricesThePotentialsSteepestClimb(boolean byAspect, double shear) {
    Shear current = new Shear(new Point(40, 40), shear, 0);
    Scenario scenario =
        square(new Point(3, 50), new Point(77, 60), List.of(6.0, 12.0), 12)
            .models(
                Map.of(
                    "m",
                    byAspect
                        ? model("lobed", Map.of("scale", 20.0, "sway", 0.0))
                        : table("linear", List.of(0.0, 60.0), List.of(1.0, 0.0))))
            .sensors(List.of(sensor(40, 45, "m")))
            .current(Current.builder(current).build())
            .build();
    Problem open = Fixtures.open(scenario);
    Checker own = graded(open, 5, 1);
    Potential built = Fixtures.potential(own, open.start(), open.goal(), 0.05, 0.6);
    built.map(value -> 1.3 * value);
    double price = own.verify(built).price();
    Mesh mesh = own.mesh();
    Random random = new Random(2);
    double[] water = new double[2];
    double steepest = 0;
    for (int trial = 0; trial < 150_000; trial++) {
      int cell = random.nextInt(mesh.cells());
      double x = mesh.x(mesh.corner(cell, 0)) + mesh.sideKm(cell, 0) * random.nextInt(5) / 4;
      double y = mesh.y(mesh.corner(cell, 0)) + mesh.sideKm(cell, 1) * random.nextInt(5) / 4;
      double heading = 2 * Math.PI * random.nextDouble();
      current.velocity(x, y, 0, water);
      double speed = random.nextBoolean() ? 6 : 12;
      double east = 1e-5 * (water[0] + speed * Math.sin(heading));
      double north = 1e-5 * (water[1] + speed * Math.cos(heading));
      double climb =
          (value(built, cell, x + east, y + north) - value(built, cell, x - east, y - north))
              / 2e-5;
      double rangeKm = Math.hypot(x - 40, y - 45);
      double aspect = Math.toDegrees(Math.atan2(40 - x, 45 - y) - heading);
      double probability =
          byAspect
              ? new Lobed(20, 0).probability(rangeKm, 0, aspect)
              : Math.max(0, 1 - rangeKm / 60);
      steepest = Math.max(steepest, climb - probability);
    }
    assertTrue(
        steepest <= price + 1e-8 && steepest > 0.6 * price, steepest + " at a price of " + price);
  }

  @Test
  void chargesForAnyOneCoefficientRaised() {
    assertEquals(PRICE, checker.verify(potential).price(), 2e-5);
    Random random = new Random(3);
    for (int trial = 0; trial < 60; trial++) {
      Potential spoiled = potential.copy();
      spoiled.raise(random.nextInt(checker.mesh().cells()), trial % Potential.CONTROLS, 0.5);
      assertTrue(checker.verify(spoiled).price() > 2 * PRICE);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, -1e308})
  void rejectsNonsense(double value) {
    potential.set(checker.mesh().cellOf(problem.goal()), 4, value);
    assertThrows(Checker.Rejected.class, () -> checker.verify(potential));
  }

  @Test
  void takesNoNoticeOfAChangeAfterTheCheck() {
    PricedPotential priced = checker.verify(potential);
    double bound = checker.conclude(priced);
    potential.map(value -> 2 * value);
    assertEquals(bound, checker.conclude(priced));
    assertTrue(bound > 0.25 && bound < Fixtures.SEMICIRCLE, "it proved " + bound);
  }

  @Test
  void rejectsACertificateForAnotherMesh() {
    PricedPotential priced = checker.verify(potential);
    Fixtures.splitAll(checker);
    assertThrows(Checker.Rejected.class, () -> checker.verify(potential));
    assertThrows(Checker.Rejected.class, () -> checker.conclude(priced));
    assertThrows(Checker.Rejected.class, () -> checker.prune(priced, priced, 0.3));
    assertEquals(0, checker.proven());
  }

  /** With p = 1/r and no price, the cost between two points is their distance in (ln r, angle). */
  @Test
  void passesOnlyPotentialsBelowTheExactCostEverywhere() {
    Potential free = Fixtures.potential(checker, problem.start(), problem.goal(), 0, 0.7);
    double paid = 9 * checker.verify(free).price();
    Mesh mesh = checker.mesh();
    double closest = 0;
    for (int cell = 0; cell < mesh.cells(); cell++) {
      double x = mesh.x(mesh.corner(cell, 0)) + 0.3 * mesh.sideKm(cell, 0) - 40;
      double y = mesh.y(mesh.corner(cell, 0)) + 0.6 * mesh.sideKm(cell, 1) - 40;
      if (Math.hypot(x, y) > 1 && Math.hypot(x, y) < 25) {
        double exact = Math.hypot(Math.log(Math.hypot(x, y) / 25), Math.atan2(y, -x)) / 10;
        double risen = value(free, cell, x + 40, y + 40) - free.at(problem.start()) - paid;
        assertTrue(risen <= exact, risen + " for " + exact);
        closest = Math.max(closest, risen / exact);
      }
    }
    assertTrue(closest > 0.95, "at most " + closest);
  }

  @Test
  void provesNoMoreThanWhatItDroppedCellsFor() {
    Potential back = Fixtures.potential(checker, problem.goal(), problem.start(), PRICE, 0.7);
    checker.prune(checker.verify(potential), checker.verify(back), 0.1);
    assertEquals(2, checker.mesh().cells());
    Potential cutOff = Fixtures.potential(checker, problem.start(), problem.goal(), PRICE, 0.5);
    double proven = checker.conclude(checker.verify(cutOff));
    assertTrue(proven >= 0.1 && proven <= Fixtures.SEMICIRCLE, "it proved " + proven);
  }
}
