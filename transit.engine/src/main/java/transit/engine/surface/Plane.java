package transit.engine.surface;

import transit.api.Point;
import transit.support.geometry.Angles;
import transit.support.geometry.Segment;

/** The plane, in km. */
public final class Plane implements Surface {
  @Override
  public Line line(Point from, Point to) {
    return new Straight(from, to, distance(from, to));
  }

  @Override
  public double distance(Point from, Point to) {
    return Math.hypot(to.x() - from.x(), to.y() - from.y());
  }

  @Override
  public Point towards(Point from, double bearing, double km) {
    double radians = Math.toRadians(bearing);
    return new Point(from.x() + km * Math.sin(radians), from.y() + km * Math.cos(radians));
  }

  @Override
  public Point seenFrom(Point centre, Point position) {
    return new Point(position.x() - centre.x(), position.y() - centre.y());
  }

  @Override
  public void embed(Point position, double[] xyz) {
    xyz[0] = position.x();
    xyz[1] = position.y();
    xyz[2] = 0;
  }

  private record Straight(Point from, Point to, double lengthKm) implements Line {
    @Override
    public Point at(double km) {
      return km == lengthKm ? to : Segment.between(from, to, lengthKm == 0 ? 0 : km / lengthKm);
    }

    @Override
    public double courseAt(double km) {
      return Angles.compass(Math.toDegrees(Math.atan2(to.x() - from.x(), to.y() - from.y())));
    }
  }
}
