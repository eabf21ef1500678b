package transit.formats.currents;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.formats.Workbench.assertRefused;
import static transit.formats.currents.CurrentTableTest.velocity;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.CurrentField;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Region;

class GriddedCurrentTest {
  private final Random random = new Random(15);
  private final List<NodeBox> read = new ArrayList<>();

  private interface NodeRule {
    double at(int column, int row, int time);
  }

  private static double noise(int column, int row, int time) {
    return Math.sin(column * 12.9898 + row * 78.233 + time * 37.719);
  }

  private NodeValues values(NodeRule rule) {
    return box -> {
      read.add(box);
      return IntStream.range(0, box.size())
          .mapToDouble(
              i ->
                  rule.at(
                      box.column() + i % box.columns(),
                      box.row() + i / box.columns() % box.rows(),
                      box.time() + i / box.columns() / box.rows()))
          .toArray();
    };
  }

  private GriddedCurrent field(
      boolean geographic, NodeAxis x, NodeAxis y, NodeAxis time, NodeRule east) {
    NodeValues north = values((column, row, step) -> 2 + noise(column + 17, row, step));
    return new GriddedCurrent(
        new VelocityGrid(Path.of("g.nc"), geographic, x, y, time, values(east), north),
        Optional.empty(),
        "");
  }

  private static NodeAxis even(double first, double step, int nodes) {
    return new NodeAxis(IntStream.range(0, nodes).mapToDouble(i -> first + i * step).toArray());
  }

  private NodeAxis uneven(int nodes) {
    return new NodeAxis(random.doubles(nodes, 0, 10).sorted().toArray());
  }

  private static Region box(double west, double south, double east, double north) {
    return new Region(new Point(west, south), new Point(east, north));
  }

  /** The weight of a node in linear interpolation. */
  private static double hat(NodeAxis axis, int node, double value) {
    double offset = value - axis.node(node);
    int other = node + (offset > 0 ? 1 : -1);
    return other < 0 || other >= axis.size()
        ? 1
        : Math.max(0, 1 - offset / (axis.node(other) - axis.node(node)));
  }

  @ParameterizedTest
  @CsvSource({"2, 2, 1", "7, 5, 4", "300, 200, 20"})
  void itIsTheSumOfItsNodesHatFunctions(int columns, int rows, int times) {
    NodeAxis x = uneven(columns);
    NodeAxis y = uneven(rows);
    NodeAxis time = uneven(times);
    CurrentField field = field(false, x, y, time, GriddedCurrentTest::noise).continued();
    for (int trial = 0; trial < 300; trial++) {
      double[] at = random.doubles(3, -1, 11).toArray();
      at[0] = trial % 3 == 0 ? x.node(random.nextInt(columns)) : at[0];
      double sum = 0;
      for (int i = 0; i < columns; i++) {
        for (int j = 0; j < rows && hat(x, i, at[0]) > 0; j++) {
          for (int k = 0; k < times; k++) {
            double weight = hat(x, i, at[0]) * hat(y, j, at[1]) * hat(time, k, at[2]);
            sum += weight > 0 ? weight * noise(i, j, k) : 0;
          }
        }
      }
      assertEquals(sum, velocity(field, at[0], at[1], at[2])[0], 1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "true, 1", "true, 45"})
  void itsLimitsAreTheExtremesInTheBox(boolean geographic, double step) {
    NodeAxis x = even(176, step, 8);
    NodeAxis y = uneven(5);
    NodeAxis time = uneven(3);
    GriddedCurrent plain = field(geographic, x, y, time, GriddedCurrentTest::noise);
    for (int trial = 0; trial < 400; trial++) {
      CurrentField field = trial % 2 == 0 ? plain : plain.continued();
      double size = Math.pow(10, random.nextDouble(-2, 0.7));
      double west = 176 + step * random.nextDouble(-2, 9) - (geographic ? 360 * (trial % 3) : 0);
      double south = random.nextDouble(10);
      double from = random.nextDouble(10);
      double[] found = {9, 9, -9, -9};
      double[] turns =
          IntStream.range(-24, 24).mapToDouble(i -> x.node(i & 7) + 360 * (i >> 3)).toArray();
      for (double atX : stops(turns, west, west + step * size)) {
        for (double atY : stops(y.nodes(), south, south + size)) {
          for (double hours : stops(time.nodes(), from, from + size)) {
            double[] velocity = velocity(field, atX, atY, hours);
            for (int part = 0; part < 2; part++) {
              found[part] = Math.min(found[part], velocity[part]);
              found[part + 2] = Math.max(found[part + 2], velocity[part]);
            }
          }
        }
      }
      double[] limits = new double[4];
      field.limits(box(west, south, west + step * size, south + size), from, from + size, limits);
      assertArrayEquals(found, limits, 1e-9);
      assertTrue(limits[0] <= found[0] && limits[2] >= found[2]);
    }
  }

  private double[] stops(double[] nodes, double from, double to) {
    return DoubleStream.concat(
            DoubleStream.of(from, to, random.nextDouble(from, to)),
            Arrays.stream(nodes).filter(node -> node > from && node < to))
        .toArray();
  }

  @Test
  void ofALargeGridOnlyTheVoyagesWaterAndHoursAreRead() {
    CurrentField field =
        field(
            true,
            even(0, 1 / 12.0, 4320),
            even(-80, 1 / 12.0, 2041),
            even(0, 1, 240),
            GriddedCurrentTest::noise);
    assertEquals(Optional.empty(), field.coverage(box(-1, 50, 1, 51), 16, 24));
    assertEquals(
        2 * noise(0, 1560, 17),
        4 * velocity(field, -1 / 24.0, 50, 17)[0] - 2 * noise(4319, 1560, 17),
        1e-9);
    assertTrue(read.stream().allMatch(box -> box.time() == 16 && box.times() == 9));
    assertTrue(read.stream().mapToInt(NodeBox::size).sum() < 1_000_000);
  }

  @Test
  void aGridBeyondAnyMemoryIsRefused() {
    NodeAxis axis = even(0, 1, 100_000);
    assertRefused(
        () -> field(false, axis, axis, axis, GriddedCurrentTest::noise), "g.nc", "smaller");
  }

  @Test
  void aBankThatDriesIsUncoveredOnlyForVoyagesThatMeetIt() {
    CurrentField field =
        field(
            false,
            even(0, 1, 5),
            even(0, 1, 5),
            even(0, 2, 4),
            (column, row, time) -> column == 2 && row == 2 && time == 2 ? Double.NaN : 1);
    Region all = box(0, 0, 4, 4);
    assertEquals(Optional.empty(), field.coverage(all, 0, 2));
    Polygon water = field.coverage(all, 0, 2.1).orElseThrow().get(0);
    assertEquals(
        Set.of(new Point(1, 1), new Point(3, 1), new Point(3, 3), new Point(1, 3)),
        Set.copyOf(water.holes().get(0)));
    assertTrue(field.coverage(all, 5.9, 6).isPresent());
    assertTrue(field.coverage(box(0, 0, 4.1, 4), 0, 2).isPresent());
  }
}
