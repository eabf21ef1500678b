package transit.network.timed;

import java.util.Arrays;

/** Even times from 0 to a horizon, between which a table is linear. One alone stands for all. */
record TimeSlices(int count, double perHour) {
  static final TimeSlices STEADY = new TimeSlices(1, 0);

  static TimeSlices over(double hours, int intervals) {
    return new TimeSlices(intervals + 1, intervals / hours);
  }

  double[] times() {
    double[] times = new double[count];
    Arrays.setAll(times, slice -> slice == 0 ? 0 : slice / perHour);
    return times;
  }

  /** Returns the value at a time, from a table that holds the slices of each place together. */
  double at(float[] table, int place, double hours) {
    double position = hours * perHour;
    int slice = (int) position;
    if (slice >= count - 1 || position < 0) {
      return table[count * place + (position < 0 ? 0 : count - 1)];
    }
    int at = count * place + slice;
    return table[at] + (position - slice) * (table[at + 1] - table[at]);
  }
}
