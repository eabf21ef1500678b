package transit.formats.areas;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.Unit;
import transit.api.format.Grid;
import transit.formats.grids.LengthUnits;
import transit.formats.grids.VerticalSystem;
import transit.formats.json.Json;
import transit.formats.text.ReaderNotes;
import transit.support.geometry.Angles;
import transit.support.text.Decimals;
import transit.support.text.Figures;
import transit.support.text.Suggestions;

/** Turns a depth grid into the water that is known to be deep enough. All else is no-go. */
public final class SafeWater {
  /** The values of an entry's {@code unit}. */
  public static final List<String> UNITS = List.of("m", "dm", "cm", "mm", "ft", "fathom");

  /** A grid of up to this many cells is read whole, so that it serves any voyage. */
  private static final long WHOLE_CELLS = 50_000_000;

  /** The most cells that are read: some seconds of work, and two bits of memory for each. */
  private static final long MOST_CELLS = 250_000_000;

  private final Path file;
  private final Grid grid;
  private final Json entry;
  private final Scenario scenario;
  private final ReaderNotes notes;
  private final GridFrame frame;
  private final VerticalSystem vertical;

  /**
   * Takes an entry of a scenario's {@code noGo} and its grid; what is inferred goes in the notes.
   */
  public SafeWater(Path file, Grid grid, Json entry, Scenario scenario, ReaderNotes notes) {
    this.file = file;
    this.grid = grid;
    this.entry = entry;
    this.scenario = scenario;
    this.notes = notes;
    frame =
        scenario.geographic()
            ? GridFrame.onEarth(file, grid, entry, notes)
            : GridFrame.onPlane(file, grid, entry);
    vertical =
        typedVertical(entry)
            .or(VerticalSystem.in(entry.find("crs").map(Json::label).orElse("")))
            .or(new VerticalSystem(grid.unit().strip(), grid.positive()))
            .or(new VerticalSystem("m", Grid.Positive.UNSTATED));
  }

  /** Returns the depth that an entry's {@code shallowerThan} gives. */
  public static double leastMetres(Json node) {
    double metres = 1000 * node.number(Unit.KILOMETRES);
    if (metres < 0) {
      throw node.error("must not be negative; give a depth such as \"30 m\"");
    }
    if (metres > Soundings.DEEPEST_METRES) {
      String number = Decimals.significant(metres / 1000, 12);
      throw node.error(
          number
              + " km is deeper than any sea; a bare number is km, so write \""
              + number
              + " m\" for metres");
    }
    return metres;
  }

  /** Returns the area for a depth, with enough of the grid to keep a margin from it. */
  public NoGoArea area(double leastMetres, double marginKm, String name) {
    double metresPerUnit = metresPerUnit();
    boolean large = (long) grid.columns() * grid.rows() > WHOLE_CELLS;
    GridWindow window =
        large ? window(scenario.region().orElseGet(this::ends), marginKm) : GridWindow.whole(frame);
    Soundings soundings = new Soundings(frame, window, leastMetres, metresPerUnit);
    boolean up =
        vertical.positive() == Grid.Positive.UNSTATED
            ? holdsElevations(soundings, window)
            : vertical.positive() == Grid.Positive.UP;
    BitSet safe = soundings.deep(up);
    String depth = Decimals.significant(leastMetres, 6) + " m";
    notes.add(
        file,
        describe(window, up)
            + "; "
            + Figures.count(safe.cardinality(), "cell")
            + " at least "
            + depth
            + " deep, and all else is no-go");
    if (safe.isEmpty()) {
      notes.warn(
          file,
          "no cell is "
              + depth
              + " deep, so everywhere is no-go"
              + (entry.has("positive") || soundings.deep(!up).isEmpty()
                  ? ""
                  : "; if its values are "
                      + (up ? "depths" : "elevations")
                      + " after all, give \"positive\""));
    }
    List<Polygon> water = outlines(safe, window);
    NoGoArea.Builder area = NoGoArea.builder(water);
    boolean onDemand = large && scenario.region().isEmpty();
    if (onDemand) {
      area.byWindow(
          new WindowCache(
              window,
              water,
              region -> window(region, marginKm),
              wider ->
                  outlines(
                      new Soundings(frame, wider, leastMetres, metresPerUnit).deep(up), wider)));
    }
    return area.inverted(true)
        // Each call has a reader of its own, since a frame is not thread-safe.
        .unsafeCells(
            shown -> {
              SafeWater own = new SafeWater(file, grid, entry, scenario, new ReaderNotes());
              return own.unsafeCells(
                  onDemand ? own.window(shown, marginKm) : window, leastMetres, up);
            })
        .tooShallow(
            shown -> {
              SafeWater own = new SafeWater(file, grid, entry, scenario, new ReaderNotes());
              return own.tooShallow(
                  onDemand ? own.window(shown, marginKm) : window, leastMetres, up);
            })
        .name(
            name.isEmpty()
                ? "shallower than " + depth + " or of unknown depth in " + file.getFileName()
                : name)
        .build();
  }

  private Map<NoGoArea.Cells, List<Polygon>> unsafeCells(
      GridWindow window, double leastMetres, boolean up) {
    Map<NoGoArea.Cells, List<Polygon>> outlines = new EnumMap<>(NoGoArea.Cells.class);
    UnsafeCells.of(frame, window, leastMetres, metresPerUnit(), up)
        .forEach((kind, cells) -> outlines.put(kind, outlines(cells, window)));
    return outlines;
  }

  private List<Polygon> tooShallow(GridWindow window, double leastMetres, boolean up) {
    Map<NoGoArea.Cells, BitSet> cells =
        UnsafeCells.of(frame, window, leastMetres, metresPerUnit(), up);
    BitSet either = new BitSet();
    either.or(cells.getOrDefault(NoGoArea.Cells.SHALLOW, either));
    either.or(cells.getOrDefault(NoGoArea.Cells.DRY, either));
    return outlines(either, window);
  }

  private static VerticalSystem typedVertical(Json entry) {
    return new VerticalSystem(
        entry.has("unit") ? entry.get("unit").choice(UNITS) : "",
        entry
            .find("positive")
            .map(way -> way.choice(List.of("up", "down")))
            .map(way -> way.equals("up") ? Grid.Positive.UP : Grid.Positive.DOWN)
            .orElse(Grid.Positive.UNSTATED));
  }

  private double metresPerUnit() {
    return LengthUnits.metres(vertical.unit())
        .orElseThrow(
            () ->
                entry.error(
                    file.getFileName()
                        + " gives its values in "
                        + Suggestions.quote(vertical.unit())
                        + ", which is not a known length; give \"unit\": "
                        + Suggestions.list(UNITS)));
  }

  /** A box round the start and the goal, from which the planner asks for more as it needs it. */
  private Region ends() {
    Point start = scenario.start();
    Point goal = scenario.goal();
    double east = Angles.near(goal.x(), start.x());
    double room = Math.hypot(east - start.x(), goal.y() - start.y());
    return new Region(
        new Point(Math.min(start.x(), east) - room, Math.min(start.y(), goal.y()) - room),
        new Point(Math.max(start.x(), east) + room, Math.max(start.y(), goal.y()) + room));
  }

  private GridWindow window(Region region, double marginKm) {
    GridWindow window = GridWindow.around(region, marginKm, frame);
    if (window.cells() > MOST_CELLS) {
      throw entry.error(
          file.getFileName()
              + " has "
              + window.cells()
              + " cells to read, over the limit of "
              + MOST_CELLS
              + "; give the scenario a "
              + (scenario.region().isPresent() ? "smaller " : "")
              + "\"region\", and only that part is read");
    }
    return window;
  }

  private String describe(GridWindow window, boolean up) {
    String stated = vertical.positive() == Grid.Positive.UNSTATED ? ", inferred" : "";
    return (grid.variable().isEmpty() ? "" : Suggestions.quote(grid.variable()) + ", ")
        + (isPart(window) ? window.columns() + " x " + window.rows() + " of " : "")
        + grid.columns()
        + " x "
        + grid.rows()
        + " cells in "
        + frame.name()
        + (up ? ", elevations (positive up" : ", depths (positive down")
        + stated
        + ") in "
        + vertical.unit();
  }

  private boolean isPart(GridWindow window) {
    return window.columns() < grid.columns() || window.rows() < grid.rows();
  }

  /**
   * A grid of one sign is all water, though a part of one may be all land. One of both signs is
   * taken for elevations, as is the custom, only if that makes it mostly deep sea or puts both ends
   * of the route afloat.
   */
  private boolean holdsElevations(Soundings soundings, GridWindow window) {
    if (soundings.positives() == 0 || (soundings.negatives() == 0 && !isPart(window))) {
      return soundings.positives() == 0;
    }
    if ((soundings.negatives() > soundings.positives() && -soundings.lowest() > soundings.highest())
        || Stream.of(scenario.start(), scenario.goal())
            .map(frame::valueAt)
            .allMatch(value -> value < 0 && soundings.isKnown(value))) {
      return true;
    }
    throw entry.error(
        file.getFileName()
            + " has values from "
            + Decimals.significant(soundings.lowest(), 5)
            + " to "
            + Decimals.significant(soundings.highest(), 5)
            + ", which may be elevations or depths; give \"positive\": \"up\" for elevations or \"down\" for depths");
  }

  private List<Polygon> outlines(BitSet chosen, GridWindow window) {
    List<Polygon> polygons = new ArrayList<>();
    for (Polygon cells : CellOutlines.trace(chosen, window.columns(), window.rows())) {
      try {
        polygons.add(frame.positions(cells, window));
      } catch (IllegalArgumentException e) {
        throw entry.error(file.getFileName() + ": " + e.getMessage());
      }
    }
    return polygons;
  }
}
