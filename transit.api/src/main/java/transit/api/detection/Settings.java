package transit.api.detection;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.osgi.annotation.versioning.ProviderType;
import transit.api.InputException;
import transit.api.Unit;
import transit.api.format.Table;

/**
 * The keys of one model in a scenario. Numbers come back finite and in the unit asked for. A
 * missing or bad value throws {@link transit.api.InputException} with its place. Valid only during
 * {@link DetectionProvider#create}.
 */
@ProviderType
public interface Settings {
  /** The scenario's speeds in km/h, rising. A model is asked about no other speed. */
  double[] speeds();

  /** Whether positions are longitudes and latitudes, and not km on a plane. */
  default boolean geographic() {
    return false;
  }

  /** Returns whether the key is given. */
  boolean has(String key);

  /** Returns a number. */
  double number(String key, Unit unit);

  /** Returns a number, or the fallback if the key is not given. */
  double number(String key, Unit unit, double fallback);

  /** Returns a list of numbers. */
  double[] numbers(String key, Unit unit);

  /** Returns a setting that is one number or an object keyed by speed, as a function of speed. */
  DoubleUnaryOperator numberBySpeed(String key, Unit unit);

  /** Returns a setting that is one list or an object keyed by speed, as a function of speed. */
  DoubleFunction<double[]> numbersBySpeed(String key, Unit unit);

  /** Returns a string. */
  String text(String key);

  /** Returns a setting that is one string or an object keyed by speed, as a function of speed. */
  DoubleFunction<String> textBySpeed(String key);

  /** Returns one of some words, or the first of them if the key is not given. */
  String choice(String key, String... choices);

  /** Returns the settings in a nested object. */
  Settings group(String key);

  /** Returns the table in the file that the key names. */
  Table table(String key);

  /**
   * Returns the grid in the file that the key names, in any installed format. The keys {@code
   * variable} and {@code crs} beside it, if given, choose among the file's grids and replace its
   * coordinate system; so put each grid in a {@link #group} if there are several.
   */
  default Raster grid(String key) {
    throw error(key, "no grids can be read here");
  }

  /** As {@link #grid}, where the file or the {@code variable} may be an object keyed by speed. */
  default DoubleFunction<Raster> gridBySpeed(String key) {
    Raster grid = grid(key);
    return speed -> grid;
  }

  /**
   * As {@link #grid}, for heights or depths, which come back in metres upwards. The keys {@code
   * unit} and {@code positive} beside it replace what the file says of them.
   */
  default Raster heights(String key) {
    return grid(key);
  }

  /** Returns an error, to throw, at a key or an element such as {@code range[2]}. */
  InputException error(String key, String cause);

  /** Tells the user what was inferred or fitted. */
  void note(String note);

  /** Tells the user that the value of a key may be a mistake. */
  default void warn(String key, String warning) {
    note(key + ": " + warning);
  }
}
