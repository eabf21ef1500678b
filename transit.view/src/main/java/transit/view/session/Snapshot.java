package transit.view.session;

import transit.api.Plan;

/**
 * What the map shows at one moment.
 *
 * @param number counts snapshots
 * @param revision counts changes of the question, which previews are not
 * @param areasSince the number of the last snapshot in which the frame or the areas changed
 * @param frame the plan that sets the map's projection
 * @param error why the planner refused the question, or empty
 */
public record Snapshot(
    int number,
    int revision,
    int areasSince,
    Question question,
    Plan plan,
    Plan frame,
    Phase phase,
    String error,
    boolean canUndo,
    boolean canRedo) {
  /** How far the work on the plan has come. */
  public enum Phase {
    /** It is the route for a drag that is still going on. */
    PREVIEW,
    /** It has its route, and its lower bound is being proven. */
    PROVING,
    DONE
  }
}
