package transit.report.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import transit.report.drawing.Drawing;
import transit.report.drawing.Lettering;

/** Sets labels within a box, leaving out any that would cover an earlier one. */
final class LabelPlacer {
  private static final double GAP = 9;
  private static final double LONGEST = 130;

  private final Drawing drawing;
  private final Envelope room;
  private final List<Envelope> taken = new ArrayList<>();
  private final List<Coordinate> markedPoints = new ArrayList<>();

  LabelPlacer(Drawing drawing, Envelope room) {
    this.drawing = drawing;
    this.room = room;
  }

  /** Returns how far a point is from the nearest of those given to {@link #preferOff}. */
  double clearance(Coordinate point) {
    return markedPoints.stream().mapToDouble(point::distance).min().orElse(0);
  }

  /** Keeps labels off a box. */
  void avoid(Envelope box) {
    taken.add(box);
  }

  /** Keeps labels off a point if they have room elsewhere. */
  void preferOff(Coordinate point) {
    markedPoints.add(point);
  }

  /** Sets a label just so, if it has room. */
  void at(String text, double x, double y, Lettering lettering) {
    setBest(text, Stream.of(new Place(x, y, lettering)));
  }

  /** Sets a label at the place round a point where it covers least, if any has room. */
  void beside(String text, Coordinate point, Lettering lettering) {
    List<Place> places = new ArrayList<>();
    for (double down : new double[] {4, -GAP, 2 * GAP}) {
      double aside = down == 4 ? GAP : GAP / 2;
      places.add(new Place(point.x + aside, point.y + down, lettering));
      places.add(new Place(point.x - aside, point.y + down, lettering.flushRight()));
    }
    setBest(lettering.fit(text, LONGEST), places.stream());
  }

  /**
   * Sets a short label next to a point, in a direction or else opposite, and returns whether it had
   * room. The direction is in radians anticlockwise from the right.
   */
  boolean towards(String text, Coordinate point, double direction, Lettering lettering) {
    double right = Math.cos(direction) * (GAP - 2 + lettering.width(text) / 2);
    double down = -Math.sin(direction) * (GAP + 2);
    return setBest(
        text,
        Stream.of(1, -1)
            .map(
                side ->
                    new Place(
                        point.x + side * right, point.y + side * down + 4, lettering.centred())));
  }

  private boolean setBest(String text, Stream<Place> places) {
    Optional<Place> best =
        places
            .filter(place -> room.covers(place.box(text)))
            .filter(place -> taken.stream().noneMatch(place.box(text)::intersects))
            .min(
                Comparator.comparing(
                    place -> markedPoints.stream().filter(place.box(text)::covers).count()));
    best.ifPresent(
        place -> {
          taken.add(place.box(text));
          drawing.text(text, place.x, place.y, place.lettering);
        });
    return best.isPresent();
  }

  private record Place(double x, double y, Lettering lettering) {
    Envelope box(String text) {
      double width = lettering.width(text);
      double left = x - lettering.anchor() * width;
      return new Envelope(left - 1, left + width + 1, y - 0.85 * lettering.size(), y + 2);
    }
  }
}
