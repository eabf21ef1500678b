package transit.support.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Helps with a word that is not among the known ones. */
public final class Suggestions {
  /** More choices than this would bury the message. */
  private static final int MOST_LISTED = 40;

  /** Longer text is cut when it is quoted. */
  private static final int LONGEST_QUOTE = 60;

  private Suggestions() {}

  /**
   * Returns a cause such as {@code unknown key "gaol"; did you mean "goal"? valid: start, goal}.
   */
  public static String unknown(String what, String word, Collection<String> known) {
    String hint = nearest(word, known).map(near -> "did you mean " + quote(near) + "? ").orElse("");
    String valid = known.isEmpty() ? "there are none" : "valid: " + list(known);
    return "unknown " + what + " " + quote(word) + "; " + hint + valid;
  }

  /** Returns the known word that the given one most likely stands for, if any is close. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    String typed = word.toLowerCase(Locale.ROOT);
    String best = null;
    int least = Math.max(1, (typed.length() + 1) / 3) + 1;
    for (String candidate : known) {
      String meant = candidate.toLowerCase(Locale.ROOT);
      if (Math.abs(meant.length() - typed.length()) < least) {
        int distance = editDistance(typed, meant);
        if (distance < least && distance < Math.max(typed.length(), meant.length())) {
          least = distance;
          best = candidate;
        }
      }
    }
    return best != null
        ? Optional.of(best)
        : known.stream().filter(meant -> abbreviates(typed, meant)).findFirst();
  }

  /** Returns words joined by commas, with a count in place of the tail of a long list. */
  public static String list(Collection<String> words) {
    String shown = String.join(", ", words.stream().limit(MOST_LISTED).toList());
    int hidden = words.size() - MOST_LISTED;
    return hidden > 0 ? shown + " and " + hidden + " more" : shown;
  }

  /** Returns users' text in quotes, short and on one line, for a message. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .limit(LONGEST_QUOTE)
        .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return quoted + (text.codePointCount(0, text.length()) > LONGEST_QUOTE ? "...\"" : "\"");
  }

  private static boolean abbreviates(String typed, String candidate) {
    String meant = candidate.toLowerCase(Locale.ROOT);
    return Math.min(typed.length(), meant.length()) >= 3
        && (meant.startsWith(typed) || typed.startsWith(meant) || meant.endsWith(typed));
  }

  /** The optimal string alignment distance: insertions, deletions, changes and swaps. */
  private static int editDistance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
