package transit.shell.gogo;

import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import transit.api.Difference;
import transit.api.Frontier;
import transit.api.NoGoArea;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.network.CsppResult;
import transit.api.network.NetworkPath;
import transit.shell.text.DifferenceText;
import transit.shell.text.FrontierText;
import transit.shell.text.PlanText;
import transit.shell.text.ScenarioText;
import transit.support.text.Decimals;
import transit.support.text.Text;

/** Shows our objects in Gogo: in full when asked for alone, and on one line inside a list. */
final class Display implements Converter {
  private static final String NONE = "none";

  private final Bridge foreignShells;

  Display(Bridge foreignShells) {
    this.foreignShells = foreignShells;
  }

  @Override
  public @Nullable Object convert(Class<?> type, Object value) {
    return null;
  }

  @Override
  public @Nullable CharSequence format(Object value, int level, Converter others) throws Exception {
    if (level == INSPECT && foreignShells.wasShown(value)) {
      // Other shells print every result, and the command has just printed this one.
      return "";
    }
    if (value instanceof Optional<?> optional) {
      return optional.isPresent() ? others.format(optional.get(), level, others) : NONE;
    }
    Optional<List<String>> report = level == INSPECT ? report(value) : Optional.empty();
    return report
        .or(() -> line(value).map(List::of))
        .map(lines -> String.join("\n", lines.stream().map(Text::harmless).toList()))
        .orElse(null);
  }

  private static Optional<List<String>> report(Object value) {
    if (value instanceof Plan plan) {
      return Optional.of(PlanText.report(plan));
    } else if (value instanceof Frontier frontier) {
      return Optional.of(FrontierText.of(frontier));
    } else if (value instanceof Scenario scenario) {
      return Optional.of(ScenarioText.report(scenario));
    }
    return value instanceof Difference difference
        ? Optional.of(DifferenceText.report(difference))
        : Optional.empty();
  }

  private static Optional<String> line(Object value) {
    if (value instanceof Plan plan) {
      return Optional.of(PlanText.summary(plan));
    } else if (value instanceof Point point) {
      return Optional.of(text(point));
    } else if (value instanceof Region region) {
      return Optional.of(text(region.min()) + " to " + text(region.max()));
    } else if (value instanceof Polygon polygon) {
      return Optional.of(
          "polygon of "
              + Text.count(polygon.ring().size(), "point")
              + (polygon.holes().isEmpty()
                  ? ""
                  : ", with " + Text.count(polygon.holes().size(), "hole")));
    } else if (value instanceof NoGoArea area) {
      return Optional.of(ScenarioText.area(area));
    } else if (value instanceof CsppResult result) {
      return Optional.of(
          Text.words(result.outcome()) + result.path().map(path -> ": " + text(path)).orElse(""));
    } else if (value instanceof NetworkPath path) {
      return Optional.of(text(path));
    } else if (value instanceof OptionalDouble number) {
      return Optional.of(number.isPresent() ? Decimals.plain(number.getAsDouble()) : NONE);
    } else if (value instanceof OptionalInt number) {
      return Optional.of(number.isPresent() ? Integer.toString(number.getAsInt()) : NONE);
    }
    // Gogo would list the getters of these, or let the control characters of a name through.
    boolean describesItself =
        value instanceof TemporalAccessor
            || value instanceof TemporalAmount
            || value.getClass().getName().startsWith("transit.api.");
    return describesItself ? Optional.of(value.toString()) : Optional.empty();
  }

  private static String text(Point point) {
    return "[" + Decimals.plain(point.x()) + ", " + Decimals.plain(point.y()) + "]";
  }

  private static String text(NetworkPath path) {
    return "a path of "
        + Text.count(path.nodes().length, "node")
        + " that costs "
        + Decimals.plain(path.cost());
  }
}
