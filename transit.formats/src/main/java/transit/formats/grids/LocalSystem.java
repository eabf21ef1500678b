package transit.formats.grids;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A coordinate system with a unit of length and no place on the Earth, in well-known text. */
public final class LocalSystem {
  private static final Pattern LOCAL =
      Pattern.compile(
          "(?is)\\s*(?:LOCAL_CS|ENG(?:INEERING)?CRS)\\s*\\[.*?UNIT\\s*\\[\\s*\"[^\"]*\"\\s*,\\s*"
              + "(\\d+(?:\\.\\d*)?(?:E-?\\d+)?)");

  private LocalSystem() {}

  static String text(double metresPerUnit) {
    return "LOCAL_CS[\"local\",UNIT[\"unit\"," + metresPerUnit + "]]";
  }

  /** Returns the metres in a system's unit, if it is a local one. */
  public static OptionalDouble metresPerUnit(String system) {
    Matcher local = LOCAL.matcher(system);
    return local.lookingAt()
        ? OptionalDouble.of(Double.parseDouble(local.group(1)))
        : OptionalDouble.empty();
  }
}
