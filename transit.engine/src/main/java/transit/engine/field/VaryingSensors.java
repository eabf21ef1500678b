package transit.engine.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import transit.api.Point;
import transit.api.Region;
import transit.api.Sensor;
import transit.engine.chart.Chart;
import transit.engine.freespace.Geography;
import transit.engine.freespace.OpaqueAreas;
import transit.engine.sensors.ChartSight;
import transit.engine.sensors.ChartedSensor;
import transit.engine.sensors.Sensors;
import transit.engine.surface.Box;
import transit.support.motion.SensorMotion;

/** The sensors that move or sleep, or whose models depend on the time. Thread-safe. */
final class VaryingSensors {
  /** Points are taken in runs, and a run that a sensor cannot reach is skipped. */
  private static final int RUN = 256;

  /** A step on the chart spans at least this share of what the metric at a sensor says. */
  private static final double TILT_ROOM = 0.9;

  final Sensors sensors;
  final Geography geography;
  final Chart chart;
  final ChartSight sight;
  final boolean anyOpaque;
  final boolean hasShadows;

  /** The speeds under way, and then 0 if the vessel may hold position. */
  final double[] speeds;

  /** By sensor; null for one that does not vary. */
  private final @Nullable VaryingModel[] models;

  /** The spells of each sensor that varies, in order. */
  private final List<ActiveSpell[]> spells = new ArrayList<>();

  VaryingSensors(Sensors sensors, double[] speeds, Geography geography, ChartSight sight) {
    this.sensors = sensors;
    this.speeds = speeds.clone();
    this.geography = geography;
    this.sight = sight;
    chart = geography.chart();
    anyOpaque = OpaqueAreas.areIn(geography.scenario());
    double limit = geography.scenario().timeLimit();
    Region box = geography.space().bounds();
    double span = Math.hypot(box.max().x() - box.min().x(), box.max().y() - box.min().y());
    Point middle = chart.toPosition(0, 0);
    Function<Point, ChartedSensor> charting = at -> ChartedSensor.of(at, 0, geography, middle);
    Map<Integer, Double> farthestKm = new HashMap<>();
    boolean limited = false;
    for (int i = 0; i < sensors.all().size(); i++) {
      if (sensors.varies(i)) {
        Sensor sensor = sensors.all().get(i);
        SensorMotion motion = new SensorMotion(sensor, geography.scenario());
        ActiveSpell[] own =
            ActiveSpell.of(i, motion, limit, chart, charting).toArray(new ActiveSpell[0]);
        spells.add(own);
        farthestKm.merge(sensors.modelIndices().get(i), farthestKm(own, box), Math::max);
        limited |= sensors.modelOf(i).vision().isLimited(anyOpaque);
      }
    }
    hasShadows = limited;
    Map<Integer, VaryingModel> made = new HashMap<>();
    farthestKm.forEach(
        (index, km) ->
            made.put(
                index,
                new VaryingModel(
                    sensors.models().get(index), speeds, km + span, span, limit, chart.isFlat())));
    models = new VaryingModel[made.isEmpty() ? 0 : sensors.all().size()];
    Arrays.setAll(models, sensor -> made.get(sensors.modelIndices().get(sensor)));
  }

  boolean isEmpty() {
    return spells.isEmpty();
  }

  VaryingModel modelOf(ActiveSpell spell) {
    return Objects.requireNonNull(models[spell.sensor]);
  }

  /** Returns the spells that may reach a box between two times. */
  List<ActiveSpell> near(Box box, double from, double to) {
    List<ActiveSpell> near = new ArrayList<>();
    for (ActiveSpell[] ofSensor : spells) {
      for (int i = firstAfter(ofSensor, from);
          i < ofSensor.length && ofSensor[i].begins < to;
          i++) {
        if (span(ofSensor[i], box, from, to) < modelOf(ofSensor[i]).reach) {
          near.add(ofSensor[i]);
        }
      }
    }
    return near;
  }

  /** As {@link transit.api.problem.LegCosts#samples}, for a leg in a box. */
  double samples(Box box, double km, double from, double hours) {
    double samples = 0;
    for (ActiveSpell spell : near(box, from, from + hours)) {
      VaryingModel model = modelOf(spell);
      double passed = km + hours * spell.topSpeed(from, from + hours);
      double spacing = model.spacingKm(span(spell, box, from, from + hours));
      samples = Math.max(samples, Math.max(passed / spacing, hours / model.spacingHours));
    }
    return samples;
  }

  /** As {@link transit.api.problem.Field#varyingProbabilities}, with the heading in radians. */
  void probabilities(
      double hours,
      int count,
      double[] x,
      double[] y,
      double heading,
      double rampKm,
      double[] out) {
    Arrays.fill(out, 1);
    int rows = count == 0 ? 0 : Math.min(speeds.length, out.length / count);

    for (int first = 0; first < count; first += RUN) {
      int last = Math.min(count, first + RUN);
      Box box = bounds(x, y, first, last);
      for (ActiveSpell spell : near(box, hours, hours)) {
        SpellEncounter sighting = new SpellEncounter(this, spell, box, hours, hours, rampKm);
        sighting.when(hours);
        for (int i = first; i < last; i++) {
          if (sighting.where(x[i], y[i])) {
            for (int speed = 0; speed < rows; speed++) {
              out[speed * count + i] *= 1 - sighting.probability(heading, speed);
            }
          }
        }
      }
    }
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.max(0, 1 - out[i]);
    }
  }

  /** Returns the box round a leg. */
  static Box round(double[] ends) {
    return new Box(
        Math.min(ends[0], ends[2]),
        Math.min(ends[1], ends[3]),
        Math.max(ends[0], ends[2]),
        Math.max(ends[1], ends[3]));
  }

  private static Box bounds(double[] x, double[] y, int first, int last) {
    double[] sides = {x[first], y[first], x[first], y[first]};
    for (int i = first; i < last; i++) {
      sides[0] = Math.min(sides[0], x[i]);
      sides[1] = Math.min(sides[1], y[i]);
      sides[2] = Math.max(sides[2], x[i]);
      sides[3] = Math.max(sides[3], y[i]);
    }
    return new Box(sides[0], sides[1], sides[2], sides[3]);
  }

  /** Returns a span that a spell keeps from a box between two times. */
  private double span(ActiveSpell spell, Box box, double from, double to) {
    Box swept = spell.swept(from, to);
    double dx = Math.max(0, Math.max(box.minX() - swept.maxX(), swept.minX() - box.maxX()));
    double dy = Math.max(0, Math.max(box.minY() - swept.maxY(), swept.minY() - box.maxY()));
    double onChart = Math.sqrt(dx * dx + dy * dy);
    return chart.isFlat()
        ? onChart
        : TILT_ROOM * onChart / spell.frame(spell.runAt(from)).onChart(1);
  }

  /** No span is longer than the chart shows it. */
  private static double farthestKm(ActiveSpell[] ofSensor, Region box) {
    double farthest = 0;
    for (ActiveSpell spell : ofSensor) {
      Box swept = spell.swept(Math.max(0, spell.begins), spell.lastKnown());
      double dx = Math.max(box.max().x() - swept.minX(), swept.maxX() - box.min().x());
      double dy = Math.max(box.max().y() - swept.minY(), swept.maxY() - box.min().y());
      farthest = Math.max(farthest, Math.hypot(dx, dy));
    }
    return farthest;
  }

  /** Returns the index of the first spell that ends after a time. */
  private static int firstAfter(ActiveSpell[] ofSensor, double time) {
    int low = 0;
    for (int high = ofSensor.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (ofSensor[middle].ends > time) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
