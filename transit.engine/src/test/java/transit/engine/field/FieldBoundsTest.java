package transit.engine.field;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Context;
import transit.api.Point;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.detection.IntervalBound;
import transit.api.detection.RangeModel;
import transit.engine.floor.FieldBounds;
import transit.engine.freespace.Geography;
import transit.engine.sensors.ChartSight;
import transit.engine.sensors.Sensors;

class FieldBoundsTest {
  private static final double[] SPEEDS = {8, 14};

  /** A wave in range, whose least value on an interval is at an end or at a trough. */
  private record Wave(double lengthKm) implements RangeModel, IntervalBound {
    @Override
    public double probability(double rangeKm, double speed) {
      return speed / 100 * (1.1 + Math.cos(2 * Math.PI * rangeKm / lengthKm));
    }

    @Override
    public double leastProbability(double nearKm, double farKm, double speed) {
      double troughKm = (Math.ceil(nearKm / lengthKm - 0.5) + 0.5) * lengthKm;
      return Math.min(probability(nearKm, speed), probability(Math.min(troughKm, farKm), speed));
    }
  }

  /** The columns: whether on the Earth, the start, the span in its units, and the wave's length. */
  @ParameterizedTest
  @CsvSource({
    "false, 0, 0, 100, 30",
    "false, 1e6, -1e6, 0.01, 0.004",
    "true, -63, 44, 0.01, 0.5",
    "true, 179, 79, 0.9, 40",
    "true, -40, 10, 40, 2000"
  })
  void staysJustBelowTheTrueField(boolean earth, double x, double y, double span, double waveKm) {
    Random random = new Random(7);
    Scenario.Builder scenario =
        Scenario.builder(new Point(x, y), new Point(x + span, y + span), List.of(8.0, 14.0), waveKm)
            .geographic(earth);
    if (!earth) {
      scenario.region(new Region(new Point(x, y), new Point(x + span, y + span)));
    }
    Geography geography = Geography.of(scenario.build(), Context.quiet());
    Supplier<Point> anywhere =
        () -> new Point(x + span * random.nextDouble(), y + span * random.nextDouble());
    Sensors sensors =
        StandingSensors.of(
            List.of(
                new Sensors.Model("wide", new Wave(waveKm), Double.POSITIVE_INFINITY),
                new Sensors.Model("cut", new Wave(waveKm), waveKm / 3)),
            Stream.generate(anywhere).limit(24).toList(),
            IntStream.range(0, 24).mapToObj(i -> i < 3 ? 0 : 1).toList());
    int count = 300;
    double[] boxes = new double[4 * count];
    for (int box = 0; box < count; box++) {
      Point corner =
          geography.chart().toChart(box < 24 ? sensors.all().get(box).at() : anywhere.get());
      double size = waveKm * (box % 2 == 0 ? 0.01 : random.nextDouble());
      double[] sides = {
        corner.x() - size / 4, corner.y() - size / 8, corner.x() + size / 2, corner.y() + size / 2
      };
      System.arraycopy(sides, 0, boxes, 4 * box, 4);
    }
    FieldBounds bounds =
        new FieldBounds(sensors, SPEEDS, geography, new ChartSight(sensors, geography));
    double[] levels = new double[2 * count];
    double[] planes = new double[6 * count];
    bounds.leastProbabilities(count, boxes, levels);
    double[] looseness = new double[2 * count];
    bounds.leastPlanes(count, boxes, planes, looseness);
    int close = 0;
    int foreseen = 0;
    for (int i = 0; i < 2 * count; i++) {
      int at = 4 * (i % count);
      for (int sample = 0; sample < 9; sample++) {
        int s = sample % 3 - 1;
        int t = sample / 3 - 1;
        Point position =
            geography
                .chart()
                .toPosition(
                    ((1 - s) * boxes[at] + (1 + s) * boxes[at + 2]) / 2,
                    ((1 - t) * boxes[at + 1] + (1 + t) * boxes[at + 3]) / 2);
        double truth = probability(sensors, geography, position, SPEEDS[i / count]);
        double plane = planes[3 * i] + s * planes[3 * i + 1] + t * planes[3 * i + 2];
        assertTrue(
            levels[i] <= truth && plane <= truth && plane >= 0,
            levels[i] + " and " + plane + " for " + truth);
        foreseen += truth - plane <= 2 * looseness[i] + 1e-6 ? 1 : 0;
        close += i % 2 == 0 && plane > truth - 0.003 ? 1 : 0;
      }
    }
    assertTrue(close > 0.7 * 9 * count, close + " samples of the small boxes were close");
    assertTrue(foreseen > 0.95 * 18 * count, foreseen + " samples were within the looseness");
  }

  @Test
  void countsAModelWithNoIntervalBoundsAsNothing() {
    Point origin = new Point(0, 0);
    Point far = new Point(1, 1);
    Scenario scenario =
        Scenario.builder(origin, far, List.of(8.0, 14.0), 1)
            .region(new Region(origin, far))
            .build();
    Sensors sensors =
        StandingSensors.of(
            List.of(new Sensors.Model("plugin", encounter -> 1, 10)), List.of(origin), List.of(0));
    Geography geography = Geography.of(scenario, Context.quiet());
    FieldBounds bounds =
        new FieldBounds(sensors, SPEEDS, geography, new ChartSight(sensors, geography));
    double[] levels = {1, 1};
    bounds.leastProbabilities(1, new double[] {0, 0, 1, 1}, levels);
    assertArrayEquals(new double[2], levels);
    assertEquals(List.of("plugin"), bounds.unboundedModels());
  }

  private static double probability(
      Sensors sensors, Geography geography, Point position, double speed) {
    double unseen = 1;
    for (int i = 0; i < sensors.all().size(); i++) {
      Sensors.Model model = sensors.models().get(sensors.modelIndices().get(i));
      double rangeKm = geography.surface().distance(sensors.all().get(i).at(), position);
      unseen *=
          rangeKm > model.maxRangeKm()
              ? 1
              : 1 - ((RangeModel) model.detection()).probability(rangeKm, speed);
    }
    return 1 - unseen;
  }
}
