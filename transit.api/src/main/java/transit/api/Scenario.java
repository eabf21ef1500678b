package transit.api;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What to plan. Lengths are km, speeds km/h and times hours. Immutable. */
public final class Scenario {
  private final Point start;
  private final Point goal;
  private final List<Double> speeds;
  private final double timeLimit;
  private final String name;
  private final boolean geographic;
  private final @Nullable Region region;
  private final OptionalInt maxLegs;
  private final double minLegTime;
  private final double snapEnds;
  private final Map<String, ModelSpec> models;
  private final List<Sensor> sensors;
  private final List<String> background;
  private final List<NoGoArea> noGo;
  private final @Nullable Current current;
  private final double delay;
  private final OptionalDouble lookInterval;
  private final @Nullable Instant departure;
  private final List<String> notes;
  private final List<String> warnings;
  private final Map<Unit, String> units;
  private final Origin origin;

  private Scenario(Builder builder) {
    start = builder.start;
    goal = builder.goal;
    speeds = builder.speeds;
    timeLimit = builder.timeLimit;
    name = builder.name;
    geographic = builder.geographic;
    region = builder.region;
    maxLegs = builder.maxLegs;
    minLegTime = builder.minLegTime;
    snapEnds = builder.snapEnds;
    models = builder.models;
    sensors = builder.sensors;
    background = builder.background;
    noGo = builder.noGo;
    current = builder.current;
    delay = builder.delay;
    lookInterval = builder.lookInterval;
    departure = builder.departure;
    notes = builder.notes;
    warnings = builder.warnings;
    units = builder.units;
    origin = builder.origin;
  }

  public static Builder builder(Point start, Point goal, List<Double> speeds, double timeLimit) {
    return new Builder(start, goal, speeds, timeLimit);
  }

  /** Returns a builder that starts from these values. */
  public Builder toBuilder() {
    Builder builder = new Builder(start, goal, speeds, timeLimit);
    builder.name = name;
    builder.geographic = geographic;
    builder.region = region;
    builder.maxLegs = maxLegs;
    builder.minLegTime = minLegTime;
    builder.snapEnds = snapEnds;
    builder.models = models;
    builder.sensors = sensors;
    builder.background = background;
    builder.noGo = noGo;
    builder.current = current;
    builder.delay = delay;
    builder.lookInterval = lookInterval;
    builder.departure = departure;
    builder.notes = notes;
    builder.warnings = warnings;
    builder.units = units;
    builder.origin = origin;
    return builder;
  }

  /** Where the route begins. */
  public Point start() {
    return start;
  }

  /** Where the route ends. */
  public Point goal() {
    return goal;
  }

  /** The speeds that a leg may have, in km/h, in the order given. 0 allows holding position. */
  public List<Double> speeds() {
    return speeds;
  }

  /** The most that the route may take, in hours. */
  public double timeLimit() {
    return timeLimit;
  }

  /** The name, or an empty string. */
  public String name() {
    return name;
  }

  /** Whether positions are WGS 84 longitude (x) and latitude (y), not km on a plane. */
  public boolean geographic() {
    return geographic;
  }

  /** Where the route must stay. Only a geographic scenario may have none. */
  public Optional<Region> region() {
    return Optional.ofNullable(region);
  }

  /** The most legs that the route may have. */
  public OptionalInt maxLegs() {
    return maxLegs;
  }

  /** The least that a leg may take, in hours; 0 for no limit. */
  public double minLegTime() {
    return minLegTime;
  }

  /**
   * How far, in km, a start or goal in a no-go area may be moved to open water; 0 for not at all.
   */
  public double snapEnds() {
    return snapEnds;
  }

  /** The detection models by name. */
  public Map<String, ModelSpec> models() {
    return models;
  }

  /** The sensors, which detect independently. */
  public List<Sensor> sensors() {
    return sensors;
  }

  /** The names of the models that act everywhere, with no sensor. */
  public List<String> background() {
    return background;
  }

  /** The areas that a route may touch but not enter. */
  public List<NoGoArea> noGo() {
    return noGo;
  }

  /** How the water moves; empty if it is still. */
  public Optional<Current> current() {
    return Optional.ofNullable(current);
  }

  /** The time between independent looks, in hours. */
  public OptionalDouble lookInterval() {
    return lookInterval;
  }

  /** The moment from which hours count. The route begins {@link #delay} after it. */
  public Optional<Instant> departure() {
    return Optional.ofNullable(departure);
  }

  /**
   * The hours by which the route begins late, while tracks, schedules and currents keep their
   * times. The wait costs nothing, and the time limit and a plan's times count from its end.
   */
  public double delay() {
    return delay;
  }

  /** What the reader inferred from the files, for the user to confirm. */
  public List<String> notes() {
    return notes;
  }

  /** What the reader found in the files that may be a mistake. Each plan repeats these. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * The symbols of the units that the user typed, such as {@code kn} for {@link
   * Unit#KILOMETRES_PER_HOUR}, in which to answer. A quantity typed as bare numbers has none. They
   * change no value.
   */
  public Map<Unit, String> units() {
    return units;
  }

  /** Where the scenario came from, for messages and relative paths. */
  public Origin origin() {
    return origin;
  }

  @Override
  public String toString() {
    return (name.isEmpty() ? "" : name + ": ")
        + Digits.of(start)
        + " to "
        + Digits.of(goal)
        + " within "
        + Digits.of(timeLimit)
        + " h, "
        + Digits.count(sensors.size(), "sensor")
        + (noGo.isEmpty() ? "" : ", " + Digits.count(noGo.size(), "no-go area"));
  }

  /** Builds a {@link Scenario}. Not thread-safe. */
  public static final class Builder {
    private Point start;
    private Point goal;
    private List<Double> speeds;
    private double timeLimit;
    private String name = "";
    private boolean geographic;
    private @Nullable Region region;
    private OptionalInt maxLegs = OptionalInt.empty();
    private double minLegTime;
    private double snapEnds;
    private Map<String, ModelSpec> models = Map.of();
    private List<Sensor> sensors = List.of();
    private List<String> background = List.of();
    private List<NoGoArea> noGo = List.of();
    private @Nullable Current current;
    private double delay;
    private OptionalDouble lookInterval = OptionalDouble.empty();
    private @Nullable Instant departure;
    private List<String> notes = List.of();
    private List<String> warnings = List.of();
    private Map<Unit, String> units = Map.of();
    private Origin origin = Origin.none();

    private Builder(Point start, Point goal, List<Double> speeds, double timeLimit) {
      this.start = start;
      this.goal = goal;
      this.speeds = List.copyOf(speeds);
      this.timeLimit = timeLimit;
    }

    public Builder start(Point start) {
      this.start = start;
      return this;
    }

    public Builder goal(Point goal) {
      this.goal = goal;
      return this;
    }

    public Builder speeds(List<Double> speeds) {
      this.speeds = List.copyOf(speeds);
      return this;
    }

    public Builder timeLimit(double timeLimit) {
      this.timeLimit = timeLimit;
      return this;
    }

    public Builder name(String name) {
      this.name = name;
      return this;
    }

    public Builder geographic(boolean geographic) {
      this.geographic = geographic;
      return this;
    }

    public Builder region(Region region) {
      this.region = region;
      return this;
    }

    public Builder maxLegs(int maxLegs) {
      this.maxLegs = OptionalInt.of(maxLegs);
      return this;
    }

    /** Lifts the limit on the number of legs. */
    public Builder anyLegs() {
      this.maxLegs = OptionalInt.empty();
      return this;
    }

    public Builder minLegTime(double minLegTime) {
      this.minLegTime = minLegTime;
      return this;
    }

    public Builder snapEnds(double snapEnds) {
      this.snapEnds = snapEnds;
      return this;
    }

    public Builder models(Map<String, ModelSpec> models) {
      this.models = Collections.unmodifiableMap(new LinkedHashMap<>(models));
      return this;
    }

    public Builder sensors(List<Sensor> sensors) {
      this.sensors = List.copyOf(sensors);
      return this;
    }

    public Builder background(List<String> background) {
      this.background = List.copyOf(background);
      return this;
    }

    public Builder current(Current current) {
      this.current = current;
      return this;
    }

    /** Takes the current away. */
    public Builder stillWater() {
      current = null;
      return this;
    }

    public Builder delay(double delay) {
      this.delay = delay;
      return this;
    }

    public Builder noGo(List<NoGoArea> noGo) {
      this.noGo = List.copyOf(noGo);
      return this;
    }

    public Builder lookInterval(double lookInterval) {
      this.lookInterval = OptionalDouble.of(lookInterval);
      return this;
    }

    public Builder departure(Instant departure) {
      this.departure = departure;
      return this;
    }

    public Builder notes(List<String> notes) {
      this.notes = List.copyOf(notes);
      return this;
    }

    public Builder warnings(List<String> warnings) {
      this.warnings = List.copyOf(warnings);
      return this;
    }

    public Builder units(Map<Unit, String> units) {
      this.units = Map.copyOf(units);
      return this;
    }

    public Builder origin(Origin origin) {
      this.origin = origin;
      return this;
    }

    /** Returns the value, or throws {@link InputException} if it breaks a rule. */
    public Scenario build() {
      Scenario built = new Scenario(this);
      ScenarioRules.check(built);
      return built;
    }
  }
}
