package transit.network.exact;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import transit.api.network.NetworkPath;

/** The best path within the limits met so far. Not thread-safe. */
final class BestPath {
  private final double[] limits;
  private @Nullable NetworkPath path;
  private double cost = Double.POSITIVE_INFINITY;

  BestPath(double[] limits) {
    this.limits = limits;
  }

  /** Keeps a path that is within the limits and cheaper, or as cheap and faster. */
  void offer(NetworkPath candidate) {
    for (int resource = 0; resource < limits.length; resource++) {
      if (!(candidate.use(resource) <= limits[resource])) {
        return;
      }
    }
    double offered = candidate.cost();
    if (path == null || offered < cost || (offered == cost && candidate.use(0) < path.use(0))) {
      path = candidate;
      cost = offered;
    }
  }

  Optional<NetworkPath> path() {
    return Optional.ofNullable(path);
  }

  /** The path's cost, or infinity while there is none. */
  double cost() {
    return cost;
  }
}
