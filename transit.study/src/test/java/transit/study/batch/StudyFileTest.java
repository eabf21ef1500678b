package transit.study.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Context;
import transit.api.InputException;

class StudyFileTest {
  private static final List<StudyRow> ROWS =
      List.of(
          Rows.of("=1+1, \"a\"\nb", "best", Map.of(Column.EXPOSURE, 1.25)),
          Rows.of("Øresund 海峡", "paper", Map.of(Column.MESSAGE, "late, \"very\"\r\nlate")));

  @TempDir Path folder;

  @Test
  void resumesToTheSameFileWhereverACrashCutIt() throws IOException {
    Path file = folder.resolve("a.csv");
    complete(file);
    byte[] whole = Files.readAllBytes(file);
    for (int kept = 0; kept <= whole.length; kept++) {
      Files.write(file, Arrays.copyOf(whole, kept));
      complete(file);
      assertEquals(
          new String(whole, StandardCharsets.UTF_8).strip(),
          Files.readString(file).strip(),
          "cut at byte " + kept);
    }
  }

  @Test
  void keepsNamesAsTextOnOneLine() throws IOException {
    Path file = folder.resolve("a.csv");
    complete(file);
    assertEquals(3, Files.readAllLines(file).size());
    assertTrue(Files.readString(file).contains(",\"'=1+1, \"\"a\"\" b\","));
  }

  @Test
  void readsAFileSavedOnWindowsAndOnePaddedByAPowerCut() throws IOException {
    Path file = folder.resolve("a.csv");
    complete(file);
    Files.writeString(file, "\uFEFF" + Files.readString(file).replace("\n", "\r\n") + "\r\n\0\0\0");
    List<StudyRow> rows = StudyFile.read(file, Context.quiet());
    assertEquals(
        ROWS.stream().map(StudyRow::key).toList(), rows.stream().map(StudyRow::key).toList());
    assertEquals(1.25, rows.get(0).number(Column.EXPOSURE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"station,lat,lon\nA,1,2", "my notes"})
  void leavesAnotherKindOfFileAlone(String content) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), content);
    assertRefused(file, "line 1: is not the header");
    assertEquals(content, Files.readString(file));
  }

  @Test
  void namesADamagedLine() throws IOException {
    Path file = folder.resolve("a.csv");
    complete(file);
    String sound = Files.readString(file);
    Files.writeString(file, sound.replace("1.25", "n/a"));
    assertRefused(file, "line 2: exposure is \"n/a\", not a number");
    Files.writeString(file, sound.replace("1.25,", ""));
    assertRefused(file, "line 2: is not a whole");
  }

  @Test
  void hasOneWriterAtATime() {
    Path file = folder.resolve("a.csv");
    try (StudyFile first = StudyFile.open(file, Context.quiet())) {
      first.add(ROWS.get(0));
      assertRefused(folder.resolve("./a.csv"), "another study is writing it");
    }
    complete(file);
    assertEquals(2, StudyFile.read(file, Context.quiet()).size());
  }

  private static void assertRefused(Path file, String cause) {
    String message = assertThrows(InputException.class, () -> complete(file)).getMessage();
    assertTrue(message.startsWith(file + ": " + cause), message);
  }

  private static void complete(Path path) {
    try (StudyFile file = StudyFile.open(path, Context.quiet())) {
      ROWS.stream().filter(row -> !file.rows().containsKey(row.key())).forEach(file::add);
    }
  }
}
