package transit.shell.gogo;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import transit.api.Frontier;
import transit.api.Plan;
import transit.api.ProviderInfo;
import transit.api.Scenario;
import transit.shell.text.PlanText;
import transit.shell.text.ScenarioText;
import transit.support.text.Decimals;
import transit.support.text.Text;

/** Shows our objects in Gogo: in full when asked for alone, and on one line inside a list. */
final class Display implements Converter {
  private final Bridge foreignShells;

  Display(Bridge foreignShells) {
    this.foreignShells = foreignShells;
  }

  @Override
  public @Nullable Object convert(Class<?> type, Object value) {
    return null;
  }

  @Override
  public @Nullable CharSequence format(Object value, int level, Converter others) {
    if (level == INSPECT && foreignShells.wasShown(value)) {
      // Other shells print every result, and the command has just printed this one.
      return "";
    }
    List<String> lines;
    if (value instanceof Plan plan) {
      lines = level == INSPECT ? PlanText.report(plan) : List.of(PlanText.summary(plan));
    } else if (value instanceof Frontier frontier) {
      lines = PlanText.frontier(frontier);
    } else if (value instanceof Scenario scenario) {
      lines = ScenarioText.report(scenario);
    } else if (value instanceof ProviderInfo provider) {
      lines = List.of(Text.words(provider.kind()) + " " + provider.id() + " " + provider.version());
    } else if (value instanceof OptionalDouble number) {
      lines = List.of(number.isPresent() ? Decimals.plain(number.getAsDouble()) : "none");
    } else {
      return null;
    }
    return String.join("\n", lines.stream().map(Text::harmless).toList());
  }
}
