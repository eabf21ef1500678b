package transit.detection.sonar;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import transit.api.detection.BoxBound;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.Encounter;
import transit.api.detection.EncounterBox;
import transit.api.detection.IntervalBound;

/** A sonar whose loss depends on the bearing, or whose target's level on its aspect, or both. */
final class DirectionalSonar implements DetectionModel, IntervalBound, BoxBound {
  private final double[] speeds;
  private final Radials radials;

  /** The gain by aspect; null if there is none. */
  private final @Nullable DecibelCurve pattern;

  /** By speed and radial, where the gain is 0. */
  private final SonarCurve[][] curves;

  private final SonarCurve[][] loudest;

  DirectionalSonar(
      double[] speeds, Radials radials, SonarCurve[][] curves, @Nullable DecibelCurve pattern) {
    this.speeds = speeds;
    this.radials = radials;
    this.curves = curves;
    this.pattern = pattern;
    loudest = new SonarCurve[speeds.length][];
    Arrays.setAll(
        loudest,
        speed ->
            Arrays.stream(curves[speed])
                .map(curve -> pattern == null ? curve : curve.louder(pattern.highest()))
                .toArray(SonarCurve[]::new));
  }

  @Override
  public double probability(Encounter encounter) {
    SonarCurve[] round = curves[index(encounter.speed())];
    double km = encounter.rangeKm();
    double gain = pattern == null ? 0 : pattern.at(encounter.aspect());
    if (round.length == 1) {
      return round[0].probability(round[0].score(km), gain);
    }
    double place = radials.place(encounter.bearing());
    int before = (int) Math.floor(place);
    double score =
        between(
            radial(round, before).score(km), radial(round, before + 1).score(km), place - before);
    return round[0].probability(score, gain);
  }

  @Override
  public Set<Dependence> dependsOn() {
    Set<Dependence> parts = EnumSet.of(Dependence.RANGE);
    if (pattern != null) {
      parts.add(Dependence.ASPECT);
    }
    if (radials.count() > 1) {
      parts.add(Dependence.BEARING);
    }
    return parts;
  }

  @Override
  public double leastProbability(double nearKm, double farKm, double speed) {
    SonarCurve[] round = curves[index(speed)];
    double score = leastScore(round, nearKm, farKm, 0, 360);
    return round[0].probability(score, pattern == null ? 0 : pattern.lowest());
  }

  @Override
  public double leastProbability(EncounterBox box) {
    Encounter middle = box.middle();
    SonarCurve[] round = curves[index(middle.speed())];
    double gain =
        pattern == null
            ? 0
            : pattern.least(
                middle.aspect() - box.aspectSpread(), middle.aspect() + box.aspectSpread());
    double score =
        round.length == 1
            ? round[0].leastScore(box.nearKm(), box.farKm())
            : leastScore(
                round,
                box.nearKm(),
                box.farKm(),
                middle.bearing() - box.bearingSpread(),
                middle.bearing() + box.bearingSpread());
    return round[0].probability(score, gain);
  }

  /** Between two radials the score is linear, so it is least at an end or on a radial. */
  private double leastScore(
      SonarCurve[] round, double nearKm, double farKm, double fromBearing, double toBearing) {
    if (farKm == Double.POSITIVE_INFINITY) {
      return Double.NEGATIVE_INFINITY;
    }
    double from = radials.place(fromBearing);
    double to = radials.place(toBearing);
    int first = (int) Math.floor(from);
    double least = Double.POSITIVE_INFINITY;
    double before = radial(round, first).leastScore(nearKm, farKm);
    for (int i = first; i <= to; i++) {
      double after = radial(round, i + 1).leastScore(nearKm, farKm);
      least = Math.min(least, between(before, after, Math.max(0, from - i)));
      least = Math.min(least, between(before, after, Math.min(1, to - i)));
      before = after;
    }
    return least;
  }

  @Override
  public double reachKm(double speed) {
    return Arrays.stream(loudest[index(speed)])
        .mapToDouble(SonarCurve::reachKm)
        .max()
        .orElseThrow();
  }

  @Override
  public double[] breakpointsKm(double speed) {
    SonarCurve[] round = loudest[index(speed)];
    if (round.length == 1) {
      return round[0].breakpointsKm();
    }
    double reachKm = reachKm(speed);
    return IntStream.range(0, round.length)
        .boxed()
        .flatMapToDouble(radial -> Arrays.stream(radials.loss(radial).cornersKm()))
        .filter(km -> km > 0 && km < reachKm)
        .sorted()
        .distinct()
        .toArray();
  }

  private int index(double speed) {
    return Arrays.binarySearch(speeds, speed);
  }

  private static SonarCurve radial(SonarCurve[] round, int place) {
    return round[Math.floorMod(place, round.length)];
  }

  private static double between(double from, double to, double share) {
    return from + share * (to - from);
  }
}
