package transit.engine.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Point;
import transit.api.problem.Space;
import transit.engine.freespace.Geography;
import transit.engine.freespace.OpenSpace;
import transit.engine.freespace.SampleCharts;
import transit.engine.surface.Box;
import transit.engine.surface.Ellipsoid;
import transit.engine.surface.Plane;
import transit.engine.surface.Surface;
import transit.support.geometry.Segment;

class GnomonicChartTest {
  private static final Surface EARTH = new Ellipsoid();

  private final Random random = new Random(11);

  @Test
  void measuresTheQuarterMeridianAndTheEquator() {
    assertEquals(10_001.965_729, EARTH.distance(new Point(7, 0), new Point(7, 90)), 1e-6);
    Surface.Line line = EARTH.line(new Point(179.5, 0), new Point(-179.5, 0));
    assertEquals(6378.137 * Math.PI / 180, line.lengthKm(), 1e-9);
    assertEquals(90, line.courseAt(10), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 30, -45, 80, 90})
  void followsGeodesics(double latitude) {
    GnomonicChart chart = new GnomonicChart(new Point(179, latitude));
    for (int trial = 0; trial < 500; trial++) {
      double size = Math.pow(10, 4 * random.nextDouble());
      Point from = within(size);
      Point to = Segment.between(from, within(size), random.nextDouble());
      Point position = chart.toPosition(from.x(), from.y());
      assertEquals(0, new Plane().distance(from, chart.toChart(position)), 1e-9);
      Surface.Line line = EARTH.line(position, chart.toPosition(to.x(), to.y()));
      assertEquals(
          line.lengthKm(),
          chart.quickLength(from.x(), from.y(), to.x(), to.y()),
          1e-10 + (size < 2500 ? 1e-7 : 2e-6) * line.lengthKm());
      for (int i = 1; i < 8; i++) {
        Point on = chart.toChart(line.at(line.lengthKm() * i / 8));
        assertTrue(
            Segment.distance(from.x(), from.y(), to.x(), to.y(), on.x(), on.y())
                <= chart.stray(from.x(), from.y(), to.x(), to.y()) + 1e-10);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 30, -45, 80, 90})
  void givesTheMetricAndNeverMoreForABox(double latitude) {
    GnomonicChart chart = new GnomonicChart(new Point(-20, latitude));
    Space space = new OpenSpace(chart, new Box(0, 0, 1, 1), new Point(0, 0), new Point(1, 1));
    double[] tensor = new double[3];
    for (int trial = 0; trial < 2000; trial++) {
      Point at = within(Math.pow(10, 4.3 * random.nextDouble()));
      Point step = within(0.01);
      double length =
          EARTH.distance(
              chart.toPosition(at.x() - step.x() / 2, at.y() - step.y() / 2),
              chart.toPosition(at.x() + step.x() / 2, at.y() + step.y() / 2));
      space.metric(at.x(), at.y(), tensor);
      assertEquals(length, norm(tensor, step), 1e-10);
      assertTrue(norm(tensor, step) <= 1.0001 * Math.hypot(step.x(), step.y()));
      Point across = within(Math.pow(10, 3 * random.nextDouble()));
      Box box = Box.around(List.of(at, new Point(at.x() + across.x(), at.y() + across.y())));
      space.leastMetric(box.minX(), box.minY(), box.maxX(), box.maxY(), tensor);
      assertTrue(norm(tensor, step) <= length + 1e-10);
    }
  }

  @Test
  void framesEveryPointThatARouteCanReach() {
    for (int trial = 0; trial < 200; trial++) {
      Point start = new Point(360 * random.nextDouble() - 180, 180 * random.nextDouble() - 90);
      Point offset = within(Math.pow(10, 4 * random.nextDouble()));
      Point goal = new GnomonicChart(start).toPosition(offset.x(), offset.y());
      double reach = EARTH.distance(start, goal) * (1 + Math.pow(random.nextDouble(), 4));
      Geography geography = SampleCharts.geography(SampleCharts.earth(start, goal, reach));
      Box box = Box.of(geography.space().bounds());
      for (int i = 0; i < 100 && geography.holdsEveryRoute(); i++) {
        Point edge =
            Segment.between(box.corners().get(i % 4), box.corners().get((i + 1) % 4), i / 100.0);
        Point position = geography.space().toPosition(edge);
        assertTrue(EARTH.distance(start, position) + EARTH.distance(position, goal) >= reach);
      }
    }
  }

  private Point within(double size) {
    return SampleCharts.anywhere(random, new Box(-size, -size, size, size).toRegion());
  }

  private static double norm(double[] tensor, Point step) {
    return Math.sqrt(
        tensor[0] * step.x() * step.x()
            + 2 * tensor[1] * step.x() * step.y()
            + tensor[2] * step.y() * step.y());
  }
}
