package transit.bound;

import transit.bound.proof.Rims;

/**
 * The steps of a mesh in the order of their sources, as a search outwards needs them. Immutable.
 */
final class StepsBySource {
  private final int[] firsts;
  private final int[] targets;
  private final short[] kinds;

  StepsBySource(Rims rims, int edges) {
    firsts = new int[edges + 1];
    targets = new int[rims.first(edges)];
    kinds = new short[targets.length];
    for (int step = 0; step < targets.length; step++) {
      firsts[rims.source(step)]++;
    }
    for (int edge = 0; edge < edges; edge++) {
      firsts[edge + 1] += firsts[edge];
    }
    for (int target = edges - 1; target >= 0; target--) {
      for (int step = rims.first(target); step < rims.first(target + 1); step++) {
        int at = --firsts[rims.source(step)];
        targets[at] = target;
        kinds[at] = rims.kind(step);
      }
    }
  }

  /** Returns the first step from an edge. Its last is just before the next edge's first. */
  int first(int source) {
    return firsts[source];
  }

  int target(int step) {
    return targets[step];
  }

  int kind(int step) {
    return kinds[step];
  }
}
