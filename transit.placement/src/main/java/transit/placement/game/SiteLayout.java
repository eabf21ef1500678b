package transit.placement.game;

import java.util.ArrayList;
import java.util.List;
import transit.placement.sites.Site;
import transit.support.geometry.Angles;
import transit.support.geometry.Segment;

/** A site for each sensor that is being placed. Immutable. */
final class SiteLayout {
  private final List<SensorKind> kinds;
  private final List<Site> sites;
  private final List<SensorKind.View> views = new ArrayList<>();

  SiteLayout(List<SensorKind> kinds, List<Site> sites) {
    this.kinds = kinds;
    this.sites = List.copyOf(sites);
    for (int i = 0; i < sites.size(); i++) {
      views.add(kinds.get(i).from(sites.get(i)));
    }
  }

  List<SensorKind> kinds() {
    return kinds;
  }

  List<Site> sites() {
    return sites;
  }

  int size() {
    return sites.size();
  }

  SensorKind.View view(int sensor) {
    return views.get(sensor);
  }

  /** Returns the exposure that these sensors add to a route. */
  double added(SampledRoute route) {
    double[] unseen = route.unseenHours.clone();
    double sum = 0;
    for (SensorKind.View view : views) {
      sum += view.of(route).takeFrom(unseen);
    }
    return sum;
  }

  /**
   * Returns whether each sensor has one of its kind in another layout, within a share of its width.
   */
  boolean isLike(SiteLayout other, double share) {
    boolean[] matched = new boolean[size()];
    for (int i = 0; i < size(); i++) {
      int match = 0;
      while (match < size() && (matched[match] || !isLike(i, other, match, share))) {
        match++;
      }
      if (match == size()) {
        return false;
      }
      matched[match] = true;
    }
    return true;
  }

  private boolean isLike(int sensor, SiteLayout other, int its, double share) {
    SensorKind kind = kinds.get(sensor);
    Site a = sites.get(sensor);
    Site b = other.sites.get(its);
    double turn = kind.faces() ? Math.toRadians(Angles.signed(a.facing() - b.facing())) : 0;
    return kind.equals(other.kinds.get(its))
        && Segment.distance(a.onChart(), b.onChart()) <= share * kind.widthKm()
        && Math.abs(turn) <= share;
  }
}
