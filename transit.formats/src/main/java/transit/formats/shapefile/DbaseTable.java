package transit.formats.shapefile;

import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;

/** The attributes of a shapefile, in its dBASE file. Each cell is decoded when it is asked for. */
final class DbaseTable {
  private static final int DESCRIPTOR_BYTES = 32;
  private static final int NAME_BYTES = 11;
  private static final int LANGUAGE_AT = 29;
  private static final int END_OF_FIELDS = 0x0D;
  private static final Pattern DECIMAL = Pattern.compile("-?\\d{0,99}\\.\\d+([eE][+-]?\\d{1,2})?");
  private static final Pattern DATE = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");

  /** A column, and where its cell stands in a record. */
  private record Field(char type, int offset, int length) {}

  private final ShapefilePart dbf;
  private final byte[] bytes;
  private final CodePage codePage;
  private final List<Field> fields = new ArrayList<>();
  private final List<String> columns = new ArrayList<>();
  private final int records;
  private final int headerBytes;
  private final int recordBytes;

  DbaseTable(ShapefilePart dbf, @Nullable ShapefilePart cpg) {
    this.dbf = dbf;
    ByteBuffer in = dbf.buffer();
    bytes = dbf.bytes();
    if (bytes.length <= DESCRIPTOR_BYTES) {
      throw dbf.error("", "is cut short");
    }
    records = in.getInt(4);
    headerBytes = Short.toUnsignedInt(in.getShort(8));
    recordBytes = Short.toUnsignedInt(in.getShort(10));
    if (records < 0 || headerBytes + (long) records * recordBytes > bytes.length) {
      throw dbf.error("", "is cut short");
    }
    codePage = CodePage.of(cpg, Byte.toUnsignedInt(bytes[LANGUAGE_AT]));
    // A record begins with the mark of deletion.
    int offset = 1;
    for (int at = DESCRIPTOR_BYTES;
        at + DESCRIPTOR_BYTES <= headerBytes && bytes[at] != END_OF_FIELDS;
        at += DESCRIPTOR_BYTES) {
      Field field =
          new Field((char) bytes[at + NAME_BYTES], offset, Byte.toUnsignedInt(bytes[at + 16]));
      fields.add(field);
      columns.add(string(at, NAME_BYTES));
      offset += field.length();
    }
    if (offset != recordBytes || headerBytes < DESCRIPTOR_BYTES) {
      throw dbf.error("", "is damaged: its columns do not add up to the length of a record");
    }
  }

  int records() {
    return records;
  }

  List<String> columns() {
    return Collections.unmodifiableList(columns);
  }

  boolean isDeleted(int record) {
    byte mark = bytes[headerBytes + record * recordBytes];
    if (mark != '*' && mark != ' ' && mark != 0) {
      throw dbf.error("record " + (record + 1), "is damaged");
    }
    return mark == '*';
  }

  /** Returns a cell as GeoJSON would give it: 12.5, 2024-06-30, true; empty if it has no value. */
  String text(int record, int column) {
    Field field = fields.get(column);
    String cell = string(headerBytes + record * recordBytes + field.offset(), field.length());
    return switch (field.type()) {
      case 'C' -> Normalizer.normalize(cell, Normalizer.Form.NFC);
      case 'N', 'F' -> cell.startsWith("*") ? "" : withoutPadding(cell);
      case 'D' -> cell.equals("00000000") ? "" : DATE.matcher(cell).replaceFirst("$1-$2-$3");
      case 'L' -> cell.matches("[TtYy]") ? "true" : cell.matches("[FfNn]") ? "false" : "";
      default ->
          throw dbf.error(
              "column " + Suggestions.quote(columns.get(column)),
              "its type, " + Suggestions.quote("" + field.type()) + ", cannot be read");
    };
  }

  /** A whole number may be an identifier, too long for a double. */
  private static String withoutPadding(String number) {
    return DECIMAL.matcher(number).matches() ? Decimals.plain(Double.parseDouble(number)) : number;
  }

  private String string(int from, int most) {
    int length = 0;
    while (length < most && bytes[from + length] != 0) {
      length++;
    }
    while (length > 0 && bytes[from + length - 1] == ' ') {
      length--;
    }
    return codePage.decode(bytes, from, length).strip();
  }
}
