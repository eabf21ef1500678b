package transit.formats.tracks;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import transit.api.Unit;
import transit.formats.json.Json;
import transit.formats.text.Dates;

/** Turns a scenario's times, which may be dates, into hours from its departure. */
public record ScenarioClock(Optional<Instant> departure) {
  /** No quantity has three groups of digits with these between them, or a month and a year. */
  private static final Pattern DATE =
      Pattern.compile("\\d[-/.]\\d+[-/.]\\d|\\p{Alpha}{3}.*\\d{4}|\\d{8}T|\\d-\\p{Alpha}{3}-\\d");

  /** Returns whether a time is given as a date. */
  public static boolean isDate(Json time) {
    return time.isText() && DATE.matcher(time.text()).find();
  }

  /** Returns a time; a day with no time of day stands for its beginning. */
  public double hours(Json time) {
    return isDate(time) ? hours(span(time).first()) : time.number(Unit.HOURS);
  }

  /** Returns a time at which something ends; a day with no time of day counts whole. */
  public double endHours(Json time) {
    if (!isDate(time)) {
      return time.number(Unit.HOURS);
    }
    Dates.Span span = span(time);
    return hours(span.first().equals(span.last()) ? span.last() : span.last().plusNanos(1));
  }

  /** Returns the hours from the departure, which there must be, to a moment. */
  public double hours(Instant moment) {
    Duration since = Duration.between(departure.orElseThrow(), moment);
    return (since.getSeconds() + since.getNano() / 1e9) / 3600;
  }

  private Dates.Span span(Json time) {
    Dates.Span span = time.parsed(() -> Dates.parse(time.text()));
    if (departure.isEmpty()) {
      throw time.error("a date needs the scenario's \"departure\"; give one, or hours from it");
    }
    return span;
  }
}
