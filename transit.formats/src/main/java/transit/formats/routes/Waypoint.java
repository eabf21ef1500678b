package transit.formats.routes;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import transit.api.Leg;
import transit.api.Point;

/**
 * A point of a route as a plotter gets it.
 *
 * @param hours the time since the route began, where it is known
 * @param leg the leg that leads to it, which may be a hold; none for the first
 */
record Waypoint(String name, Point at, OptionalDouble hours, Optional<Leg> leg) {
  private static final Pattern ADDED = Pattern.compile("WP\\d+\\.\\d+");

  /** Returns the name of the waypoint at the end of so many legs. */
  static String name(int legs) {
    return String.format(Locale.ROOT, "WP%03d", legs);
  }

  /** Returns the name of a point that was added after a waypoint, counting from 1. */
  static String name(int legs, int added) {
    return name(legs) + "." + added;
  }

  /** Whether it is where the one before it is, after a hold. */
  boolean endsHold() {
    return leg.isPresent() && leg.get().speed() == 0;
  }

  static boolean namesAddedPoint(String name) {
    return ADDED.matcher(name).matches();
  }
}
