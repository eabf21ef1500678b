package transit.study.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import transit.api.Comparison;
import transit.support.command.OutputOptions;
import transit.support.command.Session;
import transit.support.text.Decimals;

/** Results as lines for a terminal, and as the figures from which formats draw charts. */
public record Summary(List<String> lines, Comparison figures) {
  /** Prints it, writes it to files, makes it the shell's result, and returns the exit code. */
  public int deliver(Session session, boolean json, List<Path> files) {
    if (json) {
      session.console().verbatim(session.json(figures));
    } else {
      session.console().print(lines);
    }
    session.result(figures);
    return OutputOptions.write(
        session, figures, files, session.context(1), session.console()::error);
  }

  /** Returns a panel with one series, a value for each item. */
  public static <T> Comparison.Panel panel(
      String title,
      String unit,
      List<T> items,
      Function<T, String> name,
      ToDoubleFunction<T> value) {
    return new Comparison.Panel(
        title, unit, items.stream().map(name).toList(), List.of(series(title, items, value)));
  }

  /** Returns a series with a value for each item; one that is not finite counts as missing. */
  public static <T> Comparison.Series series(
      String name, List<T> items, ToDoubleFunction<T> value) {
    return new Comparison.Series(
        name,
        items.stream()
            .map(value::applyAsDouble)
            .map(figure -> Double.isFinite(figure) ? figure : Double.NaN)
            .toList());
  }

  /** Returns a table's cell with so many decimal places. */
  public static String fixed(double value, int places) {
    return Double.isNaN(value) ? "-" : Decimals.fixed(value, places);
  }

  /** Returns a table's cell with so many significant digits. */
  public static String significant(double value, int digits) {
    return Double.isNaN(value) ? "-" : Decimals.significant(value, digits);
  }

  /** Returns a table's cell for an error, of which only the size matters. */
  public static String scientific(double value) {
    return Double.isNaN(value) || value == 0
        ? fixed(value, 0)
        : String.format(Locale.ROOT, "%.1e", value);
  }

  /** Returns how far an exposure is above another, in percent. */
  public static double percentAbove(double exposure, double least) {
    return exposure == least ? 0 : 100 * (exposure - least) / least;
  }
}
