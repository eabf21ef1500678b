package transit.shell.gogo;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lets an edit such as {@code sensors[0].at=[40,41]} be typed as it is. Gogo would split it at each
 * bracket and take the quotes out of its JSON, so these are escaped before it sees them.
 */
final class EditQuoting {
  private static final Pattern EDIT =
      Pattern.compile("(--with=)?[A-Za-z](?:[\\w.-]|\\[[^\\]\\[]*\\])*+\\+?=");
  private static final String ENDS_COMMAND = ";|&\n(){}";

  private final String line;
  private final StringBuilder escaped = new StringBuilder();
  private int at;

  private EditQuoting(String line) {
    this.line = line;
  }

  /** Returns a statement with the edits of the edit command, and those after --with, escaped. */
  static String escape(String statement) {
    return statement.contains("edit") || statement.contains("--with")
        ? new EditQuoting(statement).words()
        : statement;
  }

  private String words() {
    // For each open bracket, whether the command in it is edit.
    StringBuilder editing = new StringBuilder("n");
    String previous = "";
    while (at < line.length()) {
      char c = line.charAt(at);
      int last = editing.length() - 1;
      if (Character.isWhitespace(c) || ENDS_COMMAND.indexOf(c) >= 0) {
        escaped.append(line.charAt(at++));
        if (c == '(' || c == '{') {
          editing.append('n');
        } else if ((c == ')' || c == '}') && last > 0) {
          editing.setLength(last);
        } else if (ENDS_COMMAND.indexOf(c) >= 0) {
          editing.setCharAt(last, 'n');
        }
        continue;
      }
      Matcher edit = EDIT.matcher(line).region(at, line.length());
      previous =
          word(
              edit.lookingAt()
                  && (editing.charAt(last) == 'y'
                      || previous.equals("--with")
                      || edit.group(1) != null));
      if (previous.matches("(\\w+=)?(transit:)?edit")) {
        editing.setCharAt(last, 'y');
      }
    }
    return escaped.toString();
  }

  private String word(boolean isEdit) {
    int start = at;
    int depth = 0;
    while (at < line.length()) {
      char c = line.charAt(at);
      if (isEdit
          && (c == '[' || c == '{' || depth > 0)
          && !line.startsWith("${", at)
          && c != '\\') {
        depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
        literally(c == '"' ? closing('"') : at + 1, c == '"');
      } else if (c == '\\'
          || c == '"'
          || c == '\''
          || line.startsWith("${", at)
          || line.startsWith("$(", at)) {
        int end =
            c == '\\'
                ? Math.min(line.length(), at + 2)
                : closing(c != '$' ? c : line.charAt(at + 1) == '{' ? '}' : ')');
        escaped.append(line, at, end);
        at = end;
      } else if (Character.isWhitespace(c) || ENDS_COMMAND.indexOf(c) >= 0) {
        break;
      } else {
        escaped.append(line.charAt(at++));
      }
    }
    return line.substring(start, at);
  }

  /** Copies up to an index so that Gogo keeps each character; a variable works outside strings. */
  private void literally(int end, boolean string) {
    for (; at < end; at++) {
      char c = line.charAt(at);
      boolean special = "[]{}()\"'\\;|&<>*?~# \t".indexOf(c) >= 0 || (string && c == '$');
      escaped.append(c == '\n' ? "\\ " : special ? "\\" + c : String.valueOf(c));
    }
  }

  /** Returns the index after the next such mark that is not escaped, or the end of the line. */
  private int closing(char mark) {
    int end = at + 1;
    while (end < line.length() && line.charAt(end) != mark) {
      end += mark == '"' && line.charAt(end) == '\\' ? 2 : 1;
    }
    return Math.min(line.length(), end + 1);
  }
}
