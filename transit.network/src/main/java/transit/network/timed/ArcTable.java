package transit.network.timed;

import java.util.Arrays;
import transit.api.Region;

/**
 * A lattice's arcs as they are in still water, past the standing sensors alone. All else is sampled
 * at <em>probes</em>, the points of a lattice twice as fine: an arc is cut into pieces of about a
 * cell, and each piece has the probe nearest to its middle. Not thread-safe while it is filled.
 */
public final class ArcTable {
  private static final int NONE = -1;

  final double[] x;
  final double[] y;
  final int start;
  final int goal;

  /** The longer side of a cell. */
  final double cellKm;

  /** The arcs that leave a node run from its entry to the next node's. */
  final int[] firstArcs;

  /** Likewise an arc's pieces in {@link #pieceProbes}. */
  final int[] firstPieces;

  final int[] tails;
  final int[] heads;
  final double[] lengths;

  /** Each arc's direction on the chart, as a unit vector. */
  final double[] courseX;

  final double[] courseY;

  /** The mean probability at {@code [speeds * arc + speed]}. */
  final float[] means;

  final int[] nodeProbes;
  int[] pieceProbes;
  int arcs;

  private final int speeds;
  private final Region box;
  private final int columns;
  private final int rows;
  private final double probeWidth;
  private final double probeHeight;

  /** The number of the probe at each point of the finer lattice, and the point of each probe. */
  private final int[] probeAt;

  private final int[] probePoints;
  private int probes;

  /** The cells of a lattice over a box. */
  public record Cells(Region box, int across, int up) {}

  /** Takes the nodes, and room for the arcs. */
  public ArcTable(
      Cells cells, double[] x, double[] y, int start, int goal, int speeds, int mostArcs) {
    this.x = x;
    this.y = y;
    this.start = start;
    this.goal = goal;
    this.speeds = speeds;
    box = cells.box();
    columns = 2 * cells.across() + 1;
    rows = 2 * cells.up() + 1;
    probeWidth = (box.max().x() - box.min().x()) / (columns - 1);
    probeHeight = (box.max().y() - box.min().y()) / (rows - 1);
    cellKm = 2 * Math.max(probeWidth, probeHeight);
    probeAt = new int[columns * rows];
    Arrays.fill(probeAt, NONE);
    probePoints = new int[probeAt.length];
    nodeProbes = new int[x.length];
    firstArcs = new int[x.length + 1];
    firstPieces = new int[mostArcs + 1];
    tails = new int[mostArcs];
    heads = new int[mostArcs];
    lengths = new double[mostArcs];
    courseX = new double[mostArcs];
    courseY = new double[mostArcs];
    means = new float[speeds * mostArcs];
    pieceProbes = new int[3 * mostArcs];
  }

  /** Adds an arc, unless it has no length. Arcs come in the order of their tails. */
  public void add(int tail, int head, double km, double[][] meansBySpeed, int index) {
    double dx = x[head] - x[tail];
    double dy = y[head] - y[tail];
    double onChart = Math.sqrt(dx * dx + dy * dy);
    if (onChart == 0) {
      return;
    }
    tails[arcs] = tail;
    heads[arcs] = head;
    lengths[arcs] = km;
    courseX[arcs] = dx / onChart;
    courseY[arcs] = dy / onChart;
    for (int speed = 0; speed < speeds; speed++) {
      means[speeds * arcs + speed] = (float) meansBySpeed[speed][index];
    }
    addPieces(column(tail), row(tail), dx / probeWidth, dy / probeHeight);
    firstArcs[tail + 1] = ++arcs;
  }

  /** Ends the adding of arcs. */
  public ArcTable finish() {
    for (int node = 0; node < x.length; node++) {
      firstArcs[node + 1] = Math.max(firstArcs[node], firstArcs[node + 1]);
      if (firstArcs[node + 1] > firstArcs[node]) {
        nodeProbes[node] = probe(column(node), row(node));
      }
    }
    return this;
  }

  int nodes() {
    return x.length;
  }

  int probes() {
    return probes;
  }

  double probeX(int probe) {
    return box.min().x() + probePoints[probe] % columns * probeWidth;
  }

  double probeY(int probe) {
    return box.min().y() + Math.floorDiv(probePoints[probe], columns) * probeHeight;
  }

  /** Probes are rounded from the middle of the arc, so that their errors cancel in pairs. */
  private void addPieces(double column, double row, double east, double north) {
    int pieces = (int) Math.max(1, Math.round(Math.max(Math.abs(east), Math.abs(north)) / 2));
    int first = firstPieces[arcs];
    if (first + pieces > pieceProbes.length) {
      pieceProbes = Arrays.copyOf(pieceProbes, 2 * (first + pieces));
    }
    for (int piece = 0; piece < pieces; piece++) {
      double fromMiddle = (piece - (pieces - 1) / 2.0) / pieces;
      pieceProbes[first + piece] =
          probe(
              column + east / 2 + Math.rint(fromMiddle * east),
              row + north / 2 + Math.rint(fromMiddle * north));
    }
    firstPieces[arcs + 1] = first + pieces;
  }

  private double column(int node) {
    return (x[node] - box.min().x()) / probeWidth;
  }

  private double row(int node) {
    return (y[node] - box.min().y()) / probeHeight;
  }

  private int probe(double column, double row) {
    int point =
        Math.max(0, Math.min(rows - 1, (int) (row + 0.5))) * columns
            + Math.max(0, Math.min(columns - 1, (int) (column + 0.5)));
    if (probeAt[point] == NONE) {
      probePoints[probes] = point;
      probeAt[point] = probes++;
    }
    return probeAt[point];
  }
}
