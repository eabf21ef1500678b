package transit.engine.sight;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import transit.api.Point;

/**
 * The nearest of some edges in each direction from the origin: their lower envelope, as wedges that
 * each end at one straight line. Thread-safe.
 *
 * <p>A line is the vector n for which n·p is 1 on it, and more beyond it; an open wedge has n = 0.
 * Directions are diamond angles, from 0 to 4 anticlockwise from the x axis. Within a quadrant the
 * direction is linear in that angle, and so is n·p, which is why no wedge spans two quadrants.
 */
final class Horizon {
  static final Horizon OPEN = new Builder().fill(4, 0, 0).build();

  /** A blind wedge ends at a line so near that every point is beyond it. */
  private static final double BLIND = 1e30;

  /** A leg whose ends differ in direction by less than this, in radians, runs along a ray. */
  private static final double RADIAL = 1e-12;

  /** Where each wedge begins, and last 4. */
  final double[] angles;

  final double[] nx;
  final double[] ny;

  /** Made only for a horizon that is searched. A race only repeats work. */
  private @Nullable AngleIndex index;

  private Horizon(double[] angles, double[] nx, double[] ny) {
    this.angles = angles;
    this.nx = nx;
    this.ny = ny;
  }

  /** Returns the envelope of edges that each run anticlockwise round the origin. */
  static Horizon of(double[] edges) {
    return of(edges, 0, edges.length / 4);
  }

  /** Halving keeps neighbours together, and copes with edges that cross, as a sweep would not. */
  private static Horizon of(double[] edges, int from, int to) {
    if (to - from > 1) {
      int middle = (from + to) >>> 1;
      return of(edges, from, middle).nearer(of(edges, middle, to));
    }
    if (to == from) {
      return OPEN;
    }
    double ax = edges[4 * from];
    double ay = edges[4 * from + 1];
    double bx = edges[4 * from + 2];
    double by = edges[4 * from + 3];
    double cross = ax * by - ay * bx;
    double begins = angle(ax, ay);
    double ends = angle(bx, by);
    // An edge spans less than half a turn; more means that rounding has swapped its ends.
    if (!(cross > 0) || (ends - begins + 4) % 4 > 3) {
      return OPEN;
    }
    double lineX = (by - ay) / cross;
    double lineY = (ax - bx) / cross;
    return begins <= ends
        ? new Builder().fill(begins, 0, 0).fill(ends, lineX, lineY).fill(4, 0, 0).build()
        : new Builder().fill(ends, lineX, lineY).fill(begins, 0, 0).fill(4, lineX, lineY).build();
  }

  /**
   * Returns the horizon that is open anticlockwise from one direction to another, and else blind.
   */
  static Horizon sector(Point from, Point to) {
    double begins = angle(from.x(), from.y());
    double ends = angle(to.x(), to.y());
    return begins <= ends
        ? new Builder().blind(begins).fill(ends, 0, 0).blind(4).build()
        : new Builder().fill(ends, 0, 0).blind(begins).fill(4, 0, 0).build();
  }

  /** Returns the diamond angle of a direction; 0 for none. */
  static double angle(double x, double y) {
    double sum = Math.abs(x) + Math.abs(y);
    if (sum == 0) {
      return 0;
    }
    double angle = y >= 0 ? 1 - x / sum : 3 + x / sum;
    return angle < 4 ? angle : 0;
  }

  /** Returns the x of the direction of an angle, scaled so that |x| + |y| is 1. */
  static double alongX(double angle) {
    return angle <= 2 ? 1 - angle : angle - 3;
  }

  static double alongY(double angle) {
    return angle <= 1 ? angle : angle <= 3 ? 2 - angle : angle - 4;
  }

  int wedges() {
    return nx.length;
  }

  int wedgeAt(double angle) {
    int found = Arrays.binarySearch(angles, 0, nx.length, angle);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns 1 over the range of a wedge's line at an angle, in the scale of {@link #alongX}. */
  double nearness(int wedge, double angle) {
    return nx[wedge] * alongX(angle) + ny[wedge] * alongY(angle);
  }

  boolean sees(double x, double y) {
    AngleIndex made = index;
    if (made == null) {
      made = new AngleIndex(angles);
      index = made;
    }
    int wedge = made.firstAfter(angle(x, y)) - 1;
    return nx[wedge] * x + ny[wedge] * y <= 1;
  }

  /** Returns the nearer of two horizons in each direction. */
  Horizon nearer(Horizon other) {
    Builder merged = new Builder();
    overlay(
        other,
        (mine, theirs, from, to) -> {
          double before = nearness(mine, from) - other.nearness(theirs, from);
          double after = nearness(mine, to) - other.nearness(theirs, to);
          if (before * after < 0) {
            double crossing = Math.min(to, from + (to - from) * before / (before - after));
            merged.fill(
                crossing,
                before > 0 ? nx[mine] : other.nx[theirs],
                before > 0 ? ny[mine] : other.ny[theirs]);
          }
          boolean isMine = (after == 0 ? before : after) > 0;
          merged.fill(
              to, isMine ? nx[mine] : other.nx[theirs], isMine ? ny[mine] : other.ny[theirs]);
        });
    return merged.build();
  }

  /** Returns a horizon that lies between this one and another that is nowhere nearer. */
  Horizon halfwayTo(Horizon farther) {
    Builder between = new Builder();
    overlay(
        farther,
        (mine, theirs, from, to) -> {
          double middle = (from + to) / 2;
          double share = farther.nearness(theirs, middle) < nearness(mine, middle) ? 0.5 : 0;
          between.fill(
              to,
              nx[mine] + share * (farther.nx[theirs] - nx[mine]),
              ny[mine] + share * (farther.ny[theirs] - ny[mine]));
        });
    return between.build();
  }

  private void overlay(Horizon other, Overlap action) {
    double from = 0;
    for (int mine = 0, theirs = 0; from < 4; ) {
      double to = Math.min(angles[mine + 1], other.angles[theirs + 1]);
      action.accept(mine, theirs, from, to);
      mine += angles[mine + 1] == to ? 1 : 0;
      theirs += other.angles[theirs + 1] == to ? 1 : 0;
      from = to;
    }
  }

  /**
   * Returns where a segment lies more than a distance beyond the horizon: from and to, as rising
   * shares of it, for each stretch.
   */
  double[] hidden(Point a, Point b, double touch) {
    double cross = a.x() * b.y() - a.y() * b.x();
    Stretches hidden = new Stretches();
    if (Math.abs(cross) <= RADIAL * length(a.x(), a.y()) * length(b.x(), b.y())) {
      addRadial(a, b, touch, hidden);
      return hidden.toArray();
    }
    int step = cross > 0 ? 1 : -1;
    double ends = angle(b.x(), b.y());
    int last = wedgeAt(ends);
    int wedge = wedgeAt(angle(a.x(), a.y()));
    for (double from = 0; ; wedge = Math.floorMod(wedge + step, wedges())) {
      double side = angles[step > 0 ? wedge + 1 : wedge];
      double before = alongX(side) * a.y() - alongY(side) * a.x();
      double after = alongX(side) * b.y() - alongY(side) * b.x();
      double to = wedge == last ? 1 : Math.max(from, Math.min(1, before / (before - after)));
      hidden.addWhereAbove(beyond(wedge, a, touch), beyond(wedge, b, touch), from, to);
      if (wedge == last) {
        return hidden.toArray();
      }
      from = to;
    }
  }

  /** A ray along the side of a wedge only grazes it, so the farther of the two there counts. */
  private void addRadial(Point a, Point b, double touch, Stretches hidden) {
    double first = length(a.x(), a.y());
    double second = length(b.x(), b.y());
    boolean through = a.x() * b.x() + a.y() * b.y() < 0;
    double turn = through ? first / (first + second) : first > second ? 1 : 0;
    if (turn > 0) {
      int wedge = fartherAt(a);
      hidden.addWhereAbove(beyond(wedge, a, touch), beyond(wedge, b, touch), 0, turn);
    }
    if (turn < 1) {
      int wedge = fartherAt(b);
      hidden.addWhereAbove(beyond(wedge, a, touch), beyond(wedge, b, touch), turn, 1);
    }
  }

  private int fartherAt(Point point) {
    double angle = angle(point.x(), point.y());
    int one = wedgeAt((angle + 4 - 4 * RADIAL) % 4);
    int other = wedgeAt((angle + 4 * RADIAL) % 4);
    return nearness(one, angle) < nearness(other, angle) ? one : other;
  }

  /** Returns a measure, linear in the point, that is positive where the point is hidden. */
  private double beyond(int wedge, Point point, double touch) {
    double scale = length(nx[wedge], ny[wedge]);
    return nx[wedge] * point.x() + ny[wedge] * point.y() - 1 - (scale < BLIND ? touch * scale : 0);
  }

  static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  private interface Overlap {
    void accept(int mine, int theirs, double from, double to);
  }

  /** Stretches of a segment, added in order. Those that touch are joined. */
  private static final class Stretches {
    private double[] ends = new double[4];
    private int count;

    /** Adds the part between two shares where a linear measure, given at 0 and 1, is positive. */
    void addWhereAbove(double first, double last, double from, double to) {
      double atFrom = first + from * (last - first);
      double atTo = first + to * (last - first);
      if (!(to > from) || (atFrom <= 0 && atTo <= 0)) {
        return;
      }
      double root = Math.max(from, Math.min(to, first / (first - last)));
      double begins = atFrom > 0 ? from : root;
      if (count == 0 || ends[count - 1] < begins) {
        ends = count < ends.length ? ends : Arrays.copyOf(ends, 2 * count);
        ends[count] = begins;
        count += 2;
      }
      ends[count - 1] = atTo > 0 ? to : root;
    }

    double[] toArray() {
      return Arrays.copyOf(ends, count);
    }
  }

  /** Takes wedges in order, and cuts them at the quadrants. */
  private static final class Builder {
    private double[] angles = new double[9];
    private double[] nx = new double[8];
    private double[] ny = new double[8];
    private int count;

    Builder fill(double to, double lineX, double lineY) {
      while (angles[count] < to) {
        add(Math.min(to, Math.floor(angles[count]) + 1), lineX, lineY);
      }
      return this;
    }

    Builder blind(double to) {
      while (angles[count] < to) {
        double middle = Math.floor(angles[count]) + 0.5;
        add(Math.min(to, middle + 0.5), 2 * BLIND * alongX(middle), 2 * BLIND * alongY(middle));
      }
      return this;
    }

    private void add(double to, double lineX, double lineY) {
      boolean goesOn =
          angles[count] != Math.floor(angles[count])
              && nx[count - 1] == lineX
              && ny[count - 1] == lineY;
      if (!goesOn) {
        if (count == nx.length) {
          angles = Arrays.copyOf(angles, 2 * count + 1);
          nx = Arrays.copyOf(nx, 2 * count);
          ny = Arrays.copyOf(ny, 2 * count);
        }
        nx[count] = lineX;
        ny[count++] = lineY;
      }
      angles[count] = to;
    }

    Horizon build() {
      return new Horizon(
          Arrays.copyOf(angles, count + 1), Arrays.copyOf(nx, count), Arrays.copyOf(ny, count));
    }
  }
}
