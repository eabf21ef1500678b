package transit.engine.audit;

import java.util.ArrayList;
import java.util.List;
import transit.api.Sensor;
import transit.engine.model.CheckedModel;
import transit.engine.model.Models;
import transit.engine.surface.Surface;
import transit.support.motion.SensorMotion;

/**
 * A sensor or a background model as the audit keeps it.
 *
 * @param index its place among {@link transit.engine.model.Models#detectors}
 * @param xyz its first position in space
 * @param reachKm how far from there it can ever detect
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Detector(
    int index,
    Sensor sensor,
    CheckedModel model,
    SensorMotion motion,
    boolean moves,
    double[] xyz,
    double reachKm) {
  static List<Detector> all(Models models, Surface surface) {
    List<Detector> detectors = new ArrayList<>();
    for (Sensor sensor : models.detectors()) {
      double roamsKm = 0;
      for (Sensor.Fix fix : sensor.track()) {
        roamsKm = Math.max(roamsKm, surface.distance(sensor.at(), fix.at()));
      }
      double[] xyz = new double[3];
      surface.embed(sensor.at(), xyz);
      CheckedModel model = models.of(sensor);
      detectors.add(
          new Detector(
              detectors.size(),
              sensor,
              model,
              new SensorMotion(sensor, models.scenario()),
              roamsKm > 0,
              xyz,
              roamsKm + model.reachKm()));
    }
    return detectors;
  }

  /** Returns whether it may detect anything within a radius of a point in space. */
  boolean reaches(double[] point, double radiusKm) {
    double dx = xyz[0] - point[0];
    double dy = xyz[1] - point[1];
    double dz = xyz[2] - point[2];
    return dx * dx + dy * dy + dz * dz <= (radiusKm + reachKm) * (radiusKm + reachKm);
  }
}
