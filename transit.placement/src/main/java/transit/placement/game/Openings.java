package transit.placement.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import transit.api.InputException;
import transit.api.Point;
import transit.api.problem.Problem;
import transit.api.problem.Space;
import transit.placement.game.Barriers.Barrier;
import transit.placement.sites.AllowedSites;
import transit.placement.sites.Site;

/**
 * Where a search begins: sensors spread evenly along barriers. Adding them one at a time would
 * fail, since a barrier gains nothing until its last gap is shut.
 */
final class Openings {
  /** A ring is no tighter than this share of a sensor's width, whatever may be kept off. */
  private static final double TIGHTEST_RING = 0.01;

  /** The sensors are divided between the two rings in no more ways than this. */
  private static final int MOST_SPLITS = 8;

  /** The points along each side of the chart that are tried when no barrier gives a site. */
  private static final int LAST_RESORT = 40;

  private final Space space;
  private final AllowedSites allowed;
  private final Barriers barriers;
  private final List<SensorKind> kinds;
  private final double searchKm;
  private final List<Barrier> lines = new ArrayList<>();

  /** Takes the best route as things are. The two rings come first among the lines. */
  Openings(
      Problem problem,
      AllowedSites allowed,
      Barriers barriers,
      List<SensorKind> kinds,
      SampledRoute route) {
    space = problem.space();
    this.allowed = allowed;
    this.barriers = barriers;
    this.kinds = kinds;
    searchKm = kinds.get(0).widthKm();
    if (!allowed.isListed()) {
      double radius = Math.max(allowed.keepOffKm(), TIGHTEST_RING * searchKm);
      lines.add(barriers.ring(problem.start(), radius));
      lines.add(barriers.ring(problem.goal(), radius));
      lines.addAll(barriers.sections());
      barriers.narrowestGate(route, allowed::allows).ifPresent(lines::add);
    }
  }

  List<SiteLayout> layouts() {
    List<List<Site>> layouts = new ArrayList<>();
    int count = kinds.size();
    lines.forEach(line -> layouts.add(spread(line, count)));
    int stride = 1 + count / MOST_SPLITS;
    for (int atStart = stride; atStart < count && !lines.isEmpty(); atStart += stride) {
      List<Site> both = new ArrayList<>(spread(lines.get(0), atStart));
      both.addAll(spread(lines.get(1), count - atStart));
      layouts.add(both);
    }
    return layouts.stream()
        .filter(sites -> sites.size() == count)
        .distinct()
        .map(sites -> new SiteLayout(kinds, sites))
        .toList();
  }

  List<Site> candidates() {
    List<Site> sites = new ArrayList<>(allowed.offered());
    for (Barrier line : lines) {
      barriers.candidates(line).forEach(point -> site(point).ifPresent(sites::add));
    }
    return sites;
  }

  /** Returns allowed sites all over the chart, or refuses rules that leave none. */
  List<Site> anywhere() {
    Point min = space.bounds().min();
    Point max = space.bounds().max();
    List<Site> sites = new ArrayList<>();
    for (int column = 0; column <= LAST_RESORT; column++) {
      for (int row = 0; row <= LAST_RESORT; row++) {
        Point point =
            new Point(
                min.x() + (max.x() - min.x()) * column / LAST_RESORT,
                min.y() + (max.y() - min.y()) * row / LAST_RESORT);
        if (allowed.allows(point)) {
          sites.add(Site.of(point, 0, space));
        }
      }
    }
    if (sites.isEmpty()) {
      throw new InputException(
          "",
          "--keep-off",
          "leaves no site that is allowed; keep less far from the start and the goal");
    }
    return sites;
  }

  /** A sensor that looks one way looks along its stretch of the line, from the near end. */
  private List<Site> spread(Barrier line, int count) {
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < count && line.exists(); i++) {
      SensorKind kind = kinds.get(i);
      Point ahead = line.at((i + 1.0) / count);
      site(line.at((i + (kind.fieldOfView() < 180 ? 0 : 0.5)) / count))
          .map(site -> site.facing(kind.from(site).bearing(ahead.x(), ahead.y())))
          .ifPresent(sites::add);
    }
    return sites;
  }

  private Optional<Site> site(Point wanted) {
    return allowed.nearest(wanted, searchKm).map(point -> Site.of(point, 0, space));
  }
}
