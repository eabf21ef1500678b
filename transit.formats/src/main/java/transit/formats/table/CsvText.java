package transit.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import transit.api.InputException;

/** Text split into rows and cells, at the separator that it turns out to use. */
record CsvText(char separator, List<CsvRow> rows) {
  /** In order of preference: a comma is last, since it may be a decimal comma. */
  private static final String SEPARATORS = "\t;|,";

  /** Enough rows to tell the separator. */
  private static final int SAMPLE_ROWS = 200;

  /** Excel's way to declare the separator. */
  private static final Pattern DECLARATION =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?(?=[\\r\\n])");

  static CsvText split(Path file, String text, int mostRows) {
    Matcher declared = DECLARATION.matcher(text);
    if (declared.lookingAt()) {
      return split(file, text.substring(declared.end()), declared.group(1).charAt(0), mostRows);
    }
    char best = 0;
    long most = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      long split = rowsSplit(text, SEPARATORS.charAt(i));
      if (split > most) {
        most = split;
        best = SEPARATORS.charAt(i);
      }
    }
    return most > 0
        ? split(file, text, best, mostRows)
        : split(file, text.replaceAll("(?<=\\S) +(?=[^\\s(\\[])", "\t"), '\t', mostRows);
  }

  private static CsvText split(Path file, String text, char separator, int mostRows) {
    List<CsvRow> rows = new ArrayList<>();
    TextCells cells = new TextCells();
    long line = 0;
    try (CsvReader<CsvRecord> reader = reader(text, separator)) {
      for (CsvRecord record : reader) {
        line = record.getStartingLineNumber();
        CsvRow row = new CsvRow(line, record.getFields().stream().map(CsvText::trim).toList());
        for (String cell : row.cells()) {
          if (swallowsRows(cell, separator, row)) {
            throw new InputException(file.toString(), "line " + line, "a quote is never closed");
          }
        }
        if (!row.isBlank()) {
          rows.add(new CsvRow(line, cells.addRow(row.cells())));
        }
        if (rows.size() == mostRows) {
          break;
        }
      }
    } catch (CsvParseException | UncheckedIOException | IOException e) {
      throw new InputException(
          file.toString(), "line " + (line + 1), "a quote is never closed, or the row is too long");
    }
    return new CsvText(separator, rows);
  }

  /** A quote left open takes the following rows into its cell, separators and all. */
  private static boolean swallowsRows(String cell, char separator, CsvRow row) {
    int needed = Math.max(2, row.cells().size() - 1);
    return (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
        && cell.lines()
            .skip(1)
            .map(line -> new CsvRow(0, List.of(line.split(Pattern.quote("" + separator), -1))))
            .anyMatch(inner -> inner.cells().size() >= needed && inner.figures() >= 2);
  }

  private static long rowsSplit(String text, char separator) {
    try (CsvReader<CsvRecord> reader = reader(text, separator)) {
      return reader.stream().limit(SAMPLE_ROWS).filter(row -> row.getFieldCount() > 1).count();
    } catch (CsvParseException | UncheckedIOException | IOException e) {
      return 0;
    }
  }

  private static CsvReader<CsvRecord> reader(String text, char separator) {
    // The library can allow spaces before a quote or text after one, but not both.
    boolean padded = separator != '\t' && text.contains(separator + " \"");
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .allowExtraCharsAfterClosingQuote(!padded)
        .trimWhitespacesAroundQuotes(padded)
        .ofCsvRecord(text);
  }

  /** Returns a cell without odd spaces, and with each accented letter as one character. */
  static String trim(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) > '~') {
        String spaced = cell.replaceAll("\\p{Zs}", " ").replaceAll("[\\u200B\\uFEFF]", "");
        return Normalizer.normalize(spaced, Normalizer.Form.NFC).strip();
      }
    }
    return cell.strip();
  }
}
