package transit.engine.audit;

import java.util.ArrayList;
import java.util.List;
import transit.api.Point;
import transit.api.Scenario;
import transit.engine.freespace.Geography;
import transit.engine.freespace.OpaqueAreas;
import transit.engine.model.Models;
import transit.engine.surface.Surface;
import transit.support.speeds.Speeds;

/**
 * The integral of the probability of detection over the time of legs, true to 1e-6 relative.
 * Thread-safe.
 *
 * <p>The route is halved again and again, first between legs and then within them, and each half
 * keeps only the sensors that can reach a ball round it. So the work grows with the sensors passed,
 * and their reaches may differ without limit.
 */
public final class ExposureIntegral {
  /** The longest part of a geodesic on which {@link StandingPass} is right to 1e-8. */
  private static final double LONGEST_ON_EARTH_KM = 100;

  /** With no more sensors than this to shed, halving costs more than it saves. */
  private static final int FEW_SENSORS = 6;

  /** A shorter part has no squared length to fit a quadratic over. */
  private static final double SHORTEST_KM = 1e-100;

  /** Widens each ball by more than the rounding of the positions. */
  private static final double SLACK_KM = 1e-9;

  private final Scenario scenario;
  private final Surface surface;
  private final Speeds speeds;
  private final double longestKm;
  private final List<Detector> detectors;
  private TrueSight widestSight;

  public ExposureIntegral(Models models, Geography geography) {
    scenario = models.scenario();
    surface = geography.surface();
    speeds = models.speeds();
    longestKm = scenario.geographic() ? LONGEST_ON_EARTH_KM : Double.POSITIVE_INFINITY;
    detectors = Detector.all(models, surface);
    widestSight = new TrueSight(scenario, surface, geography.opaque(), detectors);
  }

  List<Detector> detectors() {
    return detectors;
  }

  /** Integrates along each of some legs that follow one another, each at the speed of an index. */
  List<LegIntegral> along(List<SailedLeg> legs, int[] speedIndices) {
    List<LegPart> parts = new ArrayList<>();
    for (int i = 0; i < legs.size(); i++) {
      parts.add(part(legs.get(i), 0, legs.get(i).line().lengthKm(), speedIndices[i]));
    }
    return along(parts);
  }

  /** Returns the exposure between each of some rising distances along a leg and the next. */
  public double[] between(SailedLeg leg, double[] cutsKm, int speed) {
    List<LegPart> parts = new ArrayList<>();
    for (int i = 1; i < cutsKm.length; i++) {
      parts.add(part(leg, cutsKm[i - 1], cutsKm[i], speed));
    }
    return along(parts).stream().mapToDouble(LegIntegral::exposure).toArray();
  }

  private LegPart part(SailedLeg leg, double fromKm, double toKm, int speed) {
    return new LegPart(
        surface, leg, fromKm, toKm, speed, speed < speeds.count() ? speeds.get(speed) : 0);
  }

  private List<LegIntegral> along(List<LegPart> legs) {
    List<LegIntegral> integrals = new ArrayList<>();
    if (!legs.isEmpty()) {
      fill(legs, 0, legs.size(), detectors, sightOf(legs), integrals);
    }
    return integrals;
  }

  private synchronized TrueSight sightOf(List<LegPart> legs) {
    if (OpaqueAreas.areIn(scenario)) {
      List<Point> ends = new ArrayList<>(List.of(legs.get(0).line().at(legs.get(0).fromKm())));
      legs.forEach(leg -> ends.add(leg.line().at(leg.toKm())));
      widestSight = widestSight.including(ends);
    }
    return widestSight;
  }

  private void fill(
      List<LegPart> legs,
      int from,
      int to,
      List<Detector> near,
      TrueSight sight,
      List<LegIntegral> integrals) {
    if (to - from == 1) {
      List<PartIntegral> parts = new ArrayList<>();
      integrate(legs.get(from), near, sight, parts);
      integrals.add(new LegIntegral(parts));
      return;
    }
    int middle = (from + to) / 2;
    List<Detector> kept = near;
    if (near.size() > FEW_SENSORS) {
      double radius = Math.max(length(legs, from, middle), length(legs, middle, to));
      kept = reaching(legs.get(middle).line().at(legs.get(middle).fromKm()), radius, near);
    }
    fill(legs, from, middle, kept, sight, integrals);
    fill(legs, middle, to, kept, sight, integrals);
  }

  private void integrate(
      LegPart part, List<Detector> near, TrueSight sight, List<PartIntegral> parts) {
    double length = part.lengthKm();
    if (length < SHORTEST_KM) {
      return;
    }
    Point middle = part.line().at(part.middleKm());
    List<Detector> kept = reaching(middle, length / 2, near);
    if (kept.isEmpty()) {
      return;
    }
    int local = 0;
    for (Detector sensor : kept) {
      local += sensor.reachKm() < length ? 1 : 0;
    }
    if (!part.leg().isHold()
        && (length > longestKm || (local > FEW_SENSORS && length > SLACK_KM))) {
      integrate(part.part(part.fromKm(), part.middleKm()), kept, sight, parts);
      integrate(part.part(part.middleKm(), part.toKm()), kept, sight, parts);
      return;
    }
    Point[] points = {part.line().at(part.fromKm()), middle, part.line().at(part.toKm())};
    List<SensorPass> passes = new ArrayList<>(kept.size());
    Cuts cuts = new Cuts(part);
    for (Detector sensor : kept) {
      SensorPass pass =
          sensor.moves()
              ? new MovingPass(part, sensor, scenario, sight)
              : new StandingPass(part, points, sensor, scenario, sight);
      if (pass.mark(cuts)) {
        passes.add(pass);
      }
    }
    parts.add(new PartIntegral(part.leg(), passes, cuts));
  }

  private List<Detector> reaching(Point centre, double radiusKm, List<Detector> candidates) {
    double[] xyz = embed(centre);
    List<Detector> kept = new ArrayList<>();
    for (Detector sensor : candidates) {
      if (sensor.reaches(xyz, radiusKm + SLACK_KM)) {
        kept.add(sensor);
      }
    }
    return kept;
  }

  private double[] embed(Point position) {
    double[] xyz = new double[3];
    surface.embed(position, xyz);
    return xyz;
  }

  private static double length(List<LegPart> legs, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += legs.get(i).lengthKm();
    }
    return sum;
  }
}
