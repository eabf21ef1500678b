package transit.shell;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import transit.api.InputException;
import transit.shell.command.TransitCommand;
import transit.shell.compare.CompareCommand;
import transit.shell.cspp.CsppCommand;
import transit.shell.planning.CheckCommand;
import transit.shell.planning.EvaluateCommand;
import transit.shell.planning.ExportCommand;
import transit.shell.planning.FrontierCommand;
import transit.shell.planning.PlanCommand;
import transit.shell.plugin.NewPluginCommand;
import transit.shell.study.StudyCommand;
import transit.support.text.Suggestions;

/** The commands, each made only when it is run or described. */
public final class Commands {
  private static final Map<String, Supplier<TransitCommand>> BY_NAME = new LinkedHashMap<>();

  static {
    BY_NAME.put("plan", PlanCommand::new);
    BY_NAME.put("evaluate", EvaluateCommand::new);
    BY_NAME.put("export", ExportCommand::new);
    BY_NAME.put("frontier", FrontierCommand::new);
    BY_NAME.put("check", CheckCommand::new);
    BY_NAME.put("providers", ProvidersCommand::new);
    BY_NAME.put("compare", CompareCommand::new);
    BY_NAME.put("study", StudyCommand::new);
    BY_NAME.put("cspp", CsppCommand::new);
    BY_NAME.put("new-plugin", NewPluginCommand::new);
    BY_NAME.put("shell", ShellCommand::new);
  }

  private Commands() {}

  /** Returns the names, in the order of the help. */
  public static Set<String> names() {
    return Collections.unmodifiableSet(BY_NAME.keySet());
  }

  /** Returns a new instance of a command, or refuses the name. */
  public static TransitCommand create(String name) {
    Supplier<TransitCommand> maker = BY_NAME.get(name);
    if (maker == null) {
      throw new InputException(Suggestions.unknown("command", name, names()));
    }
    return maker.get();
  }
}
