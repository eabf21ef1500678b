package transit.support.raster;

/** The settings with which a model's settings ask a format for a raster. */
public final class RasterKeys {
  /** Given if the scenario is on the Earth. */
  public static final String GEOGRAPHIC = "geographic";

  /** Given if the values are to be in metres upwards. */
  public static final String HEIGHTS = "heights";

  /** Chooses among a file's grids. This and the rest are also the user's keys. */
  public static final String VARIABLE = "variable";

  /** Replaces the grid's coordinate system. */
  public static final String CRS = "crs";

  /** Replaces the unit of its heights. */
  public static final String UNIT = "unit";

  /** Replaces the way in which they grow: up or down. */
  public static final String POSITIVE = "positive";

  private RasterKeys() {}
}
