package transit.view.web;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import transit.api.InputException;
import transit.api.PlanOptions;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.support.text.Suggestions;
import transit.view.session.Installed;
import transit.view.session.Question;
import transit.view.session.ScenarioChanges;

/**
 * Reads the edit that a form asks for. The edits are a closed set, made of numbers and of names
 * from the map's own lists, so that none can carry a key or a setting that names a file.
 */
final class Edits {
  private Edits() {}

  static UnaryOperator<Question> read(Form form, Installed installed) {
    String action = form.text("action");
    if (action.equals("provider")) {
      return provider(form, installed);
    }
    UnaryOperator<Scenario> change = ofScenario(action, form, installed);
    return question -> question.with(change.apply(question.scenario()));
  }

  private static UnaryOperator<Scenario> ofScenario(String action, Form form, Installed installed) {
    return switch (action) {
      case "move-start" -> ScenarioChanges.moveStart(form.point("at"));
      case "move-goal" -> ScenarioChanges.moveGoal(form.point("at"));
      case "move-sensor" -> ScenarioChanges.moveSensor(form.whole("index"), form.point("at"));
      case "turn-sensor" -> ScenarioChanges.turnSensor(form.whole("index"), form.number("facing"));
      case "toggle-opaque" -> ScenarioChanges.toggleOpaque(form.point("at"));
      case "add-sensor" ->
          ScenarioChanges.addSensor(form.point("at"), form.text("model"), installed.modelTypes());
      case "drop-sensor" -> ScenarioChanges.dropSensor(form.whole("index"));
      case "add-area" -> ScenarioChanges.addArea(form.points("corners"));
      case "drop-area" -> ScenarioChanges.dropArea(form.point("at"));
      case "time-limit" -> ScenarioChanges.timeLimit(form.number("hours"));
      case "max-legs" ->
          form.text("legs").isEmpty()
              ? ScenarioChanges.anyLegs()
              : ScenarioChanges.maxLegs(form.whole("legs"));
      default -> throw new InputException("unknown action " + Suggestions.quote(action));
    };
  }

  private static UnaryOperator<Question> provider(Form form, Installed installed) {
    List<String> kinds = Installed.KINDS.stream().map(UpdateJson::word).toList();
    ProviderKind kind = Installed.KINDS.get(kinds.indexOf(form.choice("kind", kinds)));
    List<String> ids = new ArrayList<>();
    installed.providers().stream()
        .filter(provider -> provider.kind() == kind)
        .forEach(provider -> ids.add(provider.id()));
    if (kind == ProviderKind.REFINER || kind == ProviderKind.BOUND) {
      ids.add(PlanOptions.NONE);
    }
    boolean asPipeline = kind != ProviderKind.PIPELINE && form.text("id").isEmpty();
    String id = asPipeline ? "" : form.choice("id", ids);
    return question -> question.with(kind, id);
  }
}
