package transit.network.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import transit.api.problem.Problem;

/** The links as directed legs, in the order of their tails, measured at every speed. */
final class LinkCosts {
  private static final int MOST_SAMPLES = 20_000;

  final int[] tails;
  final int[] heads;
  final double[] lengths;

  /** The mean probability by speed, then by leg. */
  final double[][] means;

  LinkCosts(Problem problem, Links links) {
    List<int[]> both = new ArrayList<>(links.pairs());
    links.pairs().forEach(pair -> both.add(new int[] {pair[1], pair[0]}));
    // Where direction makes no difference, twins share one measure, and so agree to the last bit.
    List<int[]> measured = problem.legCosts().isSymmetric() ? links.pairs() : both;
    double[] ends = new double[4 * measured.size()];
    double[] km = new double[measured.size()];
    for (int i = 0; i < km.length; i++) {
      for (int end = 0; end < 2; end++) {
        ends[4 * i + 2 * end] = links.x(measured.get(i)[end]);
        ends[4 * i + 2 * end + 1] = links.y(measured.get(i)[end]);
      }
      km[i] =
          problem.space().length(ends[4 * i], ends[4 * i + 1], ends[4 * i + 2], ends[4 * i + 3]);
    }
    double[][] measuredMeans = means(problem, ends, km);
    int[] order = byTail(both, links.nodes());
    tails = new int[order.length];
    heads = new int[order.length];
    lengths = new double[order.length];
    means = new double[measuredMeans.length][order.length];
    for (int i = 0; i < order.length; i++) {
      tails[i] = both.get(order[i])[0];
      heads[i] = both.get(order[i])[1];
      lengths[i] = km[order[i] % km.length];
      for (int speed = 0; speed < means.length; speed++) {
        means[speed][i] = measuredMeans[speed][order[i] % km.length];
      }
    }
  }

  private static int[] byTail(List<int[]> legs, int nodes) {
    int[] next = new int[nodes + 1];
    legs.forEach(leg -> next[leg[0] + 1]++);
    for (int node = 0; node < nodes; node++) {
      next[node + 1] += next[node];
    }
    int[] order = new int[legs.size()];
    for (int i = 0; i < order.length; i++) {
      order[next[legs.get(i)[0]]++] = i;
    }
    return order;
  }

  private static double[][] means(Problem problem, double[] ends, double[] km) {
    int count = km.length;
    int[] samples = new int[count];
    for (int i = 0, at = 0; i < count; i++, at += 4) {
      double resolutionKm =
          problem
              .field()
              .resolutionKm(
                  Math.min(ends[at], ends[at + 2]),
                  Math.min(ends[at + 1], ends[at + 3]),
                  Math.max(ends[at], ends[at + 2]),
                  Math.max(ends[at + 1], ends[at + 3]));
      samples[i] = (int) Math.min(MOST_SAMPLES, 1 + Math.ceil(km[i] / resolutionKm));
    }
    double[][] means = new double[problem.speeds().length][count];
    int[] speeds = new int[count];
    double[] durations = new double[count];
    for (int speed = 0; speed < means.length; speed++) {
      Arrays.fill(speeds, speed);
      problem.field().measure(count, ends, speeds, samples, 0, means[speed], durations);
      for (int i = 0; i < count; i++) {
        means[speed][i] = durations[i] > 0 ? means[speed][i] / durations[i] : 0;
      }
    }
    return means;
  }
}
