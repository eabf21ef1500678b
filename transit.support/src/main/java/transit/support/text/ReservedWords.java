package transit.support.text;

import java.util.List;

/** Words that a plugin may not take as its id. */
public final class ReservedWords {
  /** The commands that the command line and the shell answer themselves. */
  public static final List<String> COMMANDS =
      List.of("help", "version", "exit", "quit", "install", "start", "update");

  private ReservedWords() {}
}
