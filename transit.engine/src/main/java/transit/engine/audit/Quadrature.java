package transit.engine.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Adaptive integration by the Gauss-Lobatto rule of four points and its Kronrod extension to seven
 * (Gander and Gautschi, Adaptive quadrature revisited, 2000).
 *
 * <p>The rules include their ends. An open rule would miss a step that falls between its last node
 * and the end of a panel, and halving puts every step there sooner or later.
 */
final class Quadrature {
  /** Asked of the lower rule, so the higher one meets 1e-6 with room for an unlucky estimate. */
  static final double ROUGH = 5e-8;

  /** Where no panel hides a corner, the higher rule is over ten times as close as the lower. */
  static final double SMOOTH = 4e-7;

  /** Below this, doubles lose digits, and no relative error can be met. */
  private static final double NEGLIGIBLE = 1e-300;

  /** The ends are sampled this far inside, so a step at a cut is seen from the proper side. */
  private static final double END = 1 - 1e-9;

  /** Halving more often than this leaves nothing of a panel's width in a double. */
  private static final int MOST_HALVINGS = 50;

  /** Bounds the work on a model that is noisy at every scale. */
  private static final int MOST_EXTRA_PANELS = 20_000;

  /** A grid has a corner or two between cuts, each found by some ten halvings. */
  private static final int MOST_PANELS_A_CUT = 24;

  private static final double OUTER = Math.sqrt(2.0 / 3);
  private static final double INNER = Math.sqrt(0.2);

  private Quadrature() {}

  /** The integral over an interval, and an estimate of its error. */
  record Panel(double from, double to, double value, double error) {}

  /**
   * Integrates a function that is not negative from the first cut to the last, as rising panels.
   */
  static List<Panel> integrate(DoubleUnaryOperator function, double[] cuts, double tolerance) {
    List<Panel> panels = new ArrayList<>(cuts.length);
    for (int i = 1; i < cuts.length; i++) {
      panels.add(measure(function, cuts[i - 1], cuts[i]));
    }
    for (int halvings = 0; ; halvings++) {
      double value = 0;
      double error = 0;
      for (Panel panel : panels) {
        value += panel.value();
        error += panel.error();
      }
      double allowed = tolerance * value + NEGLIGIBLE;
      if (error <= allowed
          || halvings == MOST_HALVINGS
          || panels.size() > MOST_PANELS_A_CUT * cuts.length + MOST_EXTRA_PANELS) {
        return panels;
      }
      panels = halveThoseAbove(allowed / panels.size(), panels, function);
    }
  }

  private static List<Panel> halveThoseAbove(
      double error, List<Panel> panels, DoubleUnaryOperator function) {
    List<Panel> finer = new ArrayList<>(2 * panels.size());
    for (Panel panel : panels) {
      if (panel.error() > error) {
        double middle = (panel.from() + panel.to()) / 2;
        finer.add(measure(function, panel.from(), middle));
        finer.add(measure(function, middle, panel.to()));
      } else {
        finer.add(panel);
      }
    }
    return finer;
  }

  private static Panel measure(DoubleUnaryOperator function, double from, double to) {
    double middle = (from + to) / 2;
    double half = (to - from) / 2;
    double ends = pair(function, middle, END * half);
    double outer = pair(function, middle, OUTER * half);
    double inner = pair(function, middle, INNER * half);
    double centre = function.applyAsDouble(middle);
    double lobatto = half * (ends + 5 * inner) / 6;
    double kronrod = half * (77 * ends + 432 * outer + 625 * inner + 672 * centre) / 1470;
    return new Panel(from, to, kronrod, Math.abs(kronrod - lobatto));
  }

  private static double pair(DoubleUnaryOperator function, double middle, double offset) {
    return function.applyAsDouble(middle - offset) + function.applyAsDouble(middle + offset);
  }
}
