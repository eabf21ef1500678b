package transit.bound;

import transit.api.CurrentField;
import transit.api.Point;
import transit.api.Region;

/** A current to the east that grows with y, and to the north with x and with time. */
record Shear(Point still, double rate, double byHour) implements CurrentField {
  @Override
  public void velocity(double x, double y, double hours, double[] eastAndNorth) {
    eastAndNorth[0] = rate * (y - still.y());
    eastAndNorth[1] = 0.5 * rate * (x - still.x()) + byHour * hours;
  }

  @Override
  public void limits(Region box, double fromHours, double toHours, double[] limits) {
    double[] most = new double[2];
    velocity(box.min().x(), box.min().y(), fromHours, limits);
    velocity(box.max().x(), box.max().y(), toHours, most);
    System.arraycopy(most, 0, limits, 2, 2);
  }

  @Override
  public double resolutionKm() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double[] times() {
    return byHour == 0 ? new double[0] : new double[] {0, 1000};
  }
}
