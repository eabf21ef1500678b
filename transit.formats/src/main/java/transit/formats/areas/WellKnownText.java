package transit.formats.areas;

import transit.formats.geo.Crs;

/** The system in a {@code .prj} file. */
final class WellKnownText {
  private WellKnownText() {}

  /** Returns the system, or throws {@link IllegalArgumentException} with the cause. */
  static Crs crs(String content) {
    return Crs.ofPrj(content);
  }
}
