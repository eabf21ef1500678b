package transit.engine.field;

import static transit.engine.flow.Expansions.T;
import static transit.engine.flow.Expansions.TT;
import static transit.engine.flow.Expansions.X;
import static transit.engine.flow.Expansions.XT;
import static transit.engine.flow.Expansions.XX;
import static transit.engine.flow.Expansions.XY;
import static transit.engine.flow.Expansions.Y;
import static transit.engine.flow.Expansions.YT;
import static transit.engine.flow.Expansions.YY;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import transit.api.Sensor;
import transit.api.detection.Encounter;
import transit.engine.flow.Expansions;
import transit.engine.sensors.ChartedSensor;
import transit.engine.sight.Vision;
import transit.engine.surface.Box;

/**
 * The vessel as one {@link ActiveSpell} meets it, within a box and a span of time. It is given the
 * time, then the place, and is then asked. Not thread-safe.
 */
final class SpellEncounter {
  /** The step of a difference, as a share of the length over which the function bends. */
  static final double STEP_SHARE = 1e-3;

  final ActiveSpell spell;

  private final VaryingSensors all;
  private final Sensor sensor;
  private final VaryingModel model;
  private final Vision vision;
  private final boolean flat;
  private final double rampKm;

  /** Null unless an opaque area may be in the way. */
  private final @Nullable MovingSight areas;

  private final double[] byPlace = new double[Kernel.TERMS];
  private final double halfCosine;
  private final double halfSine;
  private double facingX;
  private double facingY;
  private ActiveSpell.Run run;
  private ChartedSensor frame;
  private double time;
  private double awake;
  private double x;
  private double y;
  private double square;
  private double light;

  SpellEncounter(
      VaryingSensors all, ActiveSpell spell, Box box, double from, double to, double rampKm) {
    this.all = all;
    this.spell = spell;
    this.rampKm = rampKm;
    sensor = all.sensors.all().get(spell.sensor);
    model = all.modelOf(spell);
    vision = model.model.vision();
    flat = all.chart.isFlat();
    boolean hidden = all.anyOpaque && !vision.overLand() && meetsEdges(spell.swept(from, to), box);
    areas = hidden ? new MovingSight(all.sight.edges(), all.geography.space(), rampKm) : null;
    double halfWidth = vision.isSector() ? Math.toRadians(vision.fieldOfView() / 2) : 0;
    halfCosine = Math.cos(halfWidth);
    halfSine = Math.sin(halfWidth);
    run = spell.run(spell.runAt(from));
    frame = spell.frame(spell.runAt(from));
    face();
  }

  private void face() {
    if (vision.isSector()) {
      double facing = frame.north() + Math.toRadians(sensor.facing().orElse(0));
      facingX = Math.sin(facing);
      facingY = Math.cos(facing);
    }
  }

  /** Whether it may cast a shadow here. */
  boolean isLimited() {
    return areas != null || vision.isSector();
  }

  boolean dependsOnHeading() {
    return model.bySpeed[0].dependsOnHeading();
  }

  /** Takes the time, and returns whether the sensor is at all awake. */
  boolean when(double hours) {
    time = hours;
    if (hours < run.from() || hours > run.to()) {
      int index = spell.runAt(hours);
      run = spell.run(index);
      frame = spell.frame(index);
      face();
    }
    awake = spell.awake(hours, 0);
    return awake > 0;
  }

  /** Takes the vessel's place, and returns whether the sensor may detect it. */
  boolean where(double vesselX, double vesselY) {
    x = vesselX;
    y = vesselY;
    square = spanSquared(x, y, time);
    if (square >= model.reach * model.reach) {
      light = 0;
      return false;
    }
    if (areas != null) {
      areas.look(run.x(time), run.y(time), x, y);
    }
    light = isLimited() ? light(x, y, time) : 1;
    return light > 0;
  }

  /** Returns 0 in shadow, 1 on its ramp and 2 in full sight, whatever the range. */
  int shade(double vesselX, double vesselY, double hours) {
    when(hours);
    if (areas != null) {
      areas.look(run.x(time), run.y(time), vesselX, vesselY);
    }
    double seen = light(vesselX, vesselY, time);
    return seen <= 0 ? 0 : seen < 1 ? 1 : 2;
  }

  /** Returns the probability on a heading in radians. */
  double probability(double heading, int speed) {
    return awake * light * ask(x, y, time, square, heading, speed);
  }

  /** Fills the expansion of the chance of a miss. */
  void expandMiss(double heading, int speed, double[] terms) {
    if (light == 1 && model.curves.length > 0) {
      expandCurve(model.curves[speed], terms);
    } else {
      double km = STEP_SHARE * (light < 1 ? Math.min(rampKm, model.spacingKm) : model.spacingKm);
      double hours = Math.min(km / run.speed(), STEP_SHARE * model.spacingHours);
      double[] steps = {
        km, km, Double.isFinite(hours) ? hours : 0, dependsOnHeading() ? STEP_SHARE : 0
      };
      Expansions.byDifferences(
          at ->
              (light < 1 ? light(at[0], at[1], at[2]) : 1)
                  * ask(at[0], at[1], at[2], spanSquared(at[0], at[1], at[2]), at[3], speed),
          new double[] {x, y, time, heading},
          steps,
          terms);
    }
    if (awake < 1) {
      double[] fade = new double[Expansions.POINT_TERMS];
      fade[0] = awake;
      fade[T] = spell.awake(time, 1);
      fade[TT] = spell.awake(time, 2);
      Expansions.multiply(terms, fade, true);
    }
    LimitedSensor.complement(terms);
  }

  /** The curve moves with the sensor, so its derivatives in time follow from those in space. */
  private void expandCurve(RangeCurve curve, double[] terms) {
    Arrays.fill(byPlace, 0);
    byPlace[0] = 1;
    RangeSensors.multiplyByMiss(
        byPlace, frame, curve, x - run.x(time) + frame.x(), y - run.y(time) + frame.y(), flat);
    terms[0] = 1 - byPlace[0];
    terms[X] = -byPlace[1];
    terms[Y] = -byPlace[2];
    terms[XX] = -byPlace[3];
    terms[XY] = -byPlace[4];
    terms[YY] = -byPlace[5];
    terms[T] = -run.vx() * terms[X] - run.vy() * terms[Y];
    terms[XT] = -run.vx() * terms[XX] - run.vy() * terms[XY];
    terms[YT] = -run.vx() * terms[XY] - run.vy() * terms[YY];
    terms[TT] = -run.vx() * terms[XT] - run.vy() * terms[YT];
    terms[Expansions.H] = 0;
    Arrays.fill(terms, Expansions.XH, terms.length, 0);
  }

  private double spanSquared(double atX, double atY, double hours) {
    return frame.spanSquared(atX - run.x(hours) + frame.x(), atY - run.y(hours) + frame.y(), flat);
  }

  private double light(double atX, double atY, double hours) {
    double seen = areas == null ? 1 : areas.pastAreas(run.x(hours), run.y(hours), atX, atY);
    if (!vision.isSector()) {
      return seen;
    }
    double dx = atX - run.x(hours);
    double dy = atY - run.y(hours);
    double ahead = dx * facingX + dy * facingY;
    double aside = dx * facingY - dy * facingX;
    return seen * MovingSight.inSector(ahead, aside, halfCosine, halfSine, rampKm);
  }

  private double ask(
      double atX, double atY, double hours, double spanSquared, double heading, int speed) {
    if (model.curves.length > 0) {
      return 1 - model.curves[speed].miss(spanSquared);
    }
    double outward = Math.atan2(atX - run.x(hours), atY - run.y(hours));
    return model.bySpeed[speed].probability(
        ChartedSensor.rangeKm(Math.sqrt(spanSquared), flat),
        within -> {
          Encounter met =
              Encounter.of(
                  within,
                  LimitedSensor.compass(outward - frame.north()),
                  LimitedSensor.compass(outward - heading) - 180,
                  all.speeds[speed]);
          // A search may try a time before the route begins, which a model need not know of.
          met =
              met.withSensor(sensor)
                  .withTime(Math.max(0, hours) + all.geography.scenario().delay());
          return model.model.dependsOnPlace()
              ? met.withPositions(
                  all.chart.toPosition(run.x(hours), run.y(hours)), all.chart.toPosition(atX, atY))
              : met;
        });
  }

  private boolean meetsEdges(Box swept, Box box) {
    return all.sight
        .edges()
        .meets(
            new Box(
                Math.min(swept.minX(), box.minX()),
                Math.min(swept.minY(), box.minY()),
                Math.max(swept.maxX(), box.maxX()),
                Math.max(swept.maxY(), box.maxY())));
  }
}
