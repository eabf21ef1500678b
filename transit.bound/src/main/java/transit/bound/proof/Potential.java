package transit.bound.proof;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import transit.api.Point;

/**
 * A certificate: a continuous function u that is biquadratic on each cell of a mesh. Any
 * coefficients make one, and the checker finds the price of time at which u rises no faster than
 * any route's cost. Not thread-safe.
 *
 * <p>A cell has nine Bernstein coefficients, by rows from the south-west. They are kept in slots,
 * which neighbours share along their border. Where a node hangs on a side, the smaller cells' slots
 * are tied to the larger cell's by de Casteljau's halving: each is the mean of two others.
 */
public final class Potential {
  /** The coefficients of a cell. */
  public static final int CONTROLS = 9;

  private final Mesh mesh;
  private final int[] slots;
  private final double[] values;

  /** For each slot, the two that it is the mean of, or {@link Mesh#NONE}. */
  private final int[] parents;

  /** For each cell, whether any of its slots is tied. Most are not, and are read the sooner. */
  private final boolean[] hasTies;

  /**
   * Starts as 0 all over. The slots are those of nodes, of the ways east and north from them, of
   * sides that are hung on, and of cells.
   */
  public Potential(Mesh mesh) {
    this.mesh = mesh;
    slots = new int[CONTROLS * mesh.cells()];
    values = new double[4 * mesh.nodes() + mesh.cells()];
    parents = new int[2 * values.length];
    Arrays.fill(parents, Mesh.NONE);
    for (int cell = 0; cell < mesh.cells(); cell++) {
      int at = CONTROLS * cell;
      for (int corner = 0; corner < 4; corner++) {
        slots[at + 2 * (corner & 1) + 3 * (corner & 2)] = mesh.corner(cell, corner);
      }
      slots[at + 1] = side(slots[at], slots[at + 2], 0);
      slots[at + 7] = side(slots[at + 6], slots[at + 8], 0);
      slots[at + 3] = side(slots[at], slots[at + 6], 1);
      slots[at + 5] = side(slots[at + 2], slots[at + 8], 1);
      slots[at + 4] = 4 * mesh.nodes() + cell;
    }
    hasTies = new boolean[mesh.cells()];
    for (int at = 0; at < slots.length; at++) {
      hasTies[at / CONTROLS] |= parents[2 * slots[at]] != Mesh.NONE;
    }
  }

  private Potential(Potential other) {
    mesh = other.mesh;
    slots = other.slots;
    values = other.values.clone();
    parents = other.parents;
    hasTies = other.hasTies;
  }

  public Potential copy() {
    return new Potential(this);
  }

  public Mesh mesh() {
    return mesh;
  }

  /** Sets one of a cell's coefficients, and so its neighbours', unless it is tied. */
  public void set(int cell, int control, double value) {
    values[slots[CONTROLS * cell + control]] = value;
  }

  /** Raises one of a cell's coefficients; if it is tied, by raising those that it follows. */
  public void raise(int cell, int control, double by) {
    raise(slots[CONTROLS * cell + control], by);
  }

  /** Replaces each coefficient that is not tied by a function of it. */
  public void map(DoubleUnaryOperator function) {
    Arrays.setAll(values, slot -> function.applyAsDouble(values[slot]));
  }

  /** Fills a cell's coefficients. The function lies between the least and the greatest. */
  public void coefficients(int cell, double[] out) {
    for (int control = 0; control < CONTROLS; control++) {
      int slot = slots[CONTROLS * cell + control];
      out[control] = hasTies[cell] ? value(slot) : values[slot];
    }
  }

  /**
   * Returns a coefficient of the derivative along an axis, raised to the function's own degree, as
   * a rise over the cell's side.
   */
  public static double rise(double[] coefficients, int control, int axis) {
    int step = 1 + 2 * axis;
    int place = axis == 0 ? control % 3 : control / 3;
    return place == 1
        ? coefficients[control + step] - coefficients[control - step]
        : 2 * (1 - place) * (coefficients[control + (1 - place) * step] - coefficients[control]);
  }

  /** Returns the value at the start or the goal. */
  public double at(Point end) {
    int cell = mesh.cellOf(end);
    int first = mesh.corner(cell, 0);
    double east = (end.x() - mesh.x(first)) / mesh.sideKm(cell, 0);
    double north = (end.y() - mesh.y(first)) / mesh.sideKm(cell, 1);
    double sum = 0;
    for (int control = 0; control < CONTROLS; control++) {
      sum +=
          bernstein(control % 3, east)
              * bernstein(control / 3, north)
              * value(slots[CONTROLS * cell + control]);
    }
    return sum;
  }

  private static double bernstein(int index, double t) {
    return index == 1 ? 2 * t * (1 - t) : index == 0 ? (1 - t) * (1 - t) : t * t;
  }

  private double value(int slot) {
    return parents[2 * slot] == Mesh.NONE
        ? values[slot]
        : 0.5 * (value(parents[2 * slot]) + value(parents[2 * slot + 1]));
  }

  private void raise(int slot, double by) {
    if (parents[2 * slot] == Mesh.NONE) {
      values[slot] += by;
    } else {
      raise(parents[2 * slot], 0.5 * by);
      raise(parents[2 * slot + 1], 0.5 * by);
    }
  }

  /** Returns the slot in the middle of a side, and ties those of any node that hangs there. */
  private int side(int from, int to, int axis) {
    int next = mesh.neighbour(from, axis, 0);
    int firstHalf = mesh.nodes() + 2 * from + axis;
    if (next == to) {
      return firstHalf;
    }
    int secondHalf = mesh.nodes() + 2 * next + axis;
    int middle = 3 * mesh.nodes() + next;
    tie(firstHalf, from, middle);
    tie(secondHalf, middle, to);
    tie(next, firstHalf, secondHalf);
    return middle;
  }

  private void tie(int slot, int one, int other) {
    parents[2 * slot] = one;
    parents[2 * slot + 1] = other;
  }
}
