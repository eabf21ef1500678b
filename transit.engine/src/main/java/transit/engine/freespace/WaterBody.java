package transit.engine.freespace;

import java.util.List;
import transit.engine.surface.Box;

/**
 * Some water, and how the two ends of a route lie in it.
 *
 * @param shore the boundary of all of it
 * @param joining the rings of the one body of water that holds both ends; empty if none does
 * @param startExtent a box round the water that the start can reach
 * @param goalExtent a box round the water that the goal can reach
 */
record WaterBody(ShoreIndex shore, List<double[]> joining, Box startExtent, Box goalExtent) {
  boolean isJoined() {
    return !joining.isEmpty();
  }
}
