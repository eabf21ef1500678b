package transit.view.session;

/** An edit was made on a map that showed an earlier scenario, so it may mean something else now. */
public final class StaleEditException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  StaleEditException() {
    super("the scenario changed meanwhile; try again once the map shows it");
  }
}
