package transit.formats.table;

import transit.api.Context;

/**
 * A table whose reader can stop early, so that a file far over a limit is refused without being
 * read.
 */
public interface FirstRows {
  /** The setting that gives a reader the most rows to read. A reader that ignores it reads all. */
  String SETTING = "firstRows";

  int ALL = Integer.MAX_VALUE;

  /** Whether rows may have been left unread. */
  boolean isCut();

  /** Returns how many rows a reader is asked for. */
  static int wanted(Context context) {
    return context.setting(SETTING).map(Integer::valueOf).orElse(ALL);
  }
}
