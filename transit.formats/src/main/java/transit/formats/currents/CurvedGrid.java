package transit.formats.currents;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import transit.formats.binary.Packing;
import transit.formats.netcdf.CfValues;
import transit.formats.netcdf.NetCdfFile;
import transit.formats.netcdf.NetCdfVariable;
import transit.support.geometry.Angles;

/**
 * A curvilinear grid, which gives a longitude and a latitude for each node. It resamples values on
 * axes of longitude and latitude, bilinearly in its own cells. Immutable.
 */
final class CurvedGrid {
  private static final int MOST_NODES = 4_000_000;

  /** Resampling rounds off the kinks at the nodes, by an amount in proportion to its step. */
  static final int STEPS_PER_CELL = 4;

  /** The step follows the cells that are smaller than all but this share. */
  private static final double FINE_SHARE = 0.1;

  /** Newton's method squares its error, and a cell is nearly a parallelogram. */
  private static final int NEWTON_STEPS = 5;

  /** The share of a cell by which rounding may put a point on its edge outside it. */
  private static final double SLACK = 1e-9;

  private final NetCdfFile file;
  private final List<NetCdfVariable.Dimension> dimensions;
  private final NodeBox whole;
  private final double[] longitudes;
  private final double[] latitudes;

  /** Axes that cover a grid. */
  record Frame(NodeAxis x, NodeAxis y) {}

  /** Returns whether the file gives the longitudes and latitudes of a variable's last two axes. */
  static boolean holds(NetCdfFile file, NetCdfVariable variable) {
    return positions(file, variable, "lon", "e").isPresent()
        && positions(file, variable, "lat", "n").isPresent();
  }

  /** Prefers the positions that the variable names: NEMO has several sets on one pair of axes. */
  private static Optional<NetCdfVariable> positions(
      NetCdfFile file, NetCdfVariable variable, String name, String direction) {
    return Stream.concat(
            Arrays.stream(variable.text("coordinates").split(" +", -1))
                .flatMap(one -> file.variable(one).stream()),
            file.variables().stream())
        .filter(
            one ->
                one.type().isPresent()
                    && one.dimensions().size() == 2
                    && one.dimensions().equals(lastTwo(variable)))
        .filter(
            one ->
                one.text("units").matches("(?i)degrees?_?" + direction + "[a-z]*")
                    || one.name().matches("(?i)(nav_)?" + name + "(g?itude|_\\w+)?"))
        .findFirst();
  }

  private static List<NetCdfVariable.Dimension> lastTwo(NetCdfVariable variable) {
    int rank = variable.dimensions().size();
    return variable.dimensions().subList(Math.max(0, rank - 2), rank);
  }

  /** Reads the grid of a variable that it {@link #holds}. */
  CurvedGrid(NetCdfFile file, NetCdfVariable variable) {
    this.file = file;
    dimensions = lastTwo(variable);
    whole = new NodeBox(0, 0, 0, dimensions.get(1).length(), dimensions.get(0).length(), 1);
    if (Math.min(whole.columns(), whole.rows()) < 2
        || (double) whole.columns() * whole.rows() > MOST_NODES) {
      throw CfCoordinates.error(
          file,
          variable,
          "a curvilinear grid must have from 2 by 2 to "
              + MOST_NODES
              + " nodes, not "
              + whole.columns()
              + " by "
              + whole.rows());
    }
    latitudes = all(positions(file, variable, "lat", "n").orElseThrow());
    longitudes = all(positions(file, variable, "lon", "e").orElseThrow());
    double middle = longitudes[whole.index(whole.columns() / 2, whole.rows() / 2, 0)];
    for (int node = 0; node < whole.size(); node++) {
      if (Math.abs(latitudes[node]) > 90 || Math.abs(longitudes[node]) > 720) {
        throw CfCoordinates.error(
            file, variable, "some of its longitudes and latitudes are not on the Earth");
      }
      longitudes[node] = Angles.near(longitudes[node], Double.isNaN(middle) ? 0 : middle);
    }
  }

  /** Returns whether a variable has a value for each node, and no other axes. */
  boolean carries(NetCdfVariable variable) {
    return variable.type().isPresent() && variable.dimensions().equals(dimensions);
  }

  /** Returns the values of a variable that it {@link #carries}. */
  double[] all(NetCdfVariable variable) {
    CfValues stored = new CfValues(file, variable);
    Packing packing = stored.packing();
    double[] values = new double[whole.size()];
    Arrays.fill(values, Double.NaN);
    stored.read(
        new int[2],
        new int[] {whole.rows(), whole.columns()},
        (node, value) -> values[node] = packing.unpack(value));
    return values;
  }

  /** Returns values at this grid's nodes that are the same at every time. */
  NodeValues steady(double[] values) {
    return box -> {
      double[] once =
          NodeValues.of(values, whole)
              .read(new NodeBox(box.column(), box.row(), 0, box.columns(), box.rows(), 1));
      return IntStream.range(0, box.size()).mapToDouble(i -> once[i % once.length]).toArray();
    };
  }

  /** Returns even axes that are finer than the grid. */
  Frame frame() {
    double[] sides =
        IntStream.range(0, whole.size() - whole.columns())
            .filter(node -> (node + 1) % whole.columns() != 0)
            .mapToDouble(
                node -> Math.min(degrees(node, node + 1), degrees(node, node + whole.columns())))
            .filter(side -> side > NodeAxis.NARROWEST)
            .sorted()
            .toArray();
    if (sides.length == 0) {
      throw file.file().error("its longitudes and latitudes do not form a grid");
    }
    double step = sides[(int) (FINE_SHARE * sides.length)] / STEPS_PER_CELL;
    NodeAxis y = evenAxis(latitudes, step);
    return new Frame(
        evenAxis(longitudes, step / Math.cos(Math.toRadians((y.first() + y.last()) / 2))), y);
  }

  private double degrees(int from, int to) {
    return Math.hypot(
        latitudes[to] - latitudes[from],
        (longitudes[to] - longitudes[from]) * Math.cos(Math.toRadians(latitudes[from])));
  }

  private NodeAxis evenAxis(double[] values, double step) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double span = range.getMax() - range.getMin();
    if (span < NodeAxis.NARROWEST || span / step > VelocityGrid.MOST_ALONG_AN_AXIS) {
      throw file.file().error("its longitudes and latitudes do not form a grid");
    }
    int cells = (int) Math.ceil(span / step);
    return new NodeAxis(
        IntStream.rangeClosed(0, cells)
            .mapToDouble(i -> range.getMin() + span * i / cells)
            .toArray());
  }

  /** Returns values at this grid's nodes as values at a frame's. */
  NodeValues resampled(NodeValues own, Frame frame) {
    return box -> {
      List<Place> places = places(frame, box);
      double[] values = new double[box.size()];
      Arrays.fill(values, Double.NaN);
      if (places.isEmpty()) {
        return values;
      }
      IntSummaryStatistics columns = places.stream().mapToInt(Place::column).summaryStatistics();
      IntSummaryStatistics rows = places.stream().mapToInt(Place::row).summaryStatistics();
      NodeBox needed =
          new NodeBox(
              columns.getMin(),
              rows.getMin(),
              box.time(),
              columns.getMax() - columns.getMin() + 2,
              rows.getMax() - rows.getMin() + 2,
              box.times());
      double[] stored = own.read(needed);
      for (int time = 0; time < box.times(); time++) {
        for (Place place : places) {
          int corner = needed.index(place.column(), place.row(), box.time() + time);
          values[place.node() + time * box.columns() * box.rows()] =
              bilinear(stored, corner, needed.columns(), place.across(), place.up());
        }
      }
      return values;
    };
  }

  /** Where a node of a frame's box lies: in which of this grid's cells, and how far through it. */
  private record Place(int node, int column, int row, double across, double up) {}

  private List<Place> places(Frame frame, NodeBox box) {
    List<Place> places = new ArrayList<>();
    for (int row = 0; row < whole.rows() - 1; row++) {
      for (int column = 0; column < whole.columns() - 1; column++) {
        int corner = whole.index(column, row, 0);
        double west = extreme(longitudes, corner, Math::min);
        double east = extreme(longitudes, corner, Math::max);
        // A cell across the seam of a grid round the world, or with no position, has no data.
        if (east - west < 180) {
          int firstY = Math.max(box.row(), cell(frame.y(), extreme(latitudes, corner, Math::min)));
          int endY =
              Math.min(
                  box.row() + box.rows(),
                  cell(frame.y(), extreme(latitudes, corner, Math::max)) + 2);
          int firstX = Math.max(box.column(), cell(frame.x(), west));
          int endX = Math.min(box.column() + box.columns(), cell(frame.x(), east) + 2);
          for (int j = firstY; j < endY; j++) {
            for (int i = firstX; i < endX; i++) {
              locate(box.index(i, j, box.time()), column, row, frame.x().node(i), frame.y().node(j))
                  .ifPresent(places::add);
            }
          }
        }
      }
    }
    return places;
  }

  private static int cell(NodeAxis axis, double value) {
    return axis.cell(axis.clamp(value));
  }

  private double extreme(double[] values, int corner, DoubleBinaryOperator pick) {
    int above = corner + whole.columns();
    return pick.applyAsDouble(
        pick.applyAsDouble(values[corner], values[corner + 1]),
        pick.applyAsDouble(values[above], values[above + 1]));
  }

  /** Inverts a cell's bilinear map by Newton's method; empty if the point is not in the cell. */
  private Optional<Place> locate(int node, int column, int row, double x, double y) {
    int corner = whole.index(column, row, 0);
    int width = whole.columns();
    double across = 0.5;
    double up = 0.5;
    double moved = 0;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double missX = x - bilinear(longitudes, corner, width, across, up);
      double missY = y - bilinear(latitudes, corner, width, across, up);
      double xAcross =
          bilinear(longitudes, corner, width, 1, up) - bilinear(longitudes, corner, width, 0, up);
      double yAcross =
          bilinear(latitudes, corner, width, 1, up) - bilinear(latitudes, corner, width, 0, up);
      double xUp =
          bilinear(longitudes, corner, width, across, 1)
              - bilinear(longitudes, corner, width, across, 0);
      double yUp =
          bilinear(latitudes, corner, width, across, 1)
              - bilinear(latitudes, corner, width, across, 0);
      double area = xAcross * yUp - xUp * yAcross;
      double byAcross = (missX * yUp - missY * xUp) / area;
      double byUp = (missY * xAcross - missX * yAcross) / area;
      across += byAcross;
      up += byUp;
      moved = Math.abs(byAcross) + Math.abs(byUp);
    }
    boolean inside =
        moved < Math.sqrt(SLACK)
            && Math.max(Math.abs(across - 0.5), Math.abs(up - 0.5)) <= 0.5 + SLACK;
    return inside ? Optional.of(new Place(node, column, row, across, up)) : Optional.empty();
  }

  private static double bilinear(double[] values, int corner, int width, double across, double up) {
    double lower = values[corner] + across * (values[corner + 1] - values[corner]);
    double upper =
        values[corner + width] + across * (values[corner + width + 1] - values[corner + width]);
    return lower + up * (upper - lower);
  }
}
