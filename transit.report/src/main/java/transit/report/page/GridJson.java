package transit.report.page;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.locationtech.jts.geom.Envelope;
import transit.report.scene.Scene;

/**
 * A quantity that varies by place and time, as the page's script reads it: at each of some times a
 * fine grid about the view, and a coarse one for the rest of the map.
 */
final class GridJson {
  /** A map is seldom wider than this for its height, and is filled on both sides of the view. */
  private static final double WIDEST = 2;

  /** The share of the nodes that the coarse grid has. */
  private static final double COARSE = 0.2;

  private static final int LEVELS = 0xffff;

  private GridJson() {}

  /** Gives the quantity in a box at a time, for a grid of some size of cell. */
  interface Quantity {
    DoubleBinaryOperator in(Envelope box, double cell, double hours);
  }

  /** Returns the series, with about so many nodes at each time and cells no finer than a size. */
  static Object of(Scene scene, double[] times, double nodes, double finest, Quantity quantity) {
    Envelope wide = scene.view();
    wide.expandBy(Math.max(0, WIDEST * wide.getHeight() - wide.getWidth()) / 2, 0);
    wide.expandBy(0.05 * wide.maxExtent());
    Envelope near = scene.inRegion(wide);
    Envelope far = scene.inRegion(scene.extent());
    List<Object> frames = new ArrayList<>();
    for (double hours : times) {
      List<Object> grids =
          new ArrayList<>(List.of(grid(near, (1 - COARSE) * nodes, finest, hours, quantity)));
      if (!near.covers(far)) {
        grids.add(grid(far, COARSE * nodes, finest, hours, quantity));
      }
      frames.add(SceneJson.object("hours", hours, "grids", grids));
    }
    return frames;
  }

  /** Each value is 16 bits, from the least to the most. One that is level has none. */
  private static Object grid(
      Envelope box, double nodes, double finest, double hours, Quantity quantity) {
    double cell = Math.min(box.minExtent(), Math.max(finest, Math.sqrt(box.getArea() / nodes)));
    int columns = 2 + (int) (box.getWidth() / cell);
    int rows = 2 + (int) (box.getHeight() / cell);
    DoubleBinaryOperator at = quantity.in(box, cell, hours);
    double[] values = new double[columns * rows];
    Arrays.setAll(
        values,
        i ->
            at.applyAsDouble(
                box.getMinX() + (i % columns) * cell,
                box.getMinY() + Math.floorDiv(i, columns) * cell));
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double step = (range.getMax() - range.getMin()) / LEVELS;
    ByteBuffer bytes = ByteBuffer.allocate(step > 0 ? 2 * values.length : 0);
    for (int i = 0; bytes.hasRemaining(); i++) {
      bytes.putShort((short) Math.round((values[i] - range.getMin()) / step));
    }
    return SceneJson.object(
        "box", List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()),
        "cell", cell,
        "least", range.getMin(),
        "step", step,
        "values", Base64.getEncoder().encodeToString(bytes.array()));
  }
}
