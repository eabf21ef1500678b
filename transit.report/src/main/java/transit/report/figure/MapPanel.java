package transit.report.figure;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import transit.report.drawing.Drawing;
import transit.report.drawing.Lettering;
import transit.report.drawing.Pen;
import transit.report.drawing.PngCanvas;
import transit.report.scene.DetectionField;
import transit.report.scene.FieldGrid;
import transit.report.scene.Lines;
import transit.report.scene.MappedArea;
import transit.report.scene.MappedCurrent;
import transit.report.scene.MappedExposure;
import transit.report.scene.MappedLeg;
import transit.report.scene.MappedSensor;
import transit.report.scene.MappedTrack;
import transit.report.scene.MappedWaypoint;
import transit.report.scene.Overlay;
import transit.report.scene.Scene;
import transit.support.text.Figures;

/**
 * One map in a figure: the field at a speed, the no-go areas, some routes, the sensors and labels.
 */
final class MapPanel {
  /** With more sensors in view than this, only those that cost most are named. */
  private static final int MOST_NAMED = 12;

  private static final int MOST_NAMED_HOLDS = 3;

  /** Routes are sampled this finely, in the drawing's units, to keep labels off them. */
  private static final double ROUTE_SPACING = 6;

  /** The least room between two numbered waypoints, in the drawing's units. */
  private static final double WAYPOINT_SPACING = 22;

  /** Arrows stand this far apart. */
  private static final double ARROW_SPACING = 1.25 * Style.ARROW;

  /** With more tracks than this, they are drawn faintly. */
  private static final int MOST_BOLD_TRACKS = 12;

  private final Drawing drawing;
  private final Scene scene;
  private final Viewport viewport;
  private final LabelPlacer labels;
  private final double hours;
  private final List<MappedSensor> sensors;
  private Optional<Coordinate> vessel = Optional.empty();

  /** Shows the scene as it is at one of its hours. */
  MapPanel(Drawing drawing, Scene scene, Viewport viewport, double hours) {
    this.hours = hours;
    sensors = scene.sensors(hours);
    this.drawing = drawing;
    this.scene = scene;
    this.viewport = viewport;
    labels = new LabelPlacer(drawing, viewport.box());
  }

  /** Returns the no-go areas that show in a viewport. */
  static Stream<MappedArea> areasIn(Scene scene, Viewport viewport) {
    // A hole that holds the whole view cancels the ring round it.
    return scene.areas().stream()
        .filter(
            area ->
                Math.abs(
                        Lines.clip(area.rings(), viewport.view()).stream()
                            .mapToDouble(Area::ofRingSigned)
                            .sum())
                    > 1e-9 * viewport.view().getArea());
  }

  /** Draws all that lies under the routes. */
  void background(int speed, boolean labelLeft) {
    Envelope box = viewport.box();
    drawing.box(box, Palette.FIELD.get(0), 1);
    scene.field().filter(f -> f.peak() > 0).ifPresent(f -> drawing.image(bands(f, speed), box));
    scene.current().ifPresent(this::arrows);
    drawing.clipped(box, () -> scene.areas().forEach(this::area));
    new Graticule(drawing, scene, viewport).draw(labelLeft);
    scene.overlay().ifPresent(this::overlay);
    if (!scene.tracks().isEmpty()) {
      lines(
          scene.tracks().stream().map(MappedTrack::fixes).toList(),
          scene.tracks().size() > MOST_BOLD_TRACKS ? Style.TRACK.faded(0.35) : Style.TRACK);
    }
    drawing.clipped(box, this::sensors);
  }

  private void sensors() {
    List<MappedSensor> shown = sensorsInView().toList();
    double radius = Math.max(1.1, Math.min(6, 28 / Math.sqrt(shown.size())));
    List<Coordinate> awake = new ArrayList<>();
    List<Coordinate> asleep = new ArrayList<>();
    List<Coordinate[]> sectors = new ArrayList<>();
    for (MappedSensor sensor : shown) {
      Coordinate at = viewport.place(sensor.at());
      (sensor.awake() ? awake : asleep).add(at);
      labels.preferOff(at);
      if (radius > 3 && sensor.sensor().facing().isPresent()) {
        double width = scene.field().map(field -> field.fieldOfView(sensor)).orElse(360.0);
        sectors.add(Style.sector(at, sensor.looks(), width, 3 * radius));
      }
    }
    drawing.fill(sectors, Palette.WHITE, 0.55);
    drawing.stroke(sectors, Style.TRACK);
    Style.sensors(drawing, awake, radius);
    Style.sleepers(drawing, asleep, radius);
  }

  private void arrows(MappedCurrent current) {
    Envelope view = viewport.view();
    double step = ARROW_SPACING / viewport.unitsPerKm();
    double scale = Style.ARROW / current.strongest();
    List<Coordinate[]> arrows = new ArrayList<>();
    for (double y = view.getMinY() + step / 2; y < view.getMaxY(); y += step) {
      for (double x = view.getMinX() + step / 2; x < view.getMaxX(); x += step) {
        Coordinate velocity = current.at(x, y, hours);
        if (current.strongest() > 0 && scale * Math.hypot(velocity.x, velocity.y) > 1) {
          arrows.add(
              Style.arrow(
                  viewport.place(new Coordinate(x, y)), scale * velocity.x, -scale * velocity.y));
        }
      }
    }
    drawing.clipped(
        viewport.box(),
        () -> {
          drawing.stroke(arrows, Pen.of(Palette.WHITE, 2.2).faded(0.4));
          drawing.stroke(arrows, Style.CURRENT);
        });
  }

  /** Marks where moving sensors are at their closest approaches. */
  void passes(List<MappedExposure.Share> passes) {
    for (MappedExposure.Share pass : passes) {
      drawing.clipped(
          viewport.box(),
          () ->
              Style.pass(
                  drawing, viewport.place(pass.sensor().at()), viewport.place(pass.closest())));
    }
  }

  /** Says where the vessel is, to be drawn over the ends. */
  void vessel(Coordinate point) {
    vessel = Optional.of(viewport.place(point));
    labels.avoid(around(viewport.place(point)));
  }

  /** Says for how long the vessel holds position where it does so longest. */
  private void nameHolds(List<MappedLeg> legs) {
    legs.stream()
        .filter(MappedLeg::isHold)
        .sorted(Comparator.comparingDouble(hold -> -hold.leg().duration()))
        .limit(MOST_NAMED_HOLDS)
        .forEach(
            hold ->
                name(
                    "Hold " + Figures.clock(hold.leg().duration()),
                    hold.line()[0],
                    Style.WAYPOINT));
  }

  /** Draws lines that only give context. */
  void lines(List<Coordinate[]> lines, Pen pen) {
    drawing.clipped(viewport.box(), () -> drawing.stroke(viewport.place(lines), pen));
  }

  /** Draws the earlier plan of a difference. */
  private void overlay(Overlay overlay) {
    List<Coordinate[]> route = viewport.place(overlay.route());
    drawing.clipped(
        viewport.box(),
        () -> {
          Style.cased(drawing, viewport.place(overlay.traces()), Style.TRACE);
          Style.cased(drawing, route, Style.EARLIER_ROUTE);
          overlay.former().forEach(point -> Style.former(drawing, viewport.place(point)));
          overlay.added().forEach(point -> Style.added(drawing, viewport.place(point)));
        });
    route.forEach(this::keepLabelsOff);
  }

  /** Draws a route, with a pen for each of its legs. */
  void route(List<MappedLeg> legs, Function<MappedLeg, Pen> pens, double casing) {
    List<Coordinate[]> placed = viewport.place(legs.stream().map(MappedLeg::line).toList());
    drawing.clipped(
        viewport.box(),
        () -> {
          drawing.stroke(placed, Pen.of(Palette.WHITE, casing));
          for (int i = 0; i < placed.size(); i++) {
            if (!legs.get(i).isHold()) {
              drawing.stroke(placed.subList(i, i + 1), pens.apply(legs.get(i)));
            }
          }
          legs.stream()
              .filter(MappedLeg::isHold)
              .forEach(
                  leg ->
                      Style.hold(drawing, viewport.place(leg.line()[0]), pens.apply(leg).colour()));
        });
    placed.forEach(this::keepLabelsOff);
  }

  /** Names something at a point of the map. */
  void name(String text, Coordinate point, Lettering lettering) {
    labels.beside(text, viewport.place(point), lettering.withHalo());
  }

  /** Outlines the part of the map that another panel shows. */
  void locator(Envelope view) {
    Envelope box =
        new Envelope(
            viewport.place(new Coordinate(view.getMinX(), view.getMinY())),
            viewport.place(new Coordinate(view.getMaxX(), view.getMaxY())));
    box.expandBy(Math.max(0, 7 - box.maxExtent() / 2));
    Style.cased(drawing, Collections.singletonList(Lines.ring(box)), Pen.of(Palette.ALARM, 1.4));
    labels.avoid(box);
  }

  /** Draws all that lies over the routes; of many sensors only those given are named. */
  void foreground(List<MappedSensor> costliest, List<MappedLeg> legs) {
    Envelope box = viewport.box();
    Coordinate start = viewport.place(scene.projection().toMap(scene.scenario().start()));
    Coordinate goal = viewport.place(scene.projection().toMap(scene.scenario().goal()));
    drawing.clipped(box, () -> Style.start(drawing, start));
    drawing.clipped(box, () -> Style.goal(drawing, goal));
    vessel.ifPresent(at -> drawing.clipped(box, () -> Style.vessel(drawing, at)));
    labels.avoid(around(start));
    labels.avoid(around(goal));
    boolean onLeft = clearance(box.getMinX() + 50) >= clearance(box.getMaxX() - 50);
    labels.avoid(new Graticule(drawing, scene, viewport).scaleBar(onLeft));
    labels.beside("Start", start, Style.LABEL.inBold().withHalo());
    labels.beside("Goal", goal, Style.LABEL.inBold().withHalo());
    List<MappedSensor> inView = sensorsInView().toList();
    // A heading may name one of the costliest, so they have the first choice of room.
    Stream<MappedSensor> first =
        inView.size() > MOST_NAMED || scene.varies() ? costliest.stream() : Stream.of();
    Stream.concat(
            first.map(sensor -> sensors.get(sensor.index())),
            inView.size() > MOST_NAMED ? Stream.of() : inView.stream())
        .distinct()
        .forEach(sensor -> name(sensor.label(), sensor.at(), Style.LABEL));
    nameHolds(legs);
    number(MappedWaypoint.between(legs), new ArrayList<>(List.of(start, goal)));
    scene
        .areaNames()
        .forEach(
            (name, at) -> {
              Coordinate place = viewport.place(at);
              labels.at(name, place.x, place.y + 4, Style.TICK.centred().withHalo());
            });
  }

  /** Marks and numbers each waypoint that is clear of the points already marked. */
  private void number(List<MappedWaypoint> waypoints, List<Coordinate> marked) {
    for (MappedWaypoint waypoint : waypoints) {
      Coordinate at = viewport.place(waypoint.at());
      if (viewport.box().contains(at)
          && marked.stream().allMatch(other -> other.distance(at) > WAYPOINT_SPACING)
          && labels.towards(
              Integer.toString(waypoint.number()), at, waypoint.outwards(), Style.WAYPOINT)) {
        Style.waypoint(drawing, at);
        marked.add(at);
      }
    }
  }

  private Stream<MappedSensor> sensorsInView() {
    return sensors.stream().filter(sensor -> viewport.view().contains(sensor.at()));
  }

  private static Envelope around(Coordinate symbol) {
    return new Envelope(symbol.x - 4, symbol.x + 4, symbol.y - 4, symbol.y + 4);
  }

  /** Returns how far the routes and sensors keep from a place on the bottom edge. */
  private double clearance(double x) {
    return labels.clearance(new Coordinate(x, viewport.box().getMaxY() - 20));
  }

  private void keepLabelsOff(Coordinate[] placed) {
    for (int i = 1; i < placed.length; i++) {
      LineSegment piece = new LineSegment(placed[i - 1], placed[i]);
      for (double along = 0; along < piece.getLength(); along += ROUTE_SPACING) {
        Coordinate point = piece.pointAlong(along / piece.getLength());
        if (viewport.box().contains(point)) {
          labels.preferOff(point);
        }
      }
    }
  }

  /** The outline goes under the fill, which hides it wherever two polygons meet. */
  private void area(MappedArea area) {
    double margin = area.marginKm() * viewport.unitsPerKm();
    Envelope around = new Envelope(viewport.view());
    around.expandBy(2 * area.marginKm() + 4 / viewport.unitsPerKm());
    List<Coordinate[]> rings = viewport.place(Lines.clip(area.rings(), around));
    if (margin > 1) {
      drawing.stroke(rings, Pen.of(Palette.outline(area.kind()), 2 * margin).faded(0.25));
    }
    drawing.stroke(rings, Pen.of(Palette.outline(area.kind()), 1.2));
    drawing.fill(rings, Palette.fill(area.kind()), Palette.opacity(area.kind()));
  }

  /** Returns the field in bands of colour. */
  private BufferedImage bands(DetectionField field, int speed) {
    Envelope view = viewport.view();
    int width = (int) (PngCanvas.PIXELS_PER_UNIT * viewport.box().getWidth());
    int height = (int) (PngCanvas.PIXELS_PER_UNIT * viewport.box().getHeight());
    FieldGrid grid =
        field.grid(view, speed, hours, field.hasEdges() ? width : (int) viewport.box().getWidth());
    double[] levels = Palette.levels(field.peak()).stream().mapToDouble(level -> level).toArray();
    int[] colours = Palette.FIELD.stream().mapToInt(colour -> colour).toArray();
    IndexColorModel model =
        new IndexColorModel(8, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
    byte[] bands = new byte[width * height];
    for (int row = 0; row < height; row++) {
      double y = view.getMaxY() - view.getHeight() * (row + 0.5) / height;
      for (int column = 0; column < width; column++) {
        double p = grid.at(view.getMinX() + view.getWidth() * (column + 0.5) / width, y);
        byte band = 0;
        while (band < levels.length && p >= levels[band]) {
          band++;
        }
        bands[row * width + column] = band;
      }
    }
    image.getRaster().setDataElements(0, 0, width, height, bands);
    return image;
  }
}
