package transit.engine.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Where to cut a part into panels, so that no feature of the field falls between samples. */
final class Cuts {
  /** Up to this many exact marks, cutting at each costs less than finding its corner by halving. */
  private static final int FEW = 400;

  /** A cut within this share of a feature's width of it lets the samples see that feature. */
  private static final double NEAR_ENOUGH = 0.5;

  private final LegPart part;
  private final List<Mark> marks = new ArrayList<>();
  private int exactMarks;

  private record Mark(double km, double widthKm, boolean exact) implements Comparable<Mark> {
    @Override
    public int compareTo(Mark other) {
      return Double.compare(km, other.km);
    }
  }

  Cuts(LegPart part) {
    this.part = part;
  }

  /** Marks a corner, step or peak of a feature of some width. */
  void exactly(double km, double widthKm) {
    add(new Mark(km, widthKm, true));
  }

  /** Marks a jump, which is cut at however many marks there are. */
  void always(double km) {
    add(new Mark(km, 0, true));
  }

  /** Asks for a cut somewhere near a place. */
  void roughly(double km, double widthKm) {
    add(new Mark(km, widthKm, false));
  }

  private void add(Mark mark) {
    if (mark.km() > part.fromKm() && mark.km() < part.toKm()) {
      marks.add(mark);
      exactMarks += mark.exact() ? 1 : 0;
    }
  }

  boolean cutsAtEveryCorner() {
    return exactMarks <= FEW;
  }

  /** Returns the cuts, rising, from the part's beginning to its end. */
  double[] toArray() {
    Collections.sort(marks);
    double[] cuts = new double[marks.size() + 2];
    int last = 0;
    cuts[0] = part.fromKm();
    for (Mark mark : marks) {
      double slack = mark.exact() && cutsAtEveryCorner() ? 0 : NEAR_ENOUGH * mark.widthKm();
      if (mark.km() - cuts[last] > slack) {
        cuts[++last] = mark.km();
      }
    }
    cuts[++last] = part.toKm();
    return Arrays.copyOf(cuts, last + 1);
  }
}
