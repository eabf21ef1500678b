package transit.formats.areas;

import java.util.List;
import java.util.function.Function;
import transit.api.Polygon;
import transit.api.Region;

/** The safe water of a large grid in any region. It keeps the last window read. Thread-safe. */
final class WindowCache implements Function<Region, List<Polygon>> {
  private final Function<Region, GridWindow> windows;
  private final Function<GridWindow, List<Polygon>> reader;
  private GridWindow window;
  private List<Polygon> water;

  WindowCache(
      GridWindow window,
      List<Polygon> water,
      Function<Region, GridWindow> windows,
      Function<GridWindow, List<Polygon>> reader) {
    this.window = window;
    this.water = List.copyOf(water);
    this.windows = windows;
    this.reader = reader;
  }

  @Override
  public synchronized List<Polygon> apply(Region region) {
    GridWindow needed = windows.apply(region);
    if (!window.contains(needed)) {
      water = List.copyOf(reader.apply(needed));
      window = needed;
    }
    return water;
  }
}
