package transit.formats.shapefile;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import transit.support.text.Suggestions;

/**
 * The encoding of a dBASE file's text.
 *
 * @param declared whether a {@code .cpg} file gave it. If not, text that is valid UTF-8 is read so,
 *     since many programs write that under any language driver.
 */
record CodePage(Charset charset, boolean declared) {
  /** The code pages of the usual language drivers, other than Windows-1252. */
  private static final Map<Integer, String> DRIVERS =
      Map.ofEntries(
          Map.entry(0x01, "437"),
          Map.entry(0x02, "850"),
          Map.entry(0x13, "932"),
          Map.entry(0x26, "866"),
          Map.entry(0x4D, "936"),
          Map.entry(0x4E, "949"),
          Map.entry(0x4F, "950"),
          Map.entry(0x64, "852"),
          Map.entry(0x65, "866"),
          Map.entry(0x66, "865"),
          Map.entry(0xC8, "1250"),
          Map.entry(0xC9, "1251"),
          Map.entry(0xCA, "1254"),
          Map.entry(0xCB, "1253"),
          Map.entry(0xCC, "1257"));

  /** Returns the encoding that a .cpg file names, or else the language driver's. */
  static CodePage of(@Nullable ShapefilePart cpg, int driver) {
    String name = cpg == null ? "" : cpg.text();
    if (cpg == null || name.matches("(?i)|system|ansi|oem|LDID/\\d+")) {
      return new CodePage(
          named(DRIVERS.getOrDefault(driver, "1252")).orElse(StandardCharsets.ISO_8859_1), false);
    }
    return new CodePage(
        named(name)
            .orElseThrow(
                () ->
                    cpg.error(
                        "",
                        "unknown encoding "
                            + Suggestions.quote(name)
                            + "; write one such as UTF-8 or 1252")),
        true);
  }

  String decode(byte[] bytes, int from, int length) {
    String text = new String(bytes, from, length, declared ? charset : StandardCharsets.UTF_8);
    return declared || text.indexOf('\uFFFD') < 0 ? text : new String(bytes, from, length, charset);
  }

  private static Optional<Charset> named(String typed) {
    String name =
        typed
            .replaceFirst("(?i)^(ANSI|OEM|CP|Windows)[ _-]?(?=\\d)", "")
            .replaceFirst("(?i)^(ISO)?[ _-]?8859[ _-]?", "ISO-8859-")
            .replaceFirst("(?i)^(65001|UTF[ _]8)$", "UTF-8");
    return Stream.of("windows-" + name, "IBM" + name, name)
        .filter(one -> one.matches("[A-Za-z0-9][\\w-]*") && Charset.isSupported(one))
        .findFirst()
        .map(Charset::forName);
  }
}
