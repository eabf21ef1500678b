package transit.support.speeds;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A scenario's speeds in km/h, rising. Immutable. */
public final class Speeds {
  /** Speeds in knots are written rounded, so one this close to an allowed speed is that speed. */
  private static final double SAME = 1e-3;

  private final double[] rising;

  public Speeds(List<Double> speeds) {
    Set<Double> distinct = new TreeSet<>(speeds);
    rising = new double[distinct.size()];
    int index = 0;
    for (double speed : distinct) {
      rising[index++] = speed;
    }
  }

  public int count() {
    return rising.length;
  }

  public double get(int index) {
    return rising[index];
  }

  public double top() {
    return rising[rising.length - 1];
  }

  public double[] toArray() {
    return rising.clone();
  }

  /** Returns the index of the allowed speed nearest to a speed. */
  public int nearest(double speed) {
    int index = 0;
    while (index + 1 < rising.length && rising[index + 1] - speed < speed - rising[index]) {
      index++;
    }
    return index;
  }

  public boolean allows(double speed) {
    return rising[nearest(speed)] == speed;
  }

  /** Returns the allowed speed that a speed stands for, or else the speed itself. */
  public double snap(double speed) {
    double allowed = rising[nearest(speed)];
    return Math.abs(speed - allowed) <= SAME * allowed ? allowed : speed;
  }

  /** Returns the speeds at which the vessel moves: all but 0, which is holding position. */
  public static Speeds underWay(List<Double> speeds) {
    List<Double> moving = new ArrayList<>(speeds);
    moving.remove(Double.valueOf(0));
    return new Speeds(moving);
  }
}
