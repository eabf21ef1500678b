package transit.network.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import transit.api.problem.LegCosts;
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
    List<int[]> legs = new ArrayList<>(links.pairs());
    links.pairs().forEach(pair -> legs.add(new int[] {pair[1], pair[0]}));
    legs.sort(Comparator.comparingInt(leg -> leg[0]));
    int count = legs.size();
    tails = new int[count];
    heads = new int[count];
    lengths = new double[count];
    double[] ends = new double[4 * count];
    int[] samples = new int[count];
    LegCosts legCosts = problem.legCosts();
    for (int i = 0; i < count; i++) {
      tails[i] = legs.get(i)[0];
      heads[i] = legs.get(i)[1];
      // Twins are measured the same way round, so that they agree to the last bit.
      int from = legCosts.isSymmetric() ? Math.min(tails[i], heads[i]) : tails[i];
      int to = tails[i] + heads[i] - from;
      ends[4 * i] = links.x(from);
      ends[4 * i + 1] = links.y(from);
      ends[4 * i + 2] = links.x(to);
      ends[4 * i + 3] = links.y(to);
      lengths[i] =
          problem.space().length(ends[4 * i], ends[4 * i + 1], ends[4 * i + 2], ends[4 * i + 3]);
      samples[i] =
          (int)
              Math.min(
                  MOST_SAMPLES,
                  1
                      + Math.ceil(
                          lengths[i]
                              / problem
                                  .field()
                                  .resolutionKm(
                                      Math.min(ends[4 * i], ends[4 * i + 2]),
                                      Math.min(ends[4 * i + 1], ends[4 * i + 3]),
                                      Math.max(ends[4 * i], ends[4 * i + 2]),
                                      Math.max(ends[4 * i + 1], ends[4 * i + 3]))));
    }
    means = new double[problem.speeds().length][count];
    int[] speeds = new int[count];
    double[] durations = new double[count];
    for (int speed = 0; speed < means.length; speed++) {
      Arrays.fill(speeds, speed);
      problem.field().measure(count, ends, speeds, samples, 0, means[speed], durations);
      for (int i = 0; i < count; i++) {
        means[speed][i] = durations[i] > 0 ? means[speed][i] / durations[i] : 0;
      }
    }
  }
}
