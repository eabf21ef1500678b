package transit.study.batch;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** Figures from several runs, without the missing ones. With none, every statistic is NaN. */
final class Sample {
  private final DescriptiveStatistics statistics;

  Sample(DoubleStream figures) {
    statistics =
        new DescriptiveStatistics(
            figures.filter(figure -> !Double.isNaN(figure)).sorted().toArray());
  }

  int size() {
    return Math.toIntExact(statistics.getN());
  }

  /** Commons Math's own mean corrects itself by differences, which turns an infinity into NaN. */
  double mean() {
    return statistics.getSum() / size();
  }

  double median() {
    return statistics.getPercentile(50);
  }

  double max() {
    return statistics.getMax();
  }
}
