package transit.formats.currents;

import java.time.Instant;
import java.util.Arrays;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import transit.api.InputException;
import transit.api.Unit;
import transit.formats.netcdf.NetCdfFile;
import transit.formats.netcdf.NetCdfVariable;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/**
 * A time axis, by section 4.4 of the CF conventions, to the nearest second.
 *
 * @param hours from the epoch
 * @param epoch the first time; empty if the axis has no date, and so counts from the departure
 */
record CfTimes(NodeAxis hours, Optional<Instant> epoch) {
  static final CfTimes STEADY = new CfTimes(NodeAxis.STEADY, Optional.empty());

  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{1,4})-(\\d\\d?)-(\\d\\d?)(?:[T ]+(\\d\\d?)(?::(\\d\\d?)(?::(\\d\\d?(?:\\.\\d*)?))?)?)?"
              + " *(?:Z|UTC|GMT)? *(?:([+-]|(?<= ))(\\d\\d?)(?::?(\\d\\d))?)?");

  /** Some thirty thousand years: more is damage. */
  private static final double MOST_SECONDS = 1e12;

  /** Returns the variable that gives the times along a dimension. */
  static Optional<NetCdfVariable> along(NetCdfFile file, NetCdfVariable.Dimension dimension) {
    return Stream.concat(file.coordinates(dimension).stream(), file.variables().stream())
        .filter(one -> one.type().isPresent() && one.dimensions().equals(List.of(dimension)))
        .filter(one -> one.text("units").contains(" since ") || one.name().equalsIgnoreCase("time"))
        .findFirst();
  }

  static CfTimes read(NetCdfFile file, NetCdfVariable axis) {
    String[] units = axis.text("units").split(" +since +", 2);
    double secondsEach =
        3600 * Units.factor(units[0], Unit.HOURS).orElseThrow(() -> unknown(file, axis));
    double[] values = CfCoordinates.values(file, axis);
    double start = units.length == 2 ? epochSeconds(file, axis, units[1]) : 0;
    double[] seconds =
        Arrays.stream(values).map(value -> Math.rint(start + value * secondsEach)).toArray();
    for (int i = 0; i < seconds.length; i++) {
      if (Math.abs(seconds[i]) > MOST_SECONDS || (i > 0 && seconds[i] <= seconds[i - 1])) {
        throw CfCoordinates.error(
            file, axis, "its times must be real and rise, and time " + (i + 1) + " does not");
      }
    }
    double first = units.length == 2 ? seconds[0] : 0;
    return new CfTimes(
        new NodeAxis(Arrays.stream(seconds).map(time -> (time - first) / 3600).toArray()),
        units.length == 2 ? Optional.of(Instant.ofEpochSecond((long) first)) : Optional.empty());
  }

  // Only the old calendar class is Julian before 1582, as CF's standard calendar is.
  @SuppressWarnings("JavaUtilDate")
  private static double epochSeconds(NetCdfFile file, NetCdfVariable axis, String text) {
    GregorianCalendar calendar = new GregorianCalendar(TimeZone.getTimeZone("UTC"), Locale.ROOT);
    String kind = axis.text("calendar").toLowerCase(Locale.ROOT);
    if (kind.equals("proleptic_gregorian")) {
      calendar.setGregorianChange(new Date(Long.MIN_VALUE));
    } else if (!kind.matches("|standard|gregorian")) {
      throw CfCoordinates.error(
          file,
          axis,
          "its calendar is " + Suggestions.quote(kind) + ", and only the Gregorian is read");
    }
    Matcher date = DATE.matcher(text);
    if (!date.matches()) {
      throw unknown(file, axis);
    }
    calendar.clear();
    calendar.setLenient(false);
    calendar.set(
        (int) part(date, 1),
        (int) part(date, 2) - 1,
        (int) part(date, 3),
        (int) part(date, 4),
        (int) part(date, 5));
    double zone = ("-".equals(date.group(7)) ? -60 : 60) * (60 * part(date, 8) + part(date, 9));
    try {
      return calendar.getTimeInMillis() / 1000.0 + part(date, 6) - zone;
    } catch (IllegalArgumentException noSuchDate) {
      throw unknown(file, axis);
    }
  }

  private static double part(Matcher date, int group) {
    return date.group(group) == null ? 0 : Double.parseDouble(date.group(group));
  }

  private static InputException unknown(NetCdfFile file, NetCdfVariable axis) {
    return CfCoordinates.error(
        file,
        axis,
        "its units are "
            + Suggestions.quote(axis.text("units"))
            + ", not such as \"hours since 2024-06-30 12:00\"");
  }
}
