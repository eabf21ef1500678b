package transit.placement.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import transit.api.Point;
import transit.api.problem.Space;
import transit.placement.sites.AllowedSites;
import transit.placement.sites.Site;
import transit.support.geometry.Segment;
import transit.support.numerics.Vectors;

/**
 * Improves one layout by small moves: a proximal bundle method (Kiwiel, 1990), whose cuts are the
 * pool's routes. A step that the planner refutes leaves the refuting route in the pool, and so
 * improves the next. Slopes are secants as long as the step, since shadows and the edges of discs
 * have no useful derivative. Not thread-safe.
 *
 * <p>A sensor's variables are x and y, and its facing as km of arc at its width.
 */
final class Ascent {
  private static final int VARIABLES = 3;

  /** The longest step and the shortest secant, as shares of a sensor's width. */
  private static final double LONGEST_STEP = 1;

  private static final double SHORTEST_SECANT = 0.005;

  /** A step that promises too little is lengthened, up to this share of the width. */
  private static final double RIDGE_STEP = 0.1;

  /** The routes that a step looks at, beyond three for each sensor. The rest only check it. */
  private static final int SPARE_ROUTES = 12;

  /** How often a step that the pool refutes is shortened before giving up. */
  private static final int BACKTRACKS = 6;

  /** How often a step that leaves the allowed water is solved again with a wall there. */
  private static final int WALLS = 4;

  private final List<PooledRoute> pool;
  private final AllowedSites allowed;
  private final Space space;
  private final double widthKm;
  private Trial centre;
  private double stride;
  private double stepKm;

  /** The least exposure after the last step, by the slopes. */
  private double slopesPromise;

  /** What the last proposal gains, by the pool. */
  private double promised;

  /** Takes the length of the first step as a share of a sensor's width. */
  Ascent(Trial start, double firstStep, List<PooledRoute> pool, AllowedSites allowed, Space space) {
    centre = start;
    this.pool = pool;
    this.allowed = allowed;
    this.space = space;
    widthKm = start.layout().kinds().stream().mapToDouble(SensorKind::widthKm).max().orElseThrow();
    stepKm = firstStep * widthKm;
  }

  /** Returns a layout that the pool finds better by more than a share, if there is one nearby. */
  Optional<SiteLayout> propose(double leastGain) {
    double[] estimates = centre.estimates();
    int[] quietest =
        IntStream.range(0, estimates.length)
            .boxed()
            .sorted(Comparator.comparingDouble(route -> estimates[route]))
            .mapToInt(Integer::intValue)
            .toArray();
    int count = Math.min(quietest.length, SPARE_ROUTES + VARIABLES * centre.layout().size());
    double[] values = new double[count];
    Arrays.setAll(values, i -> estimates[quietest[i]]);
    double[][] gradients = gradients(Arrays.copyOf(quietest, count));
    if (stride == 0) {
      double steepest = Vectors.largest(gradients[0]);
      if (steepest == 0) {
        return Optional.empty();
      }
      stride = stepKm / steepest;
    }
    double needed = values[0] * (1 + leastGain);
    // Along a ridge the slopes all but cancel, and only a long stride gains anything.
    for (int attempt = 0; attempt < BACKTRACKS; attempt++) {
      step(new MaxMinStep(values, gradients, stride));
      if (slopesPromise > needed || stepKm > RIDGE_STEP * widthKm) {
        break;
      }
      stride *= 3;
    }
    for (int attempt = 0; attempt < BACKTRACKS; attempt++) {
      SiteLayout moved = step(new MaxMinStep(values, gradients, stride));
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < quietest.length && least > needed; i++) {
        least = Math.min(least, pool.get(quietest[i]).exposure(moved));
      }
      if (least > needed) {
        promised = least - values[0];
        return Optional.of(moved);
      }
      stride /= 2;
    }
    return Optional.empty();
  }

  /** Moves to the proposal if the planner bore it out, and lengthens or shortens the next step. */
  void learn(Trial proposal) {
    double kept = (proposal.value() - centre.value()) / promised;
    if (kept > 0) {
      centre = proposal;
    }
    if (kept > 0.5 && stepKm < LONGEST_STEP * widthKm) {
      stride *= 2;
    } else if (kept < -0.5) {
      stride /= 1.5;
    }
  }

  private SiteLayout step(MaxMinStep program) {
    List<Site> sites = new ArrayList<>(centre.layout().sites());
    boolean walled = true;
    for (int round = 0; round < WALLS && walled; round++) {
      double[] step = program.solve();
      double shortening = Math.min(1, LONGEST_STEP * widthKm / Vectors.largest(step));
      stepKm = shortening * Vectors.largest(step);
      slopesPromise = program.least();
      walled = false;
      for (int i = 0; i < sites.size(); i++) {
        Site site = centre.layout().sites().get(i);
        int index = VARIABLES * i;
        Point from = site.onChart();
        Point wanted =
            new Point(from.x() + shortening * step[index], from.y() + shortening * step[index + 1]);
        Point to = wanted.equals(from) ? from : allowed.nearest(wanted, 2 * stepKm).orElse(from);
        double off = Segment.distance(wanted, to);
        if (off > SHORTEST_SECANT * stepKm) {
          double x = (to.x() - wanted.x()) / off;
          double y = (to.y() - wanted.y()) / off;
          // Staying put must remain possible, even beside a curved edge.
          program.require(
              index, x, y, Math.min(0, x * (to.x() - from.x()) + y * (to.y() - from.y())));
          walled = true;
        }
        double facing = site.facing() + degrees(i, shortening * step[index + 2]);
        sites.set(i, to.equals(from) ? site.facing(facing) : Site.of(to, facing, space));
      }
    }
    return new SiteLayout(centre.layout().kinds(), sites);
  }

  private double[][] gradients(int[] routes) {
    SiteLayout layout = centre.layout();
    double secant = Vectors.clamp(stepKm / 2, SHORTEST_SECANT * widthKm, widthKm / 4);
    List<List<SensorKind.View>> nudged = new ArrayList<>();
    for (int variable = 0; variable < VARIABLES * layout.size(); variable++) {
      boolean free =
          variable % VARIABLES == 2
              ? layout.kinds().get(variable / VARIABLES).faces()
              : !allowed.isListed();
      nudged.add(free ? List.of(nudge(variable, secant), nudge(variable, -secant)) : List.of());
    }
    double[][] gradients = new double[routes.length][nudged.size()];
    Glimpse[] glimpses = new Glimpse[layout.size()];
    for (int i = 0; i < routes.length; i++) {
      SampledRoute route = pool.get(routes[i]).route();
      Arrays.setAll(glimpses, sensor -> layout.view(sensor).of(route));
      for (int sensor = 0; sensor < glimpses.length; sensor++) {
        double[] unseen = Glimpse.unseenByOthers(route, glimpses, sensor);
        for (int variable = VARIABLES * sensor; variable < VARIABLES * (sensor + 1); variable++) {
          List<SensorKind.View> pair = nudged.get(variable);
          if (!pair.isEmpty()) {
            double rise = pair.get(0).of(route).added(unseen) - pair.get(1).of(route).added(unseen);
            gradients[i][variable] = rise / (2 * secant);
          }
        }
      }
    }
    return gradients;
  }

  private SensorKind.View nudge(int variable, double km) {
    int sensor = variable / VARIABLES;
    Site site = centre.layout().sites().get(sensor);
    Point at = site.onChart();
    Site moved =
        switch (variable % VARIABLES) {
          case 0 -> Site.of(new Point(at.x() + km, at.y()), site.facing(), space);
          case 1 -> Site.of(new Point(at.x(), at.y() + km), site.facing(), space);
          default -> site.facing(site.facing() + degrees(sensor, km));
        };
    return centre.layout().kinds().get(sensor).from(moved);
  }

  private double degrees(int sensor, double arcKm) {
    return Math.toDegrees(arcKm / centre.layout().kinds().get(sensor).widthKm());
  }
}
