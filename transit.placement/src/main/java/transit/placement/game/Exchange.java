package transit.placement.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import transit.api.Context;
import transit.api.Point;
import transit.placement.sites.Site;
import transit.support.geometry.Segment;
import transit.support.numerics.Vectors;

/**
 * Chooses among candidate sites the layout that makes the pool's quietest route loudest, by moving
 * one sensor at a time to its best candidate (Teitz and Bart, 1968). The least exposure alone is
 * level until the last gap is shut, so it minimises Σ exposure⁻ᵖ: with a low power first, which
 * rewards each gap, and then with one so high that only the quietest count. Not thread-safe.
 */
final class Exchange {
  /** The two powers, as numbers of squarings: 16 and 512. */
  private static final int SOFT = 4;

  private static final int SHARP = 9;

  /** A shake goes on from a layout that is up to this share worse, so as to cross level ground. */
  private static final double SIDEWAYS = 0.005;

  private static final int MOST_PASSES = 4;

  /** Added to every exposure, as a share of the loudest route's, so that 0 has a finite cost. */
  private static final double FLOOR = 1e-6;

  /** A move must lower the cost by this share, so that rounding makes no cycle. */
  private static final double LEAST_GAIN = 1e-6;

  /** What is seen of routes is remembered for this many pieces, which take 4 bytes each. */
  private static final long MOST_REMEMBERED = 20_000_000;

  /** The facings tried at a site: two for each field of view, within these limits. */
  private static final int FEWEST_FACINGS = 8;

  private static final int MOST_FACINGS = 24;

  private final List<PooledRoute> pool;
  private final List<SensorKind> kinds;
  private final boolean oneEach;
  private final Map<SensorKind, List<Candidate>> candidates = new LinkedHashMap<>();
  private final Set<Point> offered = new HashSet<>();
  private long remembered;

  /** Takes the kind of each sensor, and whether a site takes only one. */
  Exchange(List<PooledRoute> pool, List<SensorKind> kinds, boolean oneEach) {
    this.pool = pool;
    this.kinds = kinds;
    this.oneEach = oneEach;
    kinds.forEach(kind -> candidates.put(kind, new ArrayList<>()));
  }

  void offer(Site site) {
    if (!offered.add(site.onChart())) {
      return;
    }
    candidates.forEach(
        (kind, list) -> {
          int facings =
              kind.faces()
                  ? (int) Vectors.clamp(720 / kind.fieldOfView(), FEWEST_FACINGS, MOST_FACINGS)
                  : 1;
          for (int i = 0; i < facings; i++) {
            list.add(new Candidate(kind, site.facing(site.facing() + 360.0 * i / facings)));
          }
        });
  }

  /** Offers a site unless a candidate stands within some km of it already. */
  void offerIfApart(Site site, double km) {
    if (offered.stream().allMatch(other -> Segment.distance(other, site.onChart()) >= km)) {
      offer(site);
    }
  }

  boolean isEmpty() {
    return offered.isEmpty();
  }

  /** Returns a layout that begins with some sites, and has candidates at random for the rest. */
  SiteLayout complete(List<Site> begun, Random random) {
    List<Site> sites = new ArrayList<>(begun);
    while (sites.size() < kinds.size()) {
      List<Site> free =
          candidatesOf(sites.size()).stream()
              .map(candidate -> candidate.site)
              .filter(site -> !oneEach || sites.stream().noneMatch(s -> s.at().equals(site.at())))
              .toList();
      sites.add(free.get(random.nextInt(free.size())));
    }
    return new SiteLayout(kinds, sites);
  }

  /** A layout, and the least exposure of the pool's routes against it. */
  record Proposal(SiteLayout layout, double promise) {}

  Proposal improve(SiteLayout start, Context context) {
    Candidate[] chosen = chosen(start);
    descend(chosen, SOFT, context);
    return sharpen(chosen, context);
  }

  /**
   * Looks harder, by iterated local search: two sensors are thrown at random and all descend again.
   * A barrier on listed sites can need a whole chain of sensors to shift.
   */
  Proposal shake(SiteLayout start, int kicks, Random random, Context context) {
    Candidate[] best = chosen(start);
    double highest = 0;
    for (int kick = 0; kick < kicks && !context.shouldStop(); kick++) {
      Candidate[] chosen = best.clone();
      for (int thrown = 0; thrown < 2; thrown++) {
        int sensor = random.nextInt(chosen.length);
        Candidate other = candidatesOf(sensor).get(random.nextInt(candidatesOf(sensor).size()));
        chosen[sensor] = isTaken(other.site, chosen, sensor) ? chosen[sensor] : other;
      }
      descend(chosen, SOFT, context);
      double soft = new Move(chosen, 0).softLeast();
      if (soft >= highest * (1 - SIDEWAYS)) {
        highest = Math.max(highest, soft);
        best = chosen;
      }
    }
    return sharpen(best, context);
  }

  private Candidate[] chosen(SiteLayout layout) {
    Candidate[] chosen = new Candidate[kinds.size()];
    Arrays.setAll(chosen, i -> new Candidate(kinds.get(i), layout.sites().get(i)));
    return chosen;
  }

  private Proposal sharpen(Candidate[] chosen, Context context) {
    descend(chosen, SHARP, context);
    return new Proposal(
        new SiteLayout(kinds, Arrays.stream(chosen).map(candidate -> candidate.site).toList()),
        new Move(chosen, 0).least);
  }

  private void descend(Candidate[] chosen, int squarings, Context context) {
    int unmoved = 0;
    for (int turn = 0;
        turn < MOST_PASSES * chosen.length && unmoved < chosen.length && !context.shouldStop();
        turn++) {
      unmoved = new Move(chosen, turn % chosen.length).make(squarings) ? 1 : unmoved + 1;
    }
  }

  private boolean isTaken(Site site, Candidate[] chosen, int sensor) {
    for (int other = 0; oneEach && other < chosen.length; other++) {
      if (other != sensor && chosen[other].site.at().equals(site.at())) {
        return true;
      }
    }
    return false;
  }

  private List<Candidate> candidatesOf(int sensor) {
    return Objects.requireNonNull(candidates.get(kinds.get(sensor)));
  }

  /** The pool's routes without one sensor, against which its candidates are tried. */
  private final class Move {
    private final Candidate[] chosen;
    private final int sensor;
    private final double[] without = new double[pool.size()];
    private final double[][] unseen = new double[pool.size()][];
    private double least = Double.POSITIVE_INFINITY;
    private double floor = Double.MIN_NORMAL;

    Move(Candidate[] chosen, int sensor) {
      this.chosen = chosen;
      this.sensor = sensor;
      for (int route = 0; route < without.length; route++) {
        unseen[route] = pool.get(route).route().unseenHours.clone();
        without[route] = pool.get(route).baseHours();
        for (int other = 0; other < chosen.length; other++) {
          if (other != sensor) {
            without[route] += chosen[other].glimpse(route).takeFrom(unseen[route]);
          }
        }
        double exposure = exposure(chosen[sensor], route);
        least = Math.min(least, exposure);
        floor = Math.max(floor, FLOOR * exposure);
      }
    }

    /** Returns (Σ exposure⁻ᵖ)^(−1/p) at the low power, by which layouts compare. */
    double softLeast() {
      int[] all = IntStream.range(0, without.length).toArray();
      double cost = cost(chosen[sensor], all, SOFT, Double.POSITIVE_INFINITY);
      return (least + floor) * Math.pow(cost, -1.0 / (1 << SOFT));
    }

    /** Moves the sensor to its best candidate, and returns whether that is another. */
    boolean make(int squarings) {
      // A route that is loud enough without the sensor adds nothing to the cost, wherever it goes.
      int[] order =
          IntStream.range(0, without.length)
              .filter(route -> term(Math.max(0, without[route]), squarings) > LEAST_GAIN)
              .toArray();
      Candidate before = chosen[sensor];
      double best = cost(before, order, squarings, Double.POSITIVE_INFINITY);
      for (Candidate candidate : candidatesOf(sensor)) {
        double needed = best * (1 - LEAST_GAIN);
        double cost = cost(candidate, order, squarings, needed);
        if (cost < needed && !isTaken(candidate.site, chosen, sensor)) {
          best = cost;
          chosen[sensor] = candidate;
        }
      }
      return !chosen[sensor].equals(before);
    }

    /** Gives up at a limit, and brings the route that passed it forward for the next candidate. */
    private double cost(Candidate candidate, int[] order, int squarings, double limit) {
      double sum = 0;
      for (int i = 0; i < order.length; i++) {
        int route = order[i];
        sum += term(exposure(candidate, route), squarings);
        if (sum >= limit) {
          System.arraycopy(order, 0, order, 1, i);
          order[0] = route;
          break;
        }
      }
      return sum;
    }

    private double term(double exposure, int squarings) {
      double term = (least + floor) / (exposure + floor);
      for (int i = 0; i < squarings; i++) {
        term *= term;
      }
      return term;
    }

    private double exposure(Candidate candidate, int route) {
      return Math.max(0, without[route] + candidate.glimpse(route).added(unseen[route]));
    }
  }

  private final class Candidate {
    private final Site site;
    private final SensorKind.View view;
    private @Nullable Glimpse[] glimpses = {};

    Candidate(SensorKind kind, Site site) {
      this.site = site;
      view = kind.from(site);
    }

    Glimpse glimpse(int route) {
      if (route >= glimpses.length) {
        glimpses = Arrays.copyOf(glimpses, 2 * pool.size());
      }
      Glimpse glimpse = glimpses[route];
      if (glimpse == null) {
        glimpse = view.of(pool.get(route).route());
        if (remembered < MOST_REMEMBERED) {
          remembered += glimpse.size();
          glimpses[route] = glimpse;
        }
      }
      return glimpse;
    }
  }
}
