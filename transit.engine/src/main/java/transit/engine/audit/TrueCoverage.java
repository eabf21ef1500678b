package transit.engine.audit;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.detection.Coverage;
import transit.api.detection.DetectionModel;
import transit.api.detection.Encounter;
import transit.engine.freespace.Geography;
import transit.engine.freespace.OpaqueAreas;
import transit.engine.model.Models;
import transit.engine.sight.Vision;
import transit.engine.surface.Surface;
import transit.support.geometry.Angles;
import transit.support.speeds.Speeds;

/** The true field at single points, from the models themselves. Thread-safe. */
public final class TrueCoverage implements Coverage {
  private static final int OUTLINE_STEPS = 120;

  private final Scenario scenario;
  private final Surface surface;
  private final Speeds underWay;
  private final OpaqueAreas areas;
  private final List<Detector> detectors;
  private final TrueSight sight;

  /** Those of finite reach by the first two of their coordinates in space, and the others. */
  private final STRtree local = new STRtree();

  private final List<Detector> endless = new ArrayList<>();

  public TrueCoverage(Models models, Geography geography) {
    scenario = models.scenario();
    surface = geography.surface();
    underWay = models.speeds();
    areas = geography.opaque();
    detectors = Detector.all(models, surface);
    sight =
        new TrueSight(scenario, surface, areas, detectors)
            .including(List.of(scenario.start(), scenario.goal()));
    for (Detector detector : detectors) {
      double[] xyz = detector.xyz();
      double reach = detector.reachKm();
      if (Double.isFinite(reach)) {
        local.insert(
            new Envelope(xyz[0] - reach, xyz[0] + reach, xyz[1] - reach, xyz[1] + reach), detector);
      } else {
        endless.add(detector);
      }
    }
    local.build();
  }

  @Override
  public double probability(Point vessel, double speed, double heading, double hours) {
    double[] xyz = new double[3];
    surface.embed(vessel, xyz);
    List<Detector> near = new ArrayList<>(endless);
    local.query(new Envelope(xyz[0], xyz[0], xyz[1], xyz[1]), item -> near.add((Detector) item));
    double seen = 0;
    for (Detector detector : near) {
      if (detector.reaches(xyz, 0)) {
        seen += (1 - seen) * probability(detector.index(), vessel, speed, heading, hours);
      }
    }
    return seen;
  }

  /** Returns the probability that one sensor detects the vessel. */
  public double probability(int sensor, Point vessel, double speed, double heading, double hours) {
    Detector detector = detectors.get(sensor);
    if (!detector.motion().isActive(hours)) {
      return 0;
    }
    boolean holding = speed < underWay.get(0) / 2 && scenario.speeds().contains(0.0);
    int index = holding ? underWay.count() : underWay.nearest(speed);
    Point from = detector.motion().at(hours);
    Encounter encounter =
        new Meeting(
            surface,
            detector.sensor(),
            from,
            vessel,
            surface.distance(from, vessel),
            heading,
            holding ? 0 : underWay.get(index),
            scenario.delay() + hours);
    double probability = detector.model().probability(encounter, index);
    return probability > 0 && sight.sees(detector, from, vessel) ? probability : 0;
  }

  @Override
  public boolean sees(Point sensor, Point vessel) {
    return sight.isClear(sensor, vessel);
  }

  @Override
  public DetectionModel model(int sensor) {
    return detectors.get(sensor).model().guarded();
  }

  @Override
  public double fieldOfView(int sensor) {
    return detectors.get(sensor).model().vision().fieldOfView();
  }

  @Override
  public boolean seesOverLand(int sensor) {
    return detectors.get(sensor).model().vision().overLand();
  }

  @Override
  public List<Point> viewshed(int sensor, double hours, double km) {
    Detector detector = detectors.get(sensor);
    Point from = detector.motion().at(hours);
    Vision vision = detector.model().vision();
    boolean limited =
        vision.isSector()
            || (!vision.overLand() && sight.mayHideBetween(areas.around(from, km).corners()));
    return limited ? sight.outline(detector, from, km, OUTLINE_STEPS) : List.of();
  }

  private record Meeting(
      Surface surface,
      Sensor sensor,
      Point sensorPosition,
      Point vesselPosition,
      double rangeKm,
      double heading,
      double speed,
      double time)
      implements Encounter {
    @Override
    public double bearing() {
      return surface.line(sensorPosition, vesselPosition).courseAt(0);
    }

    @Override
    public double aspect() {
      return Angles.signed(surface.line(vesselPosition, sensorPosition).courseAt(0) - heading);
    }
  }
}
