package transit.formats.tracks;

import java.time.Instant;
import java.util.Optional;
import transit.api.Unit;
import transit.formats.json.Json;
import transit.support.text.Dates;

/** Turns a scenario's times, which may be dates, into hours from its departure. */
public record ScenarioClock(Optional<Instant> departure) {
  /** Returns whether a time is given as a date. */
  public static boolean isDate(Json time) {
    return time.isText() && Dates.isDate(time.text());
  }

  /** Returns a time; a day with no time of day stands for its beginning. */
  public double hours(Json time) {
    return isDate(time) ? hours(span(time).first()) : time.number(Unit.HOURS);
  }

  /** Returns a time at which something ends; a day with no time of day counts whole. */
  public double endHours(Json time) {
    return isDate(time) ? hours(span(time).end()) : time.number(Unit.HOURS);
  }

  /** Returns the hours from the departure, which there must be, to a moment. */
  public double hours(Instant moment) {
    return Dates.hoursBetween(departure.orElseThrow(), moment);
  }

  private Dates.Span span(Json time) {
    Dates.Span span = time.parsed(() -> Dates.parse(time.text()));
    if (departure.isEmpty()) {
      throw time.error("a date needs the scenario's \"departure\"; give one, or hours from it");
    }
    return span;
  }
}
