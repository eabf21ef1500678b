package transit.api.detection;

import org.osgi.annotation.versioning.ProviderType;
import transit.api.Region;

/** All the encounters of one sensor with a vessel that is in a box, on a spread of headings. */
@ProviderType
public interface EncounterBox {
  /** One of them, which gives the sensor, the speed, and the middle of each spread. */
  Encounter middle();

  /** Holds the vessel's positions. Its longitudes rise, and may run past ±180. */
  Region region();

  /** The least range. */
  double nearKm();

  /** The greatest range. */
  double farKm();

  /** The most degrees by which a bearing differs from the middle's; 180 if it may be any. */
  double bearingSpread();

  /** The most degrees by which an aspect differs from the middle's; 180 if it may be any. */
  double aspectSpread();
}
