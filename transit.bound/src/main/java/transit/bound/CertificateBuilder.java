package transit.bound;

import java.util.ArrayList;
import java.util.List;
import transit.api.Context;
import transit.api.Point;
import transit.bound.proof.EdgeLabels;
import transit.bound.proof.Link;
import transit.bound.proof.Mesh;
import transit.bound.proof.StepCostBounds;
import transit.bound.proof.Stopped;
import transit.support.numerics.NodeHeap;

/**
 * Builds a certificate. Each edge takes its shape from an estimate; what is left, to set the
 * middles as high as the steps allow, is a shortest-path problem, solved by label correcting.
 */
final class CertificateBuilder {
  /** A steeper shape than this many times the cost of a km could not be upheld. */
  private static final double STEEPEST = 1.1;

  /**
   * An edge is seldom visited twice. So many visits for each mean that the shapes are inconsistent.
   */
  private static final int MOST_VISITS = 4;

  private final StepCostBounds steps;
  private final Mesh mesh;
  private final EdgeLabels labels;
  private final NodeHeap heap;
  private final boolean[] waiting;
  private final double smallestChange;

  private CertificateBuilder(StepCostBounds steps, Point origin) {
    this.steps = steps;
    mesh = steps.mesh();
    labels = new EdgeLabels(steps, origin);
    heap = new NodeHeap(mesh.edges());
    waiting = new boolean[mesh.edges()];
    smallestChange = 0.5 * steps.tolerance();
  }

  static EdgeLabels label(StepCostBounds steps, ValueFunction estimate, Context context) {
    CertificateBuilder builder = new CertificateBuilder(steps, estimate.origin());
    for (int edge = 0; edge < steps.mesh().edges(); edge++) {
      if (steps.mesh().isOpen(edge)) {
        builder.shape(edge, estimate);
      }
    }
    if (!builder.spread((long) MOST_VISITS * steps.mesh().edges(), context)) {
      // With level edges this is Dijkstra's method, which visits each once.
      builder = new CertificateBuilder(steps, estimate.origin());
      builder.spread(Long.MAX_VALUE, context);
    }
    return builder.labels;
  }

  private void shape(int edge, ValueFunction estimate) {
    int axis = edge & 1;
    int from = edge >> 1;
    int to = mesh.nodeFrom(from, 1 - axis, axis);
    double slope = estimate.cost(to) - estimate.cost(from);
    if (Double.isFinite(slope)) {
      double most = STEEPEST * steps.cost(edge) * mesh.grid().side(axis);
      double bend =
          0.5 * limited(estimate.secondDifference(from, axis), estimate.secondDifference(to, axis));
      labels.setShape(
          edge, Math.max(-most, Math.min(most, slope)), Math.max(-most, Math.min(most, bend)));
    }
  }

  /** Van Leer's limiter: the mean where two differences agree, and little at a kink. */
  private static double limited(double a, double b) {
    if (Double.isFinite(a) && Double.isFinite(b)) {
      return a * b > 0 ? 2 * a * b / (a + b) : 0;
    }
    return Double.isFinite(a) ? a : Double.isFinite(b) ? b : 0;
  }

  /** Returns whether the labels settled within so many visits. */
  private boolean spread(long mostVisits, Context context) {
    for (int edge : steps.edgesRound(labels.origin())) {
      lower(edge, steps.allowedFromOrigin(labels, edge));
    }
    Link[][] linksFrom = new Link[2][];
    for (int axis = 0; axis < 2; axis++) {
      List<Link> links = new ArrayList<>();
      for (Link link : steps.links()) {
        if (link.sourceAxis == axis) {
          links.add(link);
        }
      }
      linksFrom[axis] = links.toArray(new Link[0]);
    }
    for (int step = 0; !heap.isEmpty() && step < mostVisits; step++) {
      Stopped.check(context, step);
      int source = heap.poll();
      waiting[source] = false;
      if (labels.least(source) < steps.ceiling()) {
        stepFrom(source, linksFrom[source & 1]);
      }
    }
    return heap.isEmpty();
  }

  private void stepFrom(int source, Link[] links) {
    for (Link link : links) {
      int target =
          mesh.openEdge(mesh.nodeFrom(source >> 1, -link.east, -link.north), link.targetAxis);
      if (target != Mesh.NONE) {
        double enough = labels.middle(target) - smallestChange;
        double allowed = steps.allowed(labels, link, source, target, enough);
        if (allowed < enough) {
          // No edge may sink below its source, or a cycle could pull the labels down without end.
          if (allowed - labels.dip(target) < labels.least(source)) {
            double least = labels.least(target);
            labels.setShape(target, 0, 0);
            allowed = Math.min(least, steps.allowed(labels, link, source, target, least));
          }
          lower(target, allowed);
        }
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
