package transit.engine.audit;

import java.util.Arrays;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.detection.Dependence;
import transit.api.detection.Encounter;
import transit.engine.model.CheckedModel;
import transit.support.geometry.Angles;

/**
 * The vessel passing one sensor on one part of a leg. It is also the encounter that the model is
 * asked about, and works out only what the model asks for. Not thread-safe.
 */
abstract class SensorPass implements Encounter {
  /**
   * A model that names no breakpoints is sampled as if it might change over this share of range.
   */
  static final double STRIDE = 0.1;

  /** Such samples are no closer than this share of the part; halving does the rest. */
  static final double LEAST_STRIDE = 1e-4;

  /** A model that depends on the time is sampled at least this many times in the time limit. */
  private static final int TIME_STEPS = 500;

  /** A grid is sampled at no more places than this on one part, however fine it is. */
  private static final int MOST_PLACES = 100_000;

  final LegPart part;
  final Detector detector;
  final CheckedModel model;
  private final Scenario scenario;
  private double atKm;
  private double atHours;
  private double rangeKm;

  SensorPass(LegPart part, Detector detector, Scenario scenario) {
    this.part = part;
    this.detector = detector;
    this.scenario = scenario;
    model = detector.model();
  }

  /**
   * Marks the places near which the probability may have a peak, a corner or a step; returns false
   * if it is 0 throughout.
   */
  abstract boolean mark(Cuts cuts);

  /** Whether its exact marks are all the corners and steps that it has. */
  boolean namesItsCorners() {
    return false;
  }

  /** Returns the probability at a distance along the leg, and the leg's own hours there. */
  abstract double probabilityAt(double km, double hours);

  /** Asks the model, whether or not the sensor sees the vessel. */
  final double ask(double km, double hours, double range) {
    atKm = km;
    atHours = hours;
    rangeKm = range;
    return model.probability(this, part.speed());
  }

  /** Marks what a model has apart from range: its features in place and in time. */
  final void markOwnFeatures(Cuts cuts) {
    if (model.dependsOn(Dependence.VESSEL_POSITION) && !part.leg().isHold()) {
      double step =
          Math.max(
              part.lengthKm() / MOST_PLACES,
              Math.min(model.resolutionKm(), part.lengthKm() * STRIDE));
      for (int i = 1; i * step < part.lengthKm(); i++) {
        cuts.roughly(part.fromKm() + i * step, step);
      }
    }
    if (model.dependsOn(Dependence.TIME)) {
      double from = part.leg().hoursAt(part.fromKm());
      double span = part.leg().hoursAt(part.toKm()) - from;
      int steps = (int) Math.min(MOST_PLACES, Math.ceil(TIME_STEPS * span / scenario.timeLimit()));
      for (int i = 1; i < steps; i++) {
        cuts.roughly(part.leg().kmAt(from + span * i / steps), part.lengthKm() / steps);
      }
    }
  }

  /**
   * Returns the leg's own hours at the part's ends, and between them wherever the sensor turns,
   * wakes or sleeps.
   */
  final double[] changes() {
    SailedLeg leg = part.leg();
    double from = leg.hoursAt(part.fromKm());
    double to = leg.hoursAt(part.toKm());
    double[] changes = detector.motion().changes(leg.begins() + from, leg.begins() + to);
    double[] times = new double[changes.length + 2];
    Arrays.setAll(
        times, i -> i == 0 ? from : i > changes.length ? to : changes[i - 1] - leg.begins());
    return times;
  }

  @Override
  public double rangeKm() {
    return rangeKm;
  }

  @Override
  public double bearing() {
    return part.surface().line(sensorPosition(), vesselPosition()).courseAt(0);
  }

  @Override
  public double aspect() {
    return Angles.signed(
        part.surface().line(vesselPosition(), sensorPosition()).courseAt(0)
            - part.leg().headingAt(atHours));
  }

  @Override
  public double speed() {
    return part.kmPerHour();
  }

  @Override
  public Sensor sensor() {
    return detector.sensor();
  }

  @Override
  public Point sensorPosition() {
    return detector.motion().at(part.leg().begins() + atHours);
  }

  @Override
  public Point vesselPosition() {
    return part.line().at(atKm);
  }

  @Override
  public double time() {
    return scenario.delay() + part.leg().begins() + atHours;
  }
}
