package transit.formats.xml;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import transit.api.InputException;

/** Limits the characters from one tag to the next, all of which are held in memory at once. */
final class PieceReader extends FilterReader {
  /** Enough for a ring of half a million points. */
  private static final int MOST_MILLIONS = 25;

  private final Path file;
  private long characters;

  PieceReader(Path file, Reader text) {
    super(text);
    this.file = file;
  }

  void reachedTag() {
    characters = 0;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    characters += count;
    if (characters > MOST_MILLIONS * 1_000_000L) {
      throw new InputException(
          file.toString(),
          "",
          "has over " + MOST_MILLIONS + " million characters between two tags");
    }
    return count;
  }
}
