package transit.study.batch;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import transit.api.InputException;
import transit.support.text.Suggestions;

/**
 * What a study's file holds.
 *
 * @param soundBytes how much of the file is left without a last line that a crash cut short
 */
record StudyText(List<StudyRow> rows, int soundBytes) {
  /** About half a million rows. */
  static final int MOST_BYTES = 200_000_000;

  private static final String NUMBER = "(-?[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]+)?)?";

  static StudyText parse(Path file, byte[] bytes) {
    if (bytes.length > MOST_BYTES) {
      throw new InputException(file.toString(), "", "is over the limit of 200 MB for a study");
    }
    String text = new String(bytes, StandardCharsets.UTF_8).replace("\uFEFF", "");
    if (StudyRow.HEADER.startsWith(text)) {
      return new StudyText(List.of(), 0);
    }
    List<String> lines = text.lines().toList();
    if (!cells(lines.get(0)).equals(cells(StudyRow.HEADER))) {
      throw new InputException(
          file.toString(),
          "line 1",
          "is not the header of a "
              + StudyRow.FORMAT
              + " file, as a study writes it; name another file");
    }
    int lastBreak = bytes.length;
    while (lastBreak > 0 && bytes[lastBreak - 1] != '\n' && bytes[lastBreak - 1] != '\r') {
      lastBreak--;
    }
    boolean torn =
        lastBreak > 0 && lastBreak < bytes.length && !isWhole(cells(lines.get(lines.size() - 1)));
    List<StudyRow> rows = new ArrayList<>();
    for (int line = 1; line < lines.size() - (torn ? 1 : 0); line++) {
      List<String> cells = cells(lines.get(line));
      if (!lines.get(line).replace(',', ' ').isBlank()) {
        rows.add(row(cells, file, line + 1));
      }
    }
    return new StudyText(rows, torn ? lastBreak : bytes.length);
  }

  private static StudyRow row(List<String> cells, Path file, int line) {
    if (!isWhole(cells) || !cells.get(0).equals(StudyRow.FORMAT)) {
      throw damaged(file, line, "is not a whole " + StudyRow.FORMAT + " row");
    }
    Map<Column, String> named = new EnumMap<>(Column.class);
    for (Column column : Column.values()) {
      String cell = cells.get(named.size());
      if (Column.NUMBERS.contains(column) && !cell.matches(NUMBER)) {
        throw damaged(
            file, line, column.title() + " is " + Suggestions.quote(cell) + ", not a number");
      }
      named.put(column, cell);
    }
    return new StudyRow(named);
  }

  private static InputException damaged(Path file, int line, String cause) {
    return new InputException(
        file.toString(), "line " + line, cause + "; delete the line, and the study runs it again");
  }

  private static boolean isWhole(List<String> cells) {
    return cells.size() == Column.values().length
        && cells.get(cells.size() - 1).matches(RunKey.FINGERPRINT_PATTERN);
  }

  /** Returns a line's cells, or none if it is not CSV. */
  private static List<String> cells(String line) {
    try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(line)) {
      return reader.stream().findFirst().map(CsvRecord::getFields).orElse(List.of());
    } catch (CsvParseException | IOException e) {
      return List.of();
    }
  }
}
