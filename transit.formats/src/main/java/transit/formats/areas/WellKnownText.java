package transit.formats.areas;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import transit.formats.geo.Crs;
import transit.support.text.Suggestions;

/** Names the system in a {@code .prj} file, where it carries an EPSG code or is a common one. */
final class WellKnownText {
  private static final Pattern OWN_CODE =
      Pattern.compile("(?is).*(?:AUTHORITY|ID)\\[\"EPSG\",\\s*\"?(\\d+)\"?\\]\\s*\\]");
  private static final Pattern UTM =
      Pattern.compile("(?i)PROJC\\w+\\[\"WGS[ _](?:19)?84[ _/]+UTM[ _]zone[ _](\\d\\d?)([NS])\"");
  private static final Pattern WGS84 =
      Pattern.compile("(?i)GEOGC\\w+\\[\"(?:GCS_)?WGS[ _](?:19)?84\"");

  private WellKnownText() {}

  /** Returns the system, or throws {@link IllegalArgumentException} with the cause. */
  static Crs crs(String content) {
    String text = content.strip();
    Matcher code = OWN_CODE.matcher(text);
    if (code.matches()) {
      return Crs.named(code.group(1));
    }
    Matcher utm = UTM.matcher(text);
    if (utm.lookingAt()) {
      return Crs.named(
          "EPSG:"
              + ((utm.group(2).equalsIgnoreCase("N") ? 32600 : 32700)
                  + Integer.parseInt(utm.group(1))));
    }
    if (WGS84.matcher(text).lookingAt()) {
      return Crs.WGS84;
    }
    throw new IllegalArgumentException(
        "its .prj file gives no EPSG code for " + Suggestions.quote(text));
  }
}
