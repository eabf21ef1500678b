package transit.study.batch;

import java.util.Locale;
import java.util.Set;

/** The columns of a study's file, in order. */
enum Column {
  FORMAT,
  STUDY,
  SEED,
  SCENARIO,
  PIPELINE,
  STATUS,
  EXPOSURE,
  TIME,
  TIME_LIMIT,
  LEGS,
  LOWER_BOUND,
  NETWORK_EXPOSURE,
  REFINE_OUTCOME,
  SWITCHES,
  ITERATIONS,
  CONSTRAINT_ERROR,
  REFINE_SECONDS,
  SECONDS,
  MESSAGE,
  VERSION,
  PROVIDERS,
  JAVA,
  RUNS,
  /** Last, and of a fixed length, so that a row that was cut short can always be told. */
  FINGERPRINT;

  /** The columns that hold a number or nothing. */
  static final Set<Column> NUMBERS =
      Set.of(
          SEED,
          EXPOSURE,
          TIME,
          TIME_LIMIT,
          LEGS,
          LOWER_BOUND,
          NETWORK_EXPOSURE,
          SWITCHES,
          ITERATIONS,
          CONSTRAINT_ERROR,
          REFINE_SECONDS,
          SECONDS,
          RUNS);

  String title() {
    return name().toLowerCase(Locale.ROOT);
  }
}
