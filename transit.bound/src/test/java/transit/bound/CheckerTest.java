package transit.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Context;
import transit.api.Point;
import transit.api.problem.Problem;
import transit.bound.proof.Checker;
import transit.bound.proof.EdgeLabels;
import transit.bound.proof.Mesh;
import transit.bound.proof.StepCostBounds;

class CheckerTest {
  private static final double PRICE = 0.01;

  private final Problem problem = Fixtures.open(Fixtures.semicircle());
  private final Checker checker = refined(problem);
  private final StepCostBounds steps = checker.steps(PRICE, 1);
  private final EdgeLabels labels = label(checker, steps, problem.start(), problem.goal());

  private static Checker refined(Problem problem) {
    Checker checker = new Checker(problem, Context.quiet());
    Fixtures.splitAll(checker);
    Fixtures.splitAll(checker);
    Fixtures.splitAtRandom(checker, new Random(1), 2);
    return checker;
  }

  private static EdgeLabels label(Checker checker, StepCostBounds steps, Point from, Point to) {
    FastMarching marching = new FastMarching(checker, Context.quiet());
    return CertificateBuilder.label(
        steps,
        new StepsBySource(steps.rims(), steps.mesh().edges()),
        marching.march(from, steps.price()).against(marching.march(to, steps.price()), 0.7),
        Context.quiet());
  }

  @Test
  void rejectsAnyOneLabelRaisedByAHair() {
    assertTrue(checker.conclude(checker.verify(labels)) > 0.25);
    Random random = new Random(3);
    int spoiled = 0;
    for (int trial = 0; trial < 100; trial++) {
      int edge = random.nextInt(checker.mesh().edges());
      double middle = labels.middle(edge);
      if (middle < steps.ceiling()) {
        labels.setMiddle(edge, middle + 1e-9);
        spoiled += isRejected() ? 1 : 0;
        labels.setMiddle(edge, middle + 0.05);
        assertTrue(isRejected());
        labels.setMiddle(edge, middle);
      }
    }
    // Only an edge that was made level late can have any room to spare.
    assertTrue(spoiled > 75, spoiled + " were rejected");
  }

  @Test
  void rejectsLabelsRaisedWhereCellsChangeSize() {
    Mesh mesh = checker.mesh();
    int planted = 0;
    for (int edge = 0; edge < mesh.edges() && planted < 100; edge++) {
      double middle = labels.middle(edge);
      if (mesh.hangsOn(edge / 2) != Mesh.NONE && middle < steps.ceiling()) {
        labels.setMiddle(edge, middle + 0.02);
        assertTrue(isRejected());
        labels.setMiddle(edge, middle);
        planted++;
      }
    }
    assertEquals(100, planted);
  }

  /** Labels that jump along a border between sizes keep every inequality on either side of it. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void rejectsAllTheLabelsOfOneSizeRaisedTogether(int level) {
    Mesh mesh = checker.mesh();
    checker.verify(labels);
    for (int edge = 0; edge < mesh.edges(); edge++) {
      int cell = mesh.cellAt(edge / 2, 3);
      if (cell != Mesh.NONE && mesh.level(cell) == level && labels.middle(edge) > 0.1) {
        labels.setMiddle(edge, labels.middle(edge) + 1e-6);
      }
    }
    assertTrue(isRejected());
  }

  @Test
  void rejectsLabelsAllRaisedTogether() {
    for (int edge = 0; edge < checker.mesh().edges(); edge++) {
      labels.setMiddle(edge, labels.middle(edge) + 1e-6);
    }
    assertTrue(isRejected());
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, -1e300, 0.5})
  void rejectsNonsense(double value) {
    int edge = 2 * checker.mesh().corner(checker.mesh().cellOf(problem.goal()), 0);
    double middle = labels.middle(edge);
    labels.setMiddle(edge, middle + value);
    assertTrue(isRejected());
    labels.setMiddle(edge, middle);
    labels.setShape(edge, value, 0);
    assertTrue(isRejected());
  }

  @Test
  void rejectsACertificateForSomethingElse() {
    Checker.Verified back = checker.verify(label(checker, steps, problem.goal(), problem.start()));
    assertThrows(Checker.Rejected.class, () -> checker.conclude(back));
    Checker.Verified dearer =
        checker.verify(
            label(checker, checker.steps(2 * PRICE, 1), problem.start(), problem.goal()));
    assertThrows(Checker.Rejected.class, () -> checker.prune(dearer, back, 0.3));
    assertThrows(Checker.Rejected.class, () -> checker.steps(-1e-9, 1));
    Fixtures.splitAll(checker);
    assertTrue(isRejected());
    assertEquals(0, checker.proven());
  }

  /** With p = 1/r and no price, the cost between two points is their distance in (ln r, angle). */
  @Test
  void passesOnlyLabelsBelowTheExactCostEverywhere() {
    Fixtures.splitAll(checker);
    EdgeLabels free = label(checker, checker.steps(0, 1), problem.start(), problem.goal());
    checker.verify(free);
    Mesh mesh = checker.mesh();
    double closest = 0;
    for (int edge = 0; edge < mesh.edges(); edge++) {
      for (double t = -0.5; t <= 0.5 && mesh.isOpen(edge); t += 0.25) {
        double x = mesh.x(edge / 2) + (t + 0.5) * mesh.offsetKm(edge / 2, mesh.end(edge), 0) - 40;
        double y = mesh.y(edge / 2) + (t + 0.5) * mesh.offsetKm(edge / 2, mesh.end(edge), 1) - 40;
        if (Math.hypot(x, y) > 1 && Math.hypot(x, y) < 25) {
          double exact = Math.hypot(Math.log(Math.hypot(x, y) / 25), Math.atan2(y, -x)) / 10;
          double label = free.middle(edge) + t * (free.slope(edge) + t * free.bend(edge));
          assertTrue(label <= exact + 1e-12, label + " for " + exact);
          closest = Math.max(closest, label / exact);
        }
      }
    }
    assertTrue(closest > 0.95, "at most " + closest);
  }

  @Test
  void provesNoMoreThanWhatItDroppedCellsFor() {
    Checker.Verified back = checker.verify(label(checker, steps, problem.goal(), problem.start()));
    checker.prune(checker.verify(labels), back, 0.1);
    assertEquals(2, checker.mesh().cells());
    EdgeLabels cutOff = label(checker, checker.steps(PRICE, 1), problem.start(), problem.goal());
    double proven = checker.conclude(checker.verify(cutOff));
    assertTrue(proven >= 0.1 && proven <= Fixtures.SEMICIRCLE, "it proved " + proven);
  }

  private boolean isRejected() {
    try {
      checker.verify(labels);
      return false;
    } catch (Checker.Rejected e) {
      return true;
    }
  }
}
