package transit.network.lagrangian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import transit.api.network.Network;
import transit.api.network.NetworkPath;
import transit.api.problem.Track;
import transit.support.geometry.Segment;
import transit.support.geometry.TrackGeometry;

/** Collects paths, leaving out each that stays close to one already held. */
final class DistinctPaths {
  /**
   * Paths are the same way round if they never part by more than this many of the shortest arcs.
   */
  private static final double APART_IN_ARCS = 1.5;

  /** Where a path costs this many times its mean, it is in a pass, which may be far narrower. */
  private static final double PEAK = 4;

  /** There, paths part at this share of the usual distance. */
  private static final double APART_AT_PEAKS = 0.1;

  private static final double NEARLY_ALL = 0.9;

  private final Network network;
  private final List<NetworkPath> paths = new ArrayList<>();
  private final List<Track> tracks = new ArrayList<>();
  private final double apart;
  private final int wanted;

  DistinctPaths(Network network, int wanted) {
    this.wanted = wanted;
    this.network = network;
    apart = network.hasPositions() ? APART_IN_ARCS * typicalSpacing(network) : 0;
  }

  List<NetworkPath> paths() {
    return paths;
  }

  boolean isFull() {
    return paths.size() >= wanted;
  }

  void offer(NetworkPath path) {
    if (isFull()) {
      return;
    }
    boolean byPlace = network.hasPositions() && !network.expandedInTime();
    if (byPlace ? addIfNewWay(path) : isNewPath(path)) {
      paths.add(path);
    }
  }

  private boolean addIfNewWay(NetworkPath path) {
    Track track = track(path);
    int[] arcs = path.arcs();
    double peakCostPerUse = PEAK * path.cost() / path.use(0);
    List<Integer> peaks = new ArrayList<>();
    double costInPeaks = 0;
    boolean costlyBefore = false;
    for (int i = 0; i < arcs.length; i++) {
      boolean costly = network.cost(arcs[i]) > peakCostPerUse * network.use(0, arcs[i]);
      costInPeaks += costly ? network.cost(arcs[i]) : 0;
      if (costly && costlyBefore) {
        peaks.add(network.head(arcs[i - 1]));
      }
      costlyBefore = costly;
    }
    // Where nearly all the cost is in the passes, the way between them makes no difference.
    boolean onlyPeaksCount = !peaks.isEmpty() && costInPeaks > NEARLY_ALL * path.cost();
    for (Track held : tracks) {
      if (passesThrough(held, peaks)
          && (onlyPeaksCount || TrackGeometry.follows(track, held, apart))) {
        return false;
      }
    }
    tracks.add(track);
    return true;
  }

  private boolean passesThrough(Track track, List<Integer> nodes) {
    for (int node : nodes) {
      double nearest = Double.POSITIVE_INFINITY;
      for (int leg = 0; leg < track.legs(); leg++) {
        nearest =
            Math.min(
                nearest,
                Segment.distance(
                    track.x(leg),
                    track.y(leg),
                    track.x(leg + 1),
                    track.y(leg + 1),
                    network.x(node),
                    network.y(node)));
      }
      if (nearest > APART_AT_PEAKS * apart) {
        return false;
      }
    }
    return true;
  }

  private boolean isNewPath(NetworkPath path) {
    int[] nodes = path.nodes();
    return paths.stream().noneMatch(held -> Arrays.equals(nodes, held.nodes()));
  }

  private Track track(NetworkPath path) {
    int[] nodes = path.nodes();
    double[] x = new double[nodes.length];
    double[] y = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      x[i] = network.x(nodes[i]);
      y[i] = network.y(nodes[i]);
    }
    return Track.of(x, y, new int[nodes.length - 1]);
  }

  /** Returns the median, over a sample of nodes, of the distance to the nearest neighbour. */
  private static double typicalSpacing(Network network) {
    List<Double> spacings = new ArrayList<>();
    for (int node = 0; node < network.nodes(); node += 1 + network.nodes() / 41) {
      double nearest = Double.POSITIVE_INFINITY;
      for (int arc = network.firstArc(node); arc < network.firstArc(node + 1); arc++) {
        double dx = network.x(network.head(arc)) - network.x(node);
        double dy = network.y(network.head(arc)) - network.y(node);
        nearest = Math.min(nearest, Math.sqrt(dx * dx + dy * dy));
      }
      if (nearest < Double.POSITIVE_INFINITY) {
        spacings.add(nearest);
      }
    }
    Collections.sort(spacings);
    return spacings.isEmpty() ? 0 : spacings.get(spacings.size() / 2);
  }
}
