package transit.waypoint.track;

import java.util.Arrays;
import transit.api.problem.Track;

/**
 * A leg sailed partly at one speed and partly at another, the continuous relaxation of the choice
 * of speed. It is open if the two differ.
 *
 * @param share the part of its length at the slower speed, to begin with
 * @param orderGain putting the parts in the better order saves this times share·(1 - share)
 */
public record SpeedBlend(int faster, int slower, double share, double orderGain) {
  static SpeedBlend only(int speed) {
    return new SpeedBlend(speed, speed, 0, 0);
  }

  /** Returns the track's own speeds, none of them open. */
  public static SpeedBlend[] fixed(Track track) {
    SpeedBlend[] blends = new SpeedBlend[track.legs()];
    Arrays.setAll(blends, leg -> only(track.speed(leg)));
    return blends;
  }

  public boolean isOpen() {
    return faster != slower;
  }
}
