package transit.placement.game;

/** What one sensor sees of one route: its probability on each piece from a first one. */
final class Glimpse {
  static final Glimpse NOTHING = new Glimpse(0, new float[0]);

  private final int first;
  private final float[] probabilities;

  Glimpse(int first, float[] probabilities) {
    this.first = first;
    this.probabilities = probabilities;
  }

  /** Returns the hours of each piece of a route that all sensors but one leave unseen. */
  static double[] unseenByOthers(SampledRoute route, Glimpse[] glimpses, int leftOut) {
    double[] unseen = route.unseenHours.clone();
    for (int sensor = 0; sensor < glimpses.length; sensor++) {
      if (sensor != leftOut) {
        glimpses[sensor].takeFrom(unseen);
      }
    }
    return unseen;
  }

  int size() {
    return probabilities.length;
  }

  /** Returns the exposure that it adds, given the hours of each piece that are still unseen. */
  double added(double[] unseenHours) {
    double sum = 0;
    for (int i = 0; i < probabilities.length; i++) {
      sum += probabilities[i] * unseenHours[first + i];
    }
    return sum;
  }

  /** As {@link #added}, and takes that from the unseen hours: sensors detect independently. */
  double takeFrom(double[] unseenHours) {
    double sum = 0;
    for (int i = 0; i < probabilities.length; i++) {
      double seen = probabilities[i] * unseenHours[first + i];
      unseenHours[first + i] -= seen;
      sum += seen;
    }
    return sum;
  }
}
