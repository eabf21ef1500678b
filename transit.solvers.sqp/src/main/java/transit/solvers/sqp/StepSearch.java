package transit.solvers.sqp;

import org.jspecify.annotations.Nullable;

/** How far to go along the QP's direction: the part in which the three methods differ. */
interface StepSearch {
  /** Returns a step that makes progress, or null if none was found. */
  @Nullable Step search(Line line);

  /** Forgets what earlier steps taught it, after a restart. */
  void reset();

  /** Returns whether the method can go on from a point without first making it feasible. */
  default boolean canStartFrom(TrialPoint point) {
    return true;
  }
}
