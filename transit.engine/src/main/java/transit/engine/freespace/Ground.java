package transit.engine.freespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.operation.buffer.BufferParameters;
import transit.api.Scenario;
import transit.engine.surface.Box;
import transit.engine.surface.Surface;

/**
 * The forbidden ground within a window at two levels: simplified, with its coves filled, and at
 * full detail, which is merged only if a question turns on it. The first holds the second, and they
 * differ only at the coves. Thread-safe.
 */
final class Ground {
  private final Coves coves;
  private final TrespassCheck simplified;
  private final Lazy<TrespassCheck> detailed;
  private final Lazy<Outline> outline;

  /** The ground as it is drawn, and every cove that was filled on the way. */
  record Outline(List<ForbiddenGeometry.Layer> layers, Coves coves) {}

  /** Makes the ground for a voyage whose ends are so far apart; at 0, nothing is simplified. */
  Ground(Scenario scenario, Surface surface, Box window, double directKm) {
    boolean geographic = scenario.geographic();
    List<GroundPiece> pieces = GroundPiece.within(scenario, window);
    CoveFilling.Filled filled = CoveFilling.fill(scenario, pieces, directKm);
    coves = new Coves(filled.coves(), geographic);
    simplified =
        new TrespassCheck(
            surface, geographic, new ForbiddenGeometry(scenario, window, filled.pieces()));
    detailed =
        new Lazy<>(
            () ->
                coves.isEmpty()
                    ? simplified
                    : new TrespassCheck(
                        surface, geographic, new ForbiddenGeometry(scenario, window, pieces)));
    outline = new Lazy<>(() -> makeOutline(scenario, filled.coves(), directKm));
  }

  /**
   * Where two polygons overlap, each keeps its detail for the other's sake. Once they are one, that
   * can go too.
   */
  private Outline makeOutline(Scenario scenario, List<Cove> filledBefore, double directKm) {
    if (filledBefore.isEmpty()) {
      return new Outline(simplified().layers(), coves);
    }
    List<GroundPiece> merged = new ArrayList<>();
    for (ForbiddenGeometry.Layer layer : simplified().layers()) {
      merged.add(
          new GroundPiece(
              "",
              layer.marginKm(),
              layer.marginKm() == 0
                  ? layer.land()
                  : JtsAreas.buffer(layer.land(), 0, new BufferParameters())));
    }
    CoveFilling.Filled again = CoveFilling.fill(scenario, merged, directKm);
    List<Cove> all = new ArrayList<>(filledBefore);
    all.addAll(again.coves());
    return new Outline(
        again.pieces().stream()
            .map(piece -> new ForbiddenGeometry.Layer(piece.marginKm(), piece.land()))
            .toList(),
        new Coves(all, scenario.geographic()));
  }

  Outline outline() {
    return outline.get();
  }

  Coves coves() {
    return coves;
  }

  ForbiddenGeometry simplified() {
    return simplified.ground();
  }

  ForbiddenGeometry detailed() {
    return detailed.get().ground();
  }

  /** Returns whether the window holds a geodesic and all within a margin of it. */
  boolean covers(Surface.Line line, double marginKm) {
    return simplified.covers(line, marginKm);
  }

  /** Returns what is wrong, at full detail, with a leg that the window covers. */
  Optional<TrespassCheck.Fault> check(Surface.Line line) {
    Optional<TrespassCheck.Fault> fault = simplified.check(line);
    return fault.isPresent() && coves.isNear(fault.get().at()) ? detailed.get().check(line) : fault;
  }
}
