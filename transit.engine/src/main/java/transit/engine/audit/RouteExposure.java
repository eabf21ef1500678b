package transit.engine.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import transit.api.Scenario;
import transit.api.SensorShare;
import transit.engine.surface.Surface;
import transit.support.speeds.Speeds;

/** A route's exposure: by leg, by sensor and in time. Not thread-safe. */
public final class RouteExposure {
  /** A profile samples each panel of the integral at so many even steps. */
  private static final int STEPS_PER_PANEL = 4;

  /** And at no fewer steps than this over the route, since a smooth field needs few panels. */
  private static final int LEAST_STEPS = 400;

  /** But a route over a fine grid, with more panels than this, is sampled at their ends alone. */
  private static final int MANY_PANELS = 5000;

  /** A panel's ends are sampled this share of it inside, so that a step shows both its sides. */
  private static final double INSIDE = 1e-9;

  private final ExposureIntegral integral;
  private final List<SailedLeg> legs;
  private final int[] below;
  private final int[] above;
  private final List<LegIntegral> slower;
  private final List<LegIntegral> faster;

  /** How far each leg's speed lies from the allowed one below it to the one above, from 0 to 1. */
  private final double[] blends;

  /** At a speed between two allowed ones the probability is interpolated; beyond them it holds. */
  RouteExposure(ExposureIntegral integral, Scenario scenario, List<SailedLeg> legs) {
    this.integral = integral;
    this.legs = legs;
    Speeds speeds = Speeds.underWay(scenario.speeds());
    below = new int[legs.size()];
    above = new int[legs.size()];
    blends = new double[legs.size()];
    for (int i = 0; i < below.length; i++) {
      double speed = legs.get(i).speed();
      int nearest = speeds.nearest(speed);
      below[i] = speeds.get(nearest) > speed ? Math.max(0, nearest - 1) : nearest;
      above[i] = speeds.get(nearest) < speed ? Math.min(speeds.count() - 1, nearest + 1) : nearest;
      if (above[i] != below[i]) {
        blends[i] = (speed - speeds.get(below[i])) / (speeds.get(above[i]) - speeds.get(below[i]));
      } else if (speed == 0 && scenario.speeds().contains(0.0)) {
        below[i] = speeds.count();
        above[i] = speeds.count();
      }
    }
    slower = integral.along(legs, below);
    faster = Arrays.equals(below, above) ? slower : integral.along(legs, above);
  }

  double ofLeg(int leg) {
    double exposure = slower.get(leg).exposure();
    return blends[leg] == 0
        ? exposure
        : exposure + blends[leg] * (faster.get(leg).exposure() - exposure);
  }

  /** Returns the exposure in each of some equal spans of a leg's time. */
  double[] ofSpans(int leg, int count) {
    SailedLeg sailed = legs.get(leg);
    double[] cutsKm = new double[count + 1];
    Arrays.setAll(cutsKm, i -> sailed.kmAt(sailed.hours() * i / count));
    double[] spans = integral.between(sailed, cutsKm, below[leg]);
    if (blends[leg] > 0) {
      double[] other = integral.between(sailed, cutsKm, above[leg]);
      Arrays.setAll(spans, i -> spans[i] + blends[leg] * (other[i] - spans[i]));
    }
    return spans;
  }

  /** Returns the share of each of a scenario's sensors; none if the route has no legs. */
  public List<SensorShare> shares(Scenario scenario) {
    if (legs.isEmpty()) {
      return List.of();
    }
    double[] hours = new double[integral.detectors().size()];
    for (int leg = 0; leg < legs.size(); leg++) {
      share(slower.get(leg), 1 - blends[leg], hours);
      share(faster.get(leg), blends[leg], hours);
    }
    ClosestApproach approach = new ClosestApproach(Surface.of(scenario), legs);
    List<SensorShare> shares = new ArrayList<>();
    for (int i = 0; i < scenario.sensors().size(); i++) {
      shares.add(approach.to(integral.detectors().get(i)).exposure(hours[i]).build());
    }
    return shares;
  }

  private static void share(LegIntegral leg, double factor, double[] hours) {
    if (factor > 0) {
      for (PartIntegral part : leg.parts()) {
        part.share(factor, hours);
      }
    }
  }

  /** Returns hours from the departure and the probability then, by turns. */
  public double[] profile() {
    double longestStep = legs.stream().mapToDouble(SailedLeg::hours).sum() / LEAST_STEPS;
    int panels =
        slower.stream()
            .flatMap(leg -> leg.parts().stream())
            .mapToInt(part -> part.panels().size())
            .sum();
    DoubleStream.Builder profile = DoubleStream.builder();
    for (int leg = 0; leg < legs.size(); leg++) {
      for (double hours : samples(leg, panels > MANY_PANELS ? 1 : STEPS_PER_PANEL, longestStep)) {
        double probability = slower.get(leg).probabilityAt(hours);
        if (blends[leg] > 0) {
          probability += blends[leg] * (faster.get(leg).probabilityAt(hours) - probability);
        }
        profile.add(legs.get(leg).begins() + hours).add(probability);
      }
    }
    return profile.build().toArray();
  }

  private double[] samples(int leg, int leastSteps, double longestStep) {
    DoubleStream.Builder samples = DoubleStream.builder().add(0).add(legs.get(leg).hours());
    for (LegIntegral each : List.of(slower.get(leg), faster.get(leg))) {
      for (PartIntegral part : each.parts()) {
        for (Quadrature.Panel panel : part.panels()) {
          double width = panel.to() - panel.from();
          int steps = Math.max(leastSteps, (int) (width / longestStep));
          for (int step = 0; step <= steps; step++) {
            samples.add(panel.from() + width * (INSIDE + (1 - 2 * INSIDE) * step / steps));
          }
        }
      }
    }
    return samples.build().sorted().distinct().toArray();
  }
}
