package transit.report.figure;

import java.util.List;
import java.util.stream.LongStream;
import transit.report.scene.Captions;
import transit.support.text.Decimals;

/**
 * A linear scale of values, with round ticks.
 *
 * @param unit the value that a label of 1 stands for
 */
record TickScale(double min, double max, double step, double unit) {
  /** Forgives rounding when a tick falls on an end. */
  private static final double ROUNDING = 1e-9;

  /** Returns the axis between two values, with at most about so many ticks. */
  static TickScale between(double min, double max, int ticks) {
    return between(min, max, ticks, 1);
  }

  /** The same, with ticks that are round in a unit. */
  static TickScale between(double min, double max, int ticks, double unit) {
    double span = max > min ? max - min : Math.max(1, Math.abs(min));
    return new TickScale(min, min + span, unit * roundUp(span / unit / ticks), unit);
  }

  /** Returns the least of 1, 2 and 5 times a power of ten that is no less than a value. */
  static double roundUp(double value) {
    double decade = Math.pow(10, Math.floor(Math.log10(value)));
    double digits = value / decade - ROUNDING;
    return decade * (digits <= 1 ? 1 : digits <= 2 ? 2 : digits <= 5 ? 5 : 10);
  }

  /** Returns the decimal places that the multiples of a round step need. */
  static int places(double step) {
    return (int) Math.max(0, Math.ceil(-Math.log10(step) - ROUNDING));
  }

  /** Returns this axis widened to end on ticks. */
  TickScale rounded() {
    return new TickScale(
        step * Math.floor(min / step + ROUNDING),
        step * Math.ceil(max / step - ROUNDING),
        step,
        unit);
  }

  List<Double> ticks() {
    return LongStream.rangeClosed(
            (long) Math.ceil(min / step - ROUNDING), (long) Math.floor(max / step + ROUNDING))
        .mapToObj(i -> i * step)
        .toList();
  }

  String label(double tick) {
    boolean tiny = Math.max(Math.abs(min), Math.abs(max)) < 1e-3 * unit;
    String digits =
        tiny ? Captions.number(tick / unit) : Decimals.fixed(tick / unit, places(step / unit));
    return digits.replaceFirst("^-", "−");
  }

  /** Returns how far along a value lies, from 0 to 1. */
  double part(double value) {
    return (value - min) / (max - min);
  }
}
