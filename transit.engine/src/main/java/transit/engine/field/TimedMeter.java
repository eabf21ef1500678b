package transit.engine.field;

import static transit.engine.flow.Expansions.LEG_TERMS;
import static transit.engine.flow.Expansions.POINT_TERMS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import transit.engine.flow.CurrentSpline;
import transit.engine.flow.Expansions;
import transit.engine.flow.LegClock;
import transit.engine.surface.Box;

/**
 * Measures legs, or else holds, in a current or past sensors that vary, for one caller. Exposure is
 * the integral of the probability times the pace, each an expansion of the leg. The leg is cut
 * where a sensor wakes, sleeps or turns, and where a moving shadow passes.
 */
final class TimedMeter {
  /** The edge of a moving shadow is found by so many halvings of the gap between two samples. */
  private static final int HALVINGS = 14;

  /** The results for the last leg or hold. */
  final double[] exposure = new double[LEG_TERMS];

  final double[] duration = new double[LEG_TERMS];

  private final Kernel kernel;
  private final VaryingSensors varying;
  private final LegClock clock;
  private final LegSamples places;
  private final double rampKm;
  private final double stepKm;
  private final boolean derivatives;
  private final double[] ends = new double[4];
  private final List<SpellEncounter> near = new ArrayList<>();

  /** The times at which any of those turns sharply. */
  private final Set<Double> corners = new TreeSet<>();

  private final double[] standing = new double[Kernel.TERMS];

  private final double[] light = new double[Kernel.TERMS];
  private final double[] point = new double[POINT_TERMS];
  private final double[] factor = new double[POINT_TERMS];
  private final double[] time = new double[LEG_TERMS];
  private final double[] pace = new double[LEG_TERMS];
  private final double[] heading = new double[LEG_TERMS];
  private final double[] probability = new double[LEG_TERMS];

  /** Whether the heading matters on this leg. */
  private boolean turning;

  /** Takes the standing sensors at the speeds that it will be asked about. */
  TimedMeter(
      SteadySensors steady,
      Kernel kernel,
      VaryingSensors varying,
      @Nullable CurrentSpline current,
      boolean derivatives) {
    this.kernel = kernel;
    this.varying = varying;
    this.derivatives = derivatives;
    clock = new LegClock(steady.chart, current);
    places = new LegSamples(kernel, steady.hasShadows);
    rampKm = kernel.shaded.rampKm();
    double finest = steady.directionalResolutionKm;
    stepKm = SpellEncounter.STEP_SHARE * (steady.hasShadows ? Math.min(finest, rampKm) : finest);
  }

  /** Measures one leg of a batch. */
  void sail(int leg, double[] allEnds, int speed, double start, int samples) {
    System.arraycopy(allEnds, ends.length * leg, ends, 0, ends.length);
    if (clock.sail(ends, varying.speeds[speed], start, LegSamples.panels(samples), derivatives)) {
      clock.duration(duration);
      integrate(speed, speed, samples, true);
    } else {
      Arrays.fill(exposure, Double.POSITIVE_INFINITY);
      Arrays.fill(duration, Double.POSITIVE_INFINITY);
    }
  }

  /**
   * Measures one hold of a batch, as a leg that stays at its first end. Its kernel has the one
   * speed.
   */
  void hold(int hold, double[] holds, double bow, int samples) {
    System.arraycopy(holds, 4 * hold, ends, 0, 2);
    System.arraycopy(holds, 4 * hold, ends, 2, 2);
    clock.hold(holds[4 * hold + 2], holds[4 * hold + 3], derivatives);
    heading[0] = bow;
    integrate(0, varying.speeds.length - 1, samples, false);
  }

  private void integrate(int standingSpeed, int speed, int samples, boolean underWay) {
    meetWatches(samples);
    corners.forEach(when -> places.cut(clock.share(when)));
    // Cuts come and go as a leg moves, so the rule must be good enough for a ramp in any case.
    places.place(ends, varying.isEmpty() ? samples : Math.max(3, samples));
    Arrays.fill(exposure, 0);

    for (int i = 0; i < places.count; i++) {
      double share = places.shares[i];
      if (turning || !near.isEmpty()) {
        clock.time(share, time);
      }
      if (turning && underWay) {
        clock.heading(share, time, heading);
      }
      if (!derivatives) {
        double miss = miss(x(share), y(share), standingSpeed, speed);
        clock.pace(share, pace);
        exposure[0] += miss < 1 ? places.weights[i] * (1 - miss) * pace[0] : 0;
      } else if (expandMiss(x(share), y(share), standingSpeed, speed)) {
        LimitedSensor.complement(point);
        Expansions.alongLeg(point, underWay ? share : 0, time, probability);
        if (turning && underWay) {
          Expansions.addHeading(point, share, time, heading, probability);
        }
        clock.pace(share, pace);
        Expansions.addProduct(
            Expansions.LEG_VARIABLES, places.weights[i], probability, pace, exposure);
      }
    }
    if (derivatives) {
      corners.forEach(when -> addCorner(when, standingSpeed, speed, underWay));
    }
  }

  /** Where a sensor turns, the probability's slope in time jumps, which bends the exposure. */
  private void addCorner(double when, int standingSpeed, int speed, boolean underWay) {
    double share = clock.share(when);
    clock.time(share, time);
    if (turning && underWay) {
      clock.heading(share, time, heading);
    }
    time[0] = Math.nextDown(when);
    double before = expandMiss(x(share), y(share), standingSpeed, speed) ? point[Expansions.T] : 0;
    time[0] = Math.nextUp(when);
    double after = expandMiss(x(share), y(share), standingSpeed, speed) ? point[Expansions.T] : 0;
    for (int i = 1, k = Expansions.LEG_VARIABLES + 1; i <= Expansions.LEG_VARIABLES; i++) {
      for (int j = 1; j <= i; j++, k++) {
        exposure[k] += (before - after) * time[i] * time[j];
      }
    }
  }

  private void meetWatches(int samples) {
    near.clear();
    corners.clear();
    Box box = VaryingSensors.round(ends);
    turning = kernel.isDirectional() && kernel.isDirectional(box);
    double from = clock.start();
    double to = clock.end();
    for (ActiveSpell spell :
        varying.isEmpty() ? List.<ActiveSpell>of() : varying.near(box, from, to)) {
      SpellEncounter met = new SpellEncounter(varying, spell, box, from, to, rampKm);
      near.add(met);
      turning |= met.dependsOnHeading();
      spell.fades(from, to, when -> places.cut(clock.share(when)));
      spell.corners(from, to, corners::add);
      for (int i = 0, before = met.isLimited() ? shade(met, 0) : 0;
          met.isLimited() && i < samples;
          i++) {
        int after = shade(met, (i + 1.0) / samples);
        cutAtShadows(met, (double) i / samples, before, (i + 1.0) / samples, after, HALVINGS);
        before = after;
      }
    }
  }

  private void cutAtShadows(
      SpellEncounter met, double from, int before, double to, int after, int halvings) {
    double middle = (from + to) / 2;
    if (before != after && halvings == 0) {
      places.cut(middle);
    } else if (before != after) {
      int between = shade(met, middle);
      cutAtShadows(met, from, before, middle, between, halvings - 1);
      cutAtShadows(met, middle, between, to, after, halvings - 1);
    }
  }

  private int shade(SpellEncounter met, double share) {
    return met.shade(x(share), y(share), clock.time(share));
  }

  private double x(double share) {
    return ends[0] + share * (ends[2] - ends[0]);
  }

  private double y(double share) {
    return ends[1] + share * (ends[3] - ends[1]);
  }

  private double miss(double x, double y, int standingSpeed, int speed) {
    standing[0] = kernel.missByRange(x, y, standingSpeed);
    if (!kernel.shaded.isEmpty()) {
      places.shaded.multiplyByMiss(x, y, standingSpeed, standing);
    }
    double miss = standing[0];
    if (turning) {
      miss *= kernel.directional.miss(x, y, heading[0], standingSpeed, light);
    }
    for (SpellEncounter met : near) {
      if (met.when(time[0]) && met.where(x, y)) {
        miss *= 1 - met.probability(heading[0], speed);
      }
    }
    return miss;
  }

  /** Fills the chance of a miss at the point, and returns whether it is less than 1. */
  private boolean expandMiss(double x, double y, int standingSpeed, int speed) {
    kernel.expand(x, y, standingSpeed, standing);
    if (!kernel.shaded.isEmpty()) {
      places.shaded.multiplyByMiss(x, y, standingSpeed, standing);
    }
    Arrays.fill(point, 0);
    System.arraycopy(standing, 0, point, 0, Expansions.T);
    System.arraycopy(standing, Expansions.T, point, Expansions.XX, 3);
    if (turning && kernel.directional.miss(x, y, heading[0], standingSpeed, light) < 1) {
      Expansions.byDifferences(
          at -> kernel.directional.miss(at[0], at[1], at[3], standingSpeed, light),
          new double[] {x, y, 0, heading[0]},
          new double[] {stepKm, stepKm, 0, SpellEncounter.STEP_SHARE},
          factor);
      Expansions.multiply(point, factor, true);
    }
    for (SpellEncounter met : near) {
      if (met.when(time[0]) && met.where(x, y)) {
        met.expandMiss(heading[0], speed, factor);
        Expansions.multiply(point, factor, turning);
      }
    }
    return point[0] < 1;
  }
}
