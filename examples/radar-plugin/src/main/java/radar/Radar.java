package radar;

import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.osgi.service.component.annotations.Component;
import transit.api.Point;
import transit.api.Provider;
import transit.api.Region;
import transit.api.Unit;
import transit.api.detection.BoxBound;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.api.detection.Encounter;
import transit.api.detection.EncounterBox;
import transit.api.detection.Raster;
import transit.api.detection.Settings;

/** A radar that sees as much of a ship as shows above the hills and the curve of the sea. */
@Component(service = DetectionProvider.class)
@Provider(id = "radar", description = "A surface radar with a horizon over a grid of heights")
public final class Radar implements DetectionProvider {
  /** Refraction bends the beam as if the Earth were a third larger. */
  private static final double RADIUS_KM = 6371 * 4 / 3.0;

  @Override
  public DetectionModel create(Settings settings) {
    return new Horizon(
        settings.heights("terrain").orElse(0),
        length(settings, "range", 30),
        length(settings, "mast", 0.01),
        length(settings, "ship", 0.02),
        settings.geographic());
  }

  private static double length(Settings settings, String key, double fallbackKm) {
    double km = settings.number(key, Unit.KILOMETRES, fallbackKm);
    if (km <= 0 || km > 500) {
      throw settings.error(key, "must be more than 0 and at most 500 km");
    }
    return km;
  }

  private record Horizon(
      Raster terrain, double rangeKm, double mastKm, double shipKm, boolean onEarth)
      implements DetectionModel, BoxBound {
    @Override
    public double probability(Encounter at) {
      Point radar = at.sensorPosition();
      Point ship = at.vesselPosition();
      return seen(radar, at.rangeKm(), share -> terrain.at(toward(radar, ship, share)));
    }

    /**
     * No ship in a box is better hidden than its farthest, behind the highest ground on the way.
     */
    @Override
    public double leastProbability(EncounterBox box) {
      Point radar = box.middle().sensorPosition();
      Point min = box.region().min();
      Point max = box.region().max();
      return seen(
          radar,
          box.farKm(),
          share -> terrain.most(new Region(toward(radar, min, share), toward(radar, max, share))));
    }

    @Override
    public Set<Dependence> dependsOn() {
      return Set.of(Dependence.RANGE, Dependence.SENSOR, Dependence.VESSEL_POSITION);
    }

    @Override
    public double reachKm(double speed) {
      return rangeKm;
    }

    @Override
    public double resolutionKm() {
      return terrain.cellKm();
    }

    /** Takes the ground's height in metres by the share of the way to the ship. */
    private double seen(Point radar, double km, DoubleUnaryOperator ground) {
      if (km >= rangeKm) {
        return 0;
      }
      double antennaKm = mastKm + Math.max(0, terrain.at(radar)) / 1000;
      double steps = Math.ceil(rangeKm / terrain.cellKm());
      double hiddenKm = 0;
      for (int step = 1; step < steps && hiddenKm < shipKm; step++) {
        double share = step / steps;
        // The height, at the ship, of the beam that grazes the ground here.
        double rise = (Math.max(0, ground.applyAsDouble(share)) / 1000 - antennaKm) / share;
        hiddenKm = Math.max(hiddenKm, antennaKm + rise + (1 - share) * km * km / (2 * RADIUS_KM));
      }
      double fade = 1 - km * km / (rangeKm * rangeKm);
      return fade * fade * Math.max(0, 1 - hiddenKm / shipKm);
    }

    private Point toward(Point from, Point to, double share) {
      double east = onEarth ? Math.IEEEremainder(to.x() - from.x(), 360) : to.x() - from.x();
      return new Point(from.x() + share * east, from.y() + share * (to.y() - from.y()));
    }
  }
}
