package transit.placement.game;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import transit.support.numerics.Vectors;

/**
 * The step d that maximises min(value + gradient·d) − |d|²/(2·stride) within some half-planes, by
 * coordinate descent on the dual: sequential minimal optimisation (Platt, 1998) for the weights of
 * the routes, which sum to 1, and Hildreth's method for the half-planes.
 */
final class MaxMinStep {
  private static final int MOST_SWEEPS = 400;

  /** The routes that bind count as level once they differ by this share. */
  private static final double LEVEL = 1e-5;

  private final double[] values;
  private final double[][] gradients;
  private final double stride;
  private final double[] weights;
  private final double[] step;
  private final List<Wall> walls = new ArrayList<>();

  /** Takes the routes with the least value first. */
  MaxMinStep(double[] values, double[][] gradients, double stride) {
    this.values = values;
    this.gradients = gradients;
    this.stride = stride;
    weights = new double[values.length];
    weights[0] = 1;
    step = Vectors.times(stride, gradients[0]);
  }

  /** Demands that two variables from an index, times a unit normal, reach a least value. */
  void require(int index, double normalX, double normalY, double least) {
    walls.add(new Wall(index, normalX, normalY, least));
  }

  /** Returns the step. More may be required afterwards, and it goes on from where it was. */
  double[] solve() {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      boolean moved = shiftWeight();
      for (Wall wall : walls) {
        moved |= wall.push();
      }
      if (!moved) {
        break;
      }
    }
    return step.clone();
  }

  /** Returns the least value after the step. */
  double least() {
    return IntStream.range(0, values.length).mapToDouble(this::after).min().orElseThrow();
  }

  private double after(int route) {
    return values[route] + Vectors.dot(gradients[route], step);
  }

  /** Moves weight from the loudest route that has any to the quietest. */
  private boolean shiftWeight() {
    int low = 0;
    int high = 0;
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < values.length; i++) {
      double value = after(i);
      if (value < lowest) {
        lowest = value;
        low = i;
      }
      if (weights[i] > 0 && value > highest) {
        highest = value;
        high = i;
      }
    }
    if (highest - lowest <= LEVEL * Math.abs(highest)) {
      return false;
    }
    double[] difference = gradients[low].clone();
    Vectors.add(difference, -1, gradients[high]);
    double shift =
        Math.min(
            weights[high], (highest - lowest) / (stride * Vectors.dot(difference, difference)));
    weights[high] -= shift;
    weights[low] += shift;
    Vectors.add(step, stride * shift, difference);
    return true;
  }

  private final class Wall {
    private final int index;
    private final double normalX;
    private final double normalY;
    private final double least;
    private double pushed;

    Wall(int index, double normalX, double normalY, double least) {
      this.index = index;
      this.normalX = normalX;
      this.normalY = normalY;
      this.least = least;
    }

    boolean push() {
      double more = Math.max(-pushed, least - normalX * step[index] - normalY * step[index + 1]);
      pushed += more;
      step[index] += more * normalX;
      step[index + 1] += more * normalY;
      return Math.abs(more) > LEVEL * pushed;
    }
  }
}
