package transit.engine.audit;

import java.util.ArrayList;
import java.util.List;
import transit.api.Point;
import transit.api.Sensor;
import transit.engine.model.CheckedModel;
import transit.engine.model.Models;
import transit.engine.surface.Surface;
import transit.support.speeds.Speeds;

/**
 * The integral of the probability of detection along legs, true to 1e-6 relative. Thread-safe.
 *
 * <p>The route is halved again and again, first between legs and then within them, and each half
 * keeps only the sensors that can reach a ball round it. So the work grows with the sensors passed,
 * and their reaches may differ without limit.
 */
public final class ExposureIntegral {
  /** The longest part of a geodesic on which {@link SensorPass} is right to 1e-8. */
  private static final double LONGEST_ON_EARTH_KM = 100;

  /** With no more sensors than this to shed, halving costs more than it saves. */
  private static final int FEW_SENSORS = 6;

  /** A shorter part has no squared length to fit a quadratic over. */
  private static final double SHORTEST_KM = 1e-100;

  /** Widens each ball by more than the rounding of the positions. */
  private static final double SLACK_KM = 1e-9;

  private final Surface surface;
  private final Speeds speeds;
  private final double longestKm;
  private final List<PlacedSensor> sensors = new ArrayList<>();

  /** A sensor, with its place in space and its greatest reach at any speed. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record PlacedSensor(
      int index, Point at, CheckedModel model, double[] xyz, double reachKm) {}

  public ExposureIntegral(Models models, Surface surface) {
    this.surface = surface;
    speeds = models.speeds();
    longestKm = models.scenario().geographic() ? LONGEST_ON_EARTH_KM : Double.POSITIVE_INFINITY;
    for (Sensor sensor : models.scenario().sensors()) {
      CheckedModel model = models.of(sensor);
      double reach = 0;
      for (int speed = 0; speed < speeds.count(); speed++) {
        reach = Math.max(reach, model.reachKm(speed));
      }
      sensors.add(new PlacedSensor(sensors.size(), sensor.at(), model, embed(sensor.at()), reach));
    }
  }

  /** Integrates along each of some lines that follow one another, each at the speed of an index. */
  List<LegIntegral> along(List<Surface.Line> lines, int[] speedIndices) {
    List<LegPart> legs = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Surface.Line line = lines.get(i);
      int speed = speedIndices[i];
      legs.add(new LegPart(surface, line, 0, line.lengthKm(), speed, speeds.get(speed)));
    }
    return along(legs);
  }

  /** Returns ∫P ds, in km, between each of some rising distances along a line and the next. */
  public double[] between(Surface.Line line, double[] cutsKm, int speed) {
    List<LegPart> parts = new ArrayList<>();
    for (int i = 1; i < cutsKm.length; i++) {
      parts.add(new LegPart(surface, line, cutsKm[i - 1], cutsKm[i], speed, speeds.get(speed)));
    }
    List<LegIntegral> integrals = along(parts);
    double[] seenKm = new double[integrals.size()];
    for (int i = 0; i < seenKm.length; i++) {
      seenKm[i] = integrals.get(i).seenKm();
    }
    return seenKm;
  }

  private List<LegIntegral> along(List<LegPart> legs) {
    List<LegIntegral> integrals = new ArrayList<>();
    if (!legs.isEmpty()) {
      fill(legs, 0, legs.size(), sensors, integrals);
    }
    return integrals;
  }

  private void fill(
      List<LegPart> legs, int from, int to, List<PlacedSensor> near, List<LegIntegral> integrals) {
    if (to - from == 1) {
      List<PartIntegral> parts = new ArrayList<>();
      integrate(legs.get(from), near, parts);
      integrals.add(new LegIntegral(parts));
      return;
    }
    int middle = (from + to) / 2;
    List<PlacedSensor> kept = near;
    if (near.size() > FEW_SENSORS) {
      double radius = Math.max(length(legs, from, middle), length(legs, middle, to));
      kept = reaching(legs.get(middle).line().at(legs.get(middle).fromKm()), radius, near);
    }
    fill(legs, from, middle, kept, integrals);
    fill(legs, middle, to, kept, integrals);
  }

  private void integrate(LegPart part, List<PlacedSensor> near, List<PartIntegral> parts) {
    double length = part.lengthKm();
    if (length < SHORTEST_KM) {
      return;
    }
    Point middle = part.line().at(part.middleKm());
    List<PlacedSensor> kept = reaching(middle, length / 2, near);
    if (kept.isEmpty()) {
      return;
    }
    int local = 0;
    for (PlacedSensor sensor : kept) {
      local += sensor.reachKm() < length ? 1 : 0;
    }
    if (length > longestKm || (local > FEW_SENSORS && length > SLACK_KM)) {
      integrate(part.part(part.fromKm(), part.middleKm()), kept, parts);
      integrate(part.part(part.middleKm(), part.toKm()), kept, parts);
      return;
    }
    Point[] points = {part.line().at(part.fromKm()), middle, part.line().at(part.toKm())};
    List<SensorPass> passes = new ArrayList<>(kept.size());
    Cuts cuts = new Cuts(part);
    for (PlacedSensor sensor : kept) {
      SensorPass pass = new SensorPass(part, points, sensor.index(), sensor.at(), sensor.model());
      if (pass.comesInReach()) {
        passes.add(pass);
        pass.mark(cuts);
      }
    }
    parts.add(new PartIntegral(passes, cuts.toArray()));
  }

  private List<PlacedSensor> reaching(
      Point centre, double radiusKm, List<PlacedSensor> candidates) {
    double[] xyz = embed(centre);
    List<PlacedSensor> kept = new ArrayList<>();
    for (PlacedSensor sensor : candidates) {
      double dx = sensor.xyz()[0] - xyz[0];
      double dy = sensor.xyz()[1] - xyz[1];
      double dz = sensor.xyz()[2] - xyz[2];
      double limit = radiusKm + sensor.reachKm() + SLACK_KM;
      if (dx * dx + dy * dy + dz * dz <= limit * limit) {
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
