package transit.report.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
  private final List<Coordinate> spared = new ArrayList<>();

  LabelPlacer(Drawing drawing, Envelope room) {
    this.drawing = drawing;
    this.room = room;
  }

  /** Returns how far a point is from all that labels spare. */
  double clearance(Coordinate point) {
    return spared.stream().mapToDouble(point::distance).min().orElse(0);
  }

  /** Keeps labels off a box. */
  void avoid(Envelope box) {
    taken.add(box);
  }

  /** Keeps labels off a point if they have room elsewhere. */
  void spare(Coordinate point) {
    spared.add(point);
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

  private void setBest(String text, Stream<Place> places) {
    places
        .filter(place -> room.covers(place.box(text)))
        .filter(place -> taken.stream().noneMatch(place.box(text)::intersects))
        .min(Comparator.comparing(place -> spared.stream().filter(place.box(text)::covers).count()))
        .ifPresent(
            place -> {
              taken.add(place.box(text));
              drawing.text(text, place.x, place.y, place.lettering);
            });
  }

  private record Place(double x, double y, Lettering lettering) {
    Envelope box(String text) {
      double width = lettering.width(text);
      double left = x - lettering.anchor() * width;
      return new Envelope(left - 1, left + width + 1, y - 0.85 * lettering.size(), y + 2);
    }
  }
}
