package transit.engine.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import transit.api.Sensor;
import transit.api.SensorShare;
import transit.engine.surface.Surface;
import transit.support.speeds.Speeds;

/** A route's exposure: by leg, by sensor and in time. Not thread-safe. */
public final class RouteExposure {
  /** A profile samples each panel of the integral at so many even steps. */
  private static final int STEPS_PER_PANEL = 4;

  /** And at no fewer steps than this over the route, since a smooth field needs few panels. */
  private static final int LEAST_STEPS = 400;

  /** A panel's ends are sampled this share of it inside, so that a step shows both its sides. */
  private static final double INSIDE = 1e-9;

  private final List<Surface.Line> lines;
  private final List<Double> legSpeeds;
  private final List<LegIntegral> slower;
  private final List<LegIntegral> faster;

  /** How far each leg's speed lies from the allowed one below it to the one above, from 0 to 1. */
  private final double[] blends;

  /** At a speed between two allowed ones the probability is interpolated; beyond them it holds. */
  RouteExposure(
      ExposureIntegral integral, Speeds speeds, List<Surface.Line> lines, List<Double> legSpeeds) {
    this.lines = lines;
    this.legSpeeds = legSpeeds;
    int[] below = new int[lines.size()];
    int[] above = new int[lines.size()];
    blends = new double[lines.size()];
    for (int i = 0; i < below.length; i++) {
      double speed = legSpeeds.get(i);
      int nearest = speeds.nearest(speed);
      below[i] = speeds.get(nearest) > speed ? Math.max(0, nearest - 1) : nearest;
      above[i] = speeds.get(nearest) < speed ? Math.min(speeds.count() - 1, nearest + 1) : nearest;
      if (above[i] != below[i]) {
        blends[i] = (speed - speeds.get(below[i])) / (speeds.get(above[i]) - speeds.get(below[i]));
      }
    }
    slower = integral.along(lines, below);
    faster = Arrays.equals(below, above) ? slower : integral.along(lines, above);
  }

  /** Returns ∫P ds over a leg, in km. */
  double seenKm(int leg) {
    double seen = slower.get(leg).seenKm();
    return blends[leg] == 0 ? seen : seen + blends[leg] * (faster.get(leg).seenKm() - seen);
  }

  /** Returns the share of each of a scenario's sensors; none if the route has no legs. */
  public List<SensorShare> shares(List<Sensor> sensors, Surface surface) {
    if (lines.isEmpty()) {
      return List.of();
    }
    double[] hours = new double[sensors.size()];
    for (int leg = 0; leg < lines.size(); leg++) {
      share(slower.get(leg), (1 - blends[leg]) / legSpeeds.get(leg), hours);
      share(faster.get(leg), blends[leg] / legSpeeds.get(leg), hours);
    }
    ClosestApproach approach = new ClosestApproach(surface, lines, legSpeeds);
    List<SensorShare> shares = new ArrayList<>();
    for (int i = 0; i < hours.length; i++) {
      shares.add(approach.to(sensors.get(i).at()).exposure(hours[i]).build());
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
    double longestStepKm = lines.stream().mapToDouble(Surface.Line::lengthKm).sum() / LEAST_STEPS;
    DoubleStream.Builder profile = DoubleStream.builder();
    double begins = 0;
    for (int leg = 0; leg < lines.size(); leg++) {
      for (double km : samplesKm(leg, longestStepKm)) {
        double probability = slower.get(leg).probabilityAt(km);
        if (blends[leg] > 0) {
          probability += blends[leg] * (faster.get(leg).probabilityAt(km) - probability);
        }
        profile.add(begins + km / legSpeeds.get(leg)).add(probability);
      }
      begins += lines.get(leg).lengthKm() / legSpeeds.get(leg);
    }
    return profile.build().toArray();
  }

  private double[] samplesKm(int leg, double longestStepKm) {
    double lengthKm = lines.get(leg).lengthKm();
    DoubleStream.Builder samples = DoubleStream.builder().add(0).add(lengthKm);
    for (LegIntegral integral : List.of(slower.get(leg), faster.get(leg))) {
      for (PartIntegral part : integral.parts()) {
        for (Quadrature.Panel panel : part.panels()) {
          double width = panel.to() - panel.from();
          int steps = Math.max(STEPS_PER_PANEL, (int) (width / longestStepKm));
          for (int step = 0; step <= steps; step++) {
            samples.add(panel.from() + width * (INSIDE + (1 - 2 * INSIDE) * step / steps));
          }
        }
      }
    }
    return samples.build().sorted().distinct().toArray();
  }
}
