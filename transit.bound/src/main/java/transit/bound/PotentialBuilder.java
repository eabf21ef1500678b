package transit.bound;

import java.util.Arrays;
import java.util.BitSet;
import transit.api.Context;
import transit.api.Point;
import transit.bound.proof.CellCostBounds;
import transit.bound.proof.Hamiltonian;
import transit.bound.proof.Mesh;
import transit.bound.proof.Potential;
import transit.bound.proof.Stopped;

/**
 * Builds a potential from an estimate, and mends it where it is too steep for the estimate's price,
 * by over-relaxed projections on to the inequalities that it breaks. Those soon smooth a kink, but
 * are slow to shift all that lies beyond a strait. So where they do not settle, the potential is
 * flattened between the contours through the cell.
 */
final class PotentialBuilder {
  private static final double OVER_RELAXATION = 1.8;

  /** Between flattenings, projections make this many visits for each cell, or so many sweeps. */
  private static final double VISITS_PER_TRIAL = 0.5;

  private static final int SWEEPS_PER_TRIAL = 100;

  /** The first flattening takes off this share of how much too steep a cell is. */
  private static final double FIRST_EASING = 0.04;

  /** Each one after takes so many times as much, up to a share of the slope. */
  private static final double GROWTH = 1.5;

  private static final double MOST_EASING = 0.3;

  /** What is still too steep after these is paid for by a higher price. */
  private static final int MOST_TRIALS = 40;

  private final Mesh mesh;
  private final Potential potential;
  private final Hamiltonian hamiltonian;
  private final double price;
  private final double tolerance;
  private final double patience;
  private final Context context;
  private final double[] coefficients = new double[Potential.CONTROLS];
  private final BitSet waiting = new BitSet();

  /** For each cell, the share by which it was too steep at its last visit. */
  private final float[] excesses;

  /** Takes how much higher than a price the potential's may be, and a factor on the effort. */
  PotentialBuilder(
      Mesh mesh,
      CellCostBounds costs,
      double price,
      double tolerance,
      double patience,
      Context context) {
    this.patience = patience;
    this.mesh = mesh;
    this.price = price;
    this.tolerance = tolerance;
    this.context = context;
    potential = new Potential(mesh);
    hamiltonian = new Hamiltonian(costs);
    excesses = new float[mesh.cells()];
  }

  /**
   * Returns a potential near some values at the nodes, which rise from the start to the goal. Call
   * it once.
   */
  Potential build(double[] values, Differences differences, Point start, Point goal) {
    interpolate(values, differences);
    waiting.set(0, mesh.cells());
    double easing = FIRST_EASING / Math.sqrt(patience);
    boolean flattened = false;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      if (!settles()) {
        flatten(new Flattening(potential.at(start), potential.at(goal)), easing);
        easing *= GROWTH;
        flattened = true;
      } else if (flattened) {
        // Flattening the coefficients may also turn a gradient a little.
        waiting.set(0, mesh.cells());
        flattened = false;
      } else {
        break;
      }
    }
    return potential;
  }

  /** The sides take the values' curvature, and the middle of a cell blends the sides. */
  private void interpolate(double[] values, Differences differences) {
    for (int cell = 0; cell < mesh.cells(); cell++) {
      double middle = 0;
      for (int i = 0; i < 4; i++) {
        potential.set(cell, 2 * (i & 1) + 3 * (i & 2), values[mesh.corner(cell, i)]);
        int axis = i >> 1;
        int first = (i & 1) * (2 - axis);
        int from = mesh.corner(cell, first);
        int to = mesh.corner(cell, first + 1 + axis);
        double km = mesh.sideKm(cell, axis);
        double sag = 0.25 * km * km * differences.curvature(values, from, to, axis);
        double side = 0.5 * (values[from] + values[to]) - sag;
        potential.set(cell, axis == 0 ? 1 + 6 * i : 3 + 2 * (i & 1), side);
        middle += 0.5 * side - 0.25 * values[mesh.corner(cell, i)];
      }
      potential.set(cell, 4, middle);
    }
  }

  /** Sweeps to and fro for a while, and returns whether nothing is left to mend. */
  private boolean settles() {
    double visits = patience * VISITS_PER_TRIAL * mesh.cells() + waiting.cardinality();
    for (int sweep = 0; sweep < SWEEPS_PER_TRIAL && visits > 0 && !waiting.isEmpty(); sweep++) {
      Stopped.check(context);
      boolean back = sweep % 2 == 1;
      int cell = back ? waiting.length() - 1 : waiting.nextSetBit(0);
      for (;
          cell >= 0;
          cell = back ? waiting.previousSetBit(cell - 1) : waiting.nextSetBit(cell + 1)) {
        Stopped.check(context, cell);
        waiting.clear(cell);
        mend(cell);
        visits--;
      }
    }
    return waiting.isEmpty();
  }

  private void flatten(Flattening flattening, double easing) {
    for (int cell = waiting.nextSetBit(0); cell >= 0; cell = waiting.nextSetBit(cell + 1)) {
      if (excesses[cell] > 0) {
        potential.coefficients(cell, coefficients);
        Arrays.sort(coefficients);
        flattening.ease(
            coefficients[0],
            coefficients[Potential.CONTROLS - 1],
            Math.min(MOST_EASING, easing * excesses[cell]));
      }
    }
    potential.map(flattening);
  }

  private void mend(int cell) {
    double perEast = 1 / mesh.sideKm(cell, 0);
    double perNorth = 1 / mesh.sideKm(cell, 1);
    double worst = 0;
    hamiltonian.enter(mesh.leaf(cell));
    potential.coefficients(cell, coefficients);
    for (int control = 0; control < Potential.CONTROLS; control++) {
      double east = perEast * Potential.rise(coefficients, control, 0);
      double north = perNorth * Potential.rise(coefficients, control, 1);
      double excess = hamiltonian.at(control, east, north) - price;
      if (excess > tolerance) {
        double byEast = hamiltonian.velocity(0);
        double byNorth = hamiltonian.velocity(1);
        project(cell, control, excess, perEast * byEast, perNorth * byNorth);
        potential.coefficients(cell, coefficients);
        worst = Math.max(worst, excess / (east * byEast + north * byNorth));
      }
    }
    excesses[cell] = (float) worst;
    if (worst > 0) {
      wakeRound(cell);
    }
  }

  /**
   * Takes an excess, and its derivatives by a control's two rises, each of which is a difference.
   */
  private void project(int cell, int control, double excess, double byEast, double byNorth) {
    int column = control % 3;
    int row = control / 3;
    double east = column == 1 ? byEast : 2 * byEast;
    double north = row == 1 ? byNorth : 2 * byNorth;
    double squares = 2 * (east * east + north * north + (column - 1) * (row - 1) * east * north);
    double step = squares > 0 ? OVER_RELAXATION * excess / squares : 0;
    potential.raise(cell, column < 2 ? control + 1 : control, -step * east);
    potential.raise(cell, column > 0 ? control - 1 : control, step * east);
    potential.raise(cell, row < 2 ? control + 3 : control, -step * north);
    potential.raise(cell, row > 0 ? control - 3 : control, step * north);
  }

  /** A change reaches the cells at a cell's corners, and round a larger one that it is tied to. */
  private void wakeRound(int cell) {
    for (int corner = 0; corner < 4; corner++) {
      int node = mesh.corner(cell, corner);
      wakeAt(node);
      int larger = mesh.hangsOn(node);
      for (int i = 0; larger != Mesh.NONE && i < 4; i++) {
        wakeAt(mesh.corner(larger, i));
      }
    }
  }

  private void wakeAt(int node) {
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      if (mesh.cellAt(node, quadrant) != Mesh.NONE) {
        waiting.set(mesh.cellAt(node, quadrant));
      }
    }
  }
}
