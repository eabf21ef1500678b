package transit.detection;

import java.util.Arrays;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.osgi.service.component.annotations.Component;
import transit.api.Provider;
import transit.api.Unit;
import transit.api.detection.BoxBound;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.api.detection.Encounter;
import transit.api.detection.EncounterBox;
import transit.api.detection.Raster;
import transit.api.detection.Settings;
import transit.support.text.Decimals;

/** The model {@code raster}: a grid's value at the vessel's position. */
@Component(service = DetectionProvider.class)
@Provider(id = "raster", description = "Reads the probability at the vessel's position from a grid")
public final class RasterProvider implements DetectionProvider {
  /** What scaling and resampling in single precision leave beyond 0 and 1. */
  private static final double ROUNDING = 1e-6;

  @Override
  public DetectionModel create(Settings settings) {
    double fullScale = settings.number("fullScale", Unit.NONE, 1);
    if (fullScale <= 0) {
      throw settings.error("fullScale", "must be above 0");
    }
    double missing = settings.number("missing", Unit.PROBABILITY, 1);
    DoubleFunction<Raster> file = settings.gridBySpeed("file");
    double[] speeds = settings.speeds();
    Raster[] rasters = new Raster[speeds.length];
    for (int i = 0; i < speeds.length; i++) {
      Raster raster = file.apply(speeds[i]);
      check(settings, raster, fullScale);
      rasters[i] = raster.orElse(missing * fullScale);
    }
    if (!settings.has("missing")) {
      settings.note(
          "outside the grid, and where it has no value, detection is taken as certain; if nothing detects there, give \"missing\": 0");
    }
    return new RasterModel(speeds, rasters, fullScale);
  }

  private static void check(Settings settings, Raster raster, double fullScale) {
    double lowest = raster.lowest();
    double highest = raster.highest();
    boolean negative = lowest < -ROUNDING * fullScale;
    if (negative || highest > (1 + ROUNDING) * fullScale) {
      throw settings.error(
          "file",
          "the grid's values run from "
              + Decimals.significant(lowest, 6)
              + " to "
              + Decimals.significant(highest, 6)
              + ", but must be from 0 to "
              + Decimals.plain(fullScale)
              + (negative
                  ? "; if the least marks cells with no data, declare it in the file, as with gdal_translate -a_nodata"
                  : "; give the value that means certain detection as \"fullScale\", such as 100 for percentages or 255 for gdal_viewshed"));
    }
  }

  private static final class RasterModel implements DetectionModel, BoxBound {
    private final double[] speeds;
    private final Raster[] rasters;
    private final double fullScale;

    RasterModel(double[] speeds, Raster[] rasters, double fullScale) {
      this.speeds = speeds;
      this.rasters = rasters;
      this.fullScale = fullScale;
    }

    @Override
    public double probability(Encounter encounter) {
      return scaled(raster(encounter).at(encounter.vesselPosition()));
    }

    @Override
    public double leastProbability(EncounterBox box) {
      return scaled(raster(box.middle()).least(box.region()));
    }

    @Override
    public Set<Dependence> dependsOn() {
      return Set.of(Dependence.VESSEL_POSITION);
    }

    @Override
    public double resolutionKm() {
      return Arrays.stream(rasters).mapToDouble(Raster::cellKm).min().orElseThrow();
    }

    private Raster raster(Encounter encounter) {
      return rasters[Arrays.binarySearch(speeds, encounter.speed())];
    }

    private double scaled(double value) {
      return Math.max(0, Math.min(1, value / fullScale));
    }
  }
}
