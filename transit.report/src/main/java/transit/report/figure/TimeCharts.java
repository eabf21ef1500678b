package transit.report.figure;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import transit.api.Leg;
import transit.report.drawing.Drawing;
import transit.report.drawing.Pen;
import transit.report.scene.Captions;
import transit.report.scene.Lines;
import transit.report.scene.MappedExposure;
import transit.report.scene.MappedLeg;
import transit.report.scene.MappedPlan;
import transit.report.scene.Overlay;
import transit.report.scene.Quantities;
import transit.report.scene.Scene;

/** Probability and speed against time, across the bottom of a figure. */
final class TimeCharts {
  private static final double GAP = 24;
  private static final double PROBABILITY_HEIGHT = 96;
  private static final double SPEED_HEIGHT = 48;
  private static final String HOLD = "hold";

  private TimeCharts() {}

  /** Draws the charts of a plan that has legs, with a pen for each leg. */
  static void draw(Drawing drawing, Scene scene, Function<MappedLeg, Pen> pens) {
    MappedPlan mapped = scene.plans().get(0);
    Quantities quantities = scene.quantities();
    Coordinate[] earlier = scene.overlay().map(Overlay::curve).orElse(new Coordinate[0]);
    Envelope both = CoordinateArrays.envelope(earlier);
    both.expandToInclude(
        mapped.plan().time(), mapped.exposure().map(MappedExposure::peak).orElse(0.0));
    TickScale time = TickScale.between(0, both.getMaxX(), 10, quantities.times().worth());
    if (mapped.exposure().isPresent()) {
      Plot plot = plot(drawing, PROBABILITY_HEIGHT, time, both.getMaxY(), 1);
      probability(plot, mapped.exposure().orElseThrow());
      if (earlier.length > 0) {
        drawing.stroke(plot.line(Arrays.stream(earlier)), Style.EARLIER_CURVE);
      }
    }
    double fastest = mapped.plan().legs().stream().mapToDouble(Leg::speed).max().orElseThrow();
    Plot speeds = plot(drawing, SPEED_HEIGHT, time, fastest, quantities.speeds().worth());
    speeds.drawY(Captions.heading("Speed", quantities.speeds()));
    speed(speeds, mapped, pens);
    speeds.drawX(Captions.heading("Time", quantities.times()));
    drawing.extend(Plot.BELOW);
  }

  private static Plot plot(
      Drawing drawing, double height, TickScale time, double most, double unit) {
    double top = drawing.extend(GAP + height) + GAP;
    TickScale values = TickScale.between(0, most, Math.max(3, (int) (height / 18)), unit).rounded();
    return new Plot(
        drawing, new Envelope(Style.LEFT, Style.RIGHT, top, top + height), time, values);
  }

  private static void probability(Plot plot, MappedExposure exposure) {
    plot.drawY("Probability");
    Coordinate[] curve = exposure.curve();
    Stream<Coordinate> base = Arrays.stream(Lines.of(curve[curve.length - 1].x, 0, 0, 0));
    plot.drawing().fill(plot.line(Stream.concat(Arrays.stream(curve), base)), Palette.AREA, 0.5);
    plot.drawing().stroke(plot.line(Arrays.stream(curve)), Pen.of(Palette.CURVE, 1.5));
  }

  /** Draws each run of legs at one speed as one block, so that no seams show. */
  private static void speed(Plot plot, MappedPlan mapped, Function<MappedLeg, Pen> pens) {
    List<MappedLeg> legs = mapped.legs();
    MappedLeg first = legs.get(0);
    for (int i = 1; i <= legs.size(); i++) {
      boolean last = i == legs.size();
      if (last || legs.get(i).leg().speed() != first.leg().speed()) {
        Coordinate from = plot.at(first.begins(), first.leg().speed());
        Coordinate to = plot.at(last ? mapped.plan().time() : legs.get(i).begins(), 0);
        plot.drawing().box(new Envelope(from, to), pens.apply(first).colour(), 0.14);
        plot.drawing().line(pens.apply(first), from.x, from.y, to.x, from.y);
        if (first.isHold() && to.x - from.x > Style.TICK.width(HOLD)) {
          plot.drawing().text(HOLD, (from.x + to.x) / 2, from.y - 6, Style.TICK.centred());
        }
        first = last ? first : legs.get(i);
      }
    }
  }
}
