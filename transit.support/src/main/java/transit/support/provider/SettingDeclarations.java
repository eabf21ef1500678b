package transit.support.provider;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import transit.api.InputException;
import transit.api.ProviderInfo;
import transit.api.ProviderInfo.DeclaredSetting;
import transit.support.text.Suggestions;

/** Reads {@link transit.api.Provider#settings()}, and holds users' values to them. */
public final class SettingDeclarations {
  private static final String DECIMAL = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
  private static final Pattern DECLARATION =
      Pattern.compile("([\\w.-]+) \\((.+?)\\) = (.*?): (.+)");
  private static final Pattern NUMERIC_TYPE =
      Pattern.compile("(whole )?number(?: from (" + DECIMAL + ") to (" + DECIMAL + "))?");

  private SettingDeclarations() {}

  /** Reads a declaration, or throws an IllegalArgumentException that says what is wrong with it. */
  public static DeclaredSetting parse(String declaration) {
    Matcher parts = DECLARATION.matcher(declaration);
    if (!parts.matches()) {
      throw malformed(declaration, "is not of the form NAME (TYPE) = DEFAULT: one line");
    }
    DeclaredSetting setting =
        new DeclaredSetting(parts.group(1), parts.group(2), parts.group(3), parts.group(4));
    String type = setting.type();
    if (!type.equals("text")
        && choices(setting).isEmpty()
        && !NUMERIC_TYPE.matcher(type).matches()) {
      throw malformed(declaration, "has an unknown type");
    }
    if (!allows(setting, setting.defaultValue())) {
      throw malformed(declaration, "has a default that is not of its type");
    }
    return setting;
  }

  /** Returns the values of a setting that has a list of them, or else none. */
  public static List<String> choices(DeclaredSetting setting) {
    return setting.type().contains("|") ? List.of(setting.type().split("\\|", -1)) : List.of();
  }

  /** Refuses a value, keyed {@code ID.NAME}, that is not of the type that the provider declares. */
  public static void check(ProviderInfo provider, Map<String, String> given) {
    for (DeclaredSetting setting : provider.settings()) {
      String key = key(provider, setting);
      String value = given.get(key);
      if (value != null && !allows(setting, value)) {
        List<String> choices = choices(setting);
        throw new InputException(
            "",
            key,
            choices.isEmpty()
                ? Suggestions.quote(value) + " is not a " + setting.type()
                : Suggestions.unknown("value", value, choices));
      }
    }
  }

  /** Returns the name by which users give a setting. */
  public static String key(ProviderInfo provider, DeclaredSetting setting) {
    return provider.id() + "." + setting.name();
  }

  /** Returns a setting's type, default and description on one line. */
  public static String describe(DeclaredSetting setting) {
    return setting.description()
        + " ("
        + setting.type()
        + "; default: "
        + setting.defaultValue()
        + ")";
  }

  private static boolean allows(DeclaredSetting setting, String value) {
    Matcher numeric = NUMERIC_TYPE.matcher(setting.type());
    if (!numeric.matches()) {
      return setting.type().equals("text") || choices(setting).contains(value);
    }
    if (!value.matches(numeric.group(1) == null ? DECIMAL : "-?\\d{1,18}")) {
      return false;
    }
    double number = Double.parseDouble(value);
    return numeric.group(2) == null
        ? Double.isFinite(number)
        : number >= Double.parseDouble(numeric.group(2))
            && number <= Double.parseDouble(numeric.group(3));
  }

  private static IllegalArgumentException malformed(String declaration, String cause) {
    return new IllegalArgumentException(
        "its setting " + Suggestions.quote(declaration) + " " + cause);
  }
}
