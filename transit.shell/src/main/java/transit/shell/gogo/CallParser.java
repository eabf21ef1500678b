package transit.shell.gogo;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.gogo.jline.Parser;
import org.jline.reader.ParsedLine;

/**
 * Gogo's parser for the line editor, but for a word after a call such as {@code ($p legs)}. Gogo
 * takes that word to be inside the parentheses, so it could not be completed as a method.
 */
final class CallParser extends Parser {
  private static final Pattern AFTER_CALL = Pattern.compile("(?s)(.*\\))\\s+(\\w*)");

  private record Call(String line, int cursor, List<String> words) implements ParsedLine {
    @Override
    public String word() {
      return words.get(1);
    }

    @Override
    public int wordCursor() {
      return word().length();
    }

    @Override
    public int wordIndex() {
      return 1;
    }
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    Matcher after = AFTER_CALL.matcher(line.substring(0, cursor));
    if (context == ParseContext.COMPLETE && after.matches()) {
      int depth = 0;
      for (int at = after.end(1) - 1; at >= 0; at--) {
        depth += line.charAt(at) == ')' ? 1 : line.charAt(at) == '(' ? -1 : 0;
        if (depth == 0) {
          return new Call(line, cursor, List.of(line.substring(at, after.end(1)), after.group(2)));
        }
      }
    }
    return super.parse(line, cursor, context);
  }
}
