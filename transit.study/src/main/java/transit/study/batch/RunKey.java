package transit.study.batch;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import transit.support.text.SpreadsheetText;
import transit.support.text.Text;

/** What names a run within a study, as the study's file spells it. */
record RunKey(String scenario, String pipeline) {
  static final Comparator<RunKey> BY_NAME =
      Comparator.comparing(RunKey::scenario).thenComparing(RunKey::pipeline);

  /** The letter stops a spreadsheet from taking the digits for a number. */
  static final String FINGERPRINT_PATTERN = "f[0-9a-f]{16}";

  RunKey {
    scenario = SpreadsheetText.guard(Text.harmless(scenario));
    pipeline = SpreadsheetText.guard(Text.harmless(pipeline));
  }

  /** Returns a short digest of some text. */
  static String fingerprint(String text) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return "f" + HexFormat.of().formatHex(digest, 0, 8);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  @Override
  public String toString() {
    return scenario + " with " + pipeline;
  }
}
