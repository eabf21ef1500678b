package transit.engine.audit;

import transit.engine.surface.Surface;
import transit.support.motion.SensorMotion;

/** The range between the vessel and a sensor while both move evenly, by a leg's own hours. */
record RangeHistory(Surface surface, SailedLeg leg, SensorMotion motion) {
  /**
   * A stretch is sampled this share inside its ends, where a track may jump back to its beginning.
   */
  private static final double INSIDE = 1e-9;

  /** The vessel's speed over the ground is judged from so many parts of a stretch. */
  private static final int SPEED_SAMPLES = 8;

  /** And may be this many times more between them. */
  private static final double SPEED_ROOM = 1.5;

  /**
   * Narrows an interval to 1e-7 of its width, and so finds a smooth least value to its last digits.
   */
  private static final int GOLDEN_STEPS = 34;

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  double at(double hours) {
    return surface.distance(motion.at(leg.begins() + hours), leg.positionAt(hours));
  }

  static double justAfter(double from, double to) {
    return from + INSIDE * (to - from);
  }

  /**
   * Returns a rate that the range, and the place of one as seen from the other, change no faster
   * than.
   */
  double closingSpeed(double from, double to) {
    double fastest = 0;
    for (int i = 0; i < SPEED_SAMPLES && !leg.isHold(); i++) {
      double step = (to - from) / SPEED_SAMPLES;
      fastest =
          Math.max(fastest, (leg.kmAt(from + (i + 1) * step) - leg.kmAt(from + i * step)) / step);
    }
    double sensorKm =
        surface.distance(
            motion.at(leg.begins() + justAfter(from, to)),
            motion.at(leg.begins() + justAfter(to, from)));
    return SPEED_ROOM * fastest + sensorKm / (to - from);
  }

  /** Returns when the range is least, by golden-section search. */
  double closest(double from, double to) {
    double low = from;
    double high = to;
    double left = high - GOLDEN * (high - low);
    double right = low + GOLDEN * (high - low);
    double atLeft = at(left);
    double atRight = at(right);
    for (int i = 0; i < GOLDEN_STEPS; i++) {
      if (atLeft < atRight) {
        high = right;
        right = left;
        atRight = atLeft;
        left = high - GOLDEN * (high - low);
        atLeft = at(left);
      } else {
        low = left;
        left = right;
        atLeft = atRight;
        right = low + GOLDEN * (high - low);
        atRight = at(right);
      }
    }
    return (low + high) / 2;
  }

  /**
   * Returns about when the range passes a value that lies between those at two times, by false
   * position.
   */
  double passing(double range, double from, double atFrom, double to, double atTo) {
    double time = from + (to - from) * (range - atFrom) / (atTo - atFrom);
    double low = from;
    double atLow = atFrom;
    double high = to;
    double atHigh = atTo;
    for (int i = 0; i < 4 && time > low && time < high; i++) {
      double here = at(time);
      if ((here < range) == (atLow < range)) {
        low = time;
        atLow = here;
      } else {
        high = time;
        atHigh = here;
      }
      time = low + (high - low) * (range - atLow) / (atHigh - atLow);
    }
    return time;
  }
}
