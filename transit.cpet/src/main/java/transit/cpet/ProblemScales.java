package transit.cpet;

import transit.api.problem.Field;

/**
 * The sizes that make one problem's numbers look like any other's, and the tolerances that follow.
 *
 * @param lengthKm the length of the first guess
 * @param panelKm the length of a panel of the quadrature
 */
record ProblemScales(double lengthKm, double panelKm) {
  /** The backend's tolerance. A constraint is in hundredths of its scale, so it is met to 1e-8. */
  static final double TOLERANCE = 1e-6;

  /** Bounds the work on a field whose features are very thin beside the route. */
  private static final int MOST_PANELS = 4000;

  /**
   * At the field's own spacing the gradient has kinks, where a panel is added, that stall a solve.
   */
  static final int OVERSAMPLING = 2;

  static ProblemScales of(EditableTrack seed, Field field) {
    double lengthKm = seed.chartKm();
    double spacingKm = Math.min(field.resolutionKm(), seed.changeSpacingKm());
    double panelKm = ShootingTrajectory.SAMPLES_PER_PANEL * spacingKm / OVERSAMPLING;
    return new ProblemScales(
        lengthKm, Math.max(Math.min(panelKm, lengthKm), lengthKm / MOST_PANELS));
  }

  /** The unit of a path constraint's distance. */
  double constraintUnitKm() {
    return lengthKm / 100;
  }

  /** How far the route stays from a no-go area: ten times what the backend may miss by. */
  double clearanceKm() {
    return 10 * TOLERANCE * constraintUnitKm();
  }

  /**
   * A leg shorter than this, or a bend smaller, is the backend's rounding and no part of a route.
   */
  double negligibleKm() {
    return 10 * clearanceKm();
  }

  /**
   * An idle leg this long can gain its clearance by a slight turn, which one of length 0 cannot.
   */
  double idleKm() {
    return 100 * clearanceKm();
  }
}
