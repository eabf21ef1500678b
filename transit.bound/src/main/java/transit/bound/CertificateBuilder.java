package transit.bound;

import transit.api.Context;
import transit.api.Point;
import transit.bound.proof.EdgeLabels;
import transit.bound.proof.Mesh;
import transit.bound.proof.StepCostBounds;
import transit.bound.proof.Stopped;
import transit.support.numerics.NodeHeap;

/**
 * Builds a certificate. Each edge takes its shape from an estimate; what is left, to set the
 * middles as high as the steps allow, is a shortest-path problem, solved by label correcting.
 */
final class CertificateBuilder {
  /**
   * An edge is seldom visited twice. So many visits for each mean that the shapes are inconsistent.
   */
  private static final int MOST_VISITS = 4;

  /**
   * A long edge may rightly begin below a short one that leads to its far end. Only one that has
   * been visited this often, and still sinks below its source, is taken to be in a cycle.
   */
  private static final int PATIENCE = 2;

  private final StepCostBounds steps;
  private final StepsBySource onward;
  private final Mesh mesh;
  private final EdgeLabels labels;
  private final NodeHeap heap;
  private final boolean[] waiting;
  private final byte[] visits;
  private final double smallestChange;

  private CertificateBuilder(StepCostBounds steps, StepsBySource onward, Point origin) {
    this.onward = onward;
    this.steps = steps;
    mesh = steps.mesh();
    labels = new EdgeLabels(steps, origin);
    heap = new NodeHeap(mesh.edges());
    waiting = new boolean[mesh.edges()];
    visits = new byte[mesh.edges()];
    smallestChange = 0.5 * steps.tolerance();
  }

  static EdgeLabels label(
      StepCostBounds steps, StepsBySource onward, ValueFunction estimate, Context context) {
    CertificateBuilder builder = new CertificateBuilder(steps, onward, estimate.origin());
    EdgeShapes.set(builder.labels, estimate);
    if (!builder.spread((long) MOST_VISITS * steps.mesh().edges(), context)) {
      // With level edges this is Dijkstra's method, which visits each once.
      builder = new CertificateBuilder(steps, onward, estimate.origin());
      builder.spread(Long.MAX_VALUE, context);
    }
    return builder.labels;
  }

  /** Returns whether the labels settled within so many visits. */
  private boolean spread(long mostVisits, Context context) {
    for (int edge : steps.edgesRound(labels.origin())) {
      lower(edge, steps.allowedFromOrigin(labels, edge));
    }
    for (int step = 0; !heap.isEmpty() && step < mostVisits; step++) {
      Stopped.check(context, step);
      int source = heap.poll();
      waiting[source] = false;
      visits[source] = (byte) Math.min(PATIENCE, visits[source] + 1);
      if (labels.least(source) < steps.ceiling()) {
        stepFrom(source);
      }
    }
    return heap.isEmpty();
  }

  private void stepFrom(int source) {
    for (int step = onward.first(source); step < onward.first(source + 1); step++) {
      int target = onward.target(step);
      int kind = onward.kind(step);
      double enough = labels.middle(target) - smallestChange;
      double allowed = steps.allowed(labels, kind, source, target, enough);
      if (allowed < enough) {
        // A level edge cannot sink below its source, so it ends a cycle that pulls labels down.
        if (visits[target] == PATIENCE && allowed - labels.dip(target) < labels.least(source)) {
          double least = labels.least(target);
          labels.setShape(target, 0, 0);
          allowed = Math.min(least, steps.allowed(labels, kind, source, target, least));
        }
        lower(target, allowed);
      }
    }
  }

  private void lower(int edge, double middle) {
    labels.setMiddle(edge, middle);
    if (waiting[edge]) {
      heap.lower(edge, labels.least(edge));
    } else {
      waiting[edge] = true;
      heap.add(edge, labels.least(edge));
    }
  }
}
