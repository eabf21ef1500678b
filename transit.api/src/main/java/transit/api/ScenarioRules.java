package transit.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What makes a scenario valid, whether it was read or built. */
final class ScenarioRules {
  // The limits are far above real use; they turn a runaway input into a message.
  private static final int MOST_SENSORS = 200_000;
  private static final int MOST_SPEEDS = 1000;

  /** Beyond this many km from the origin, rounding exceeds a millimetre. */
  private static final double FARTHEST_KM = 1e9;

  /** Speeds and times keep within this factor of 1, so that their products cannot overflow. */
  private static final double LARGEST = 1e15;

  private static final double ROUNDED_PERIOD = 1e-3;

  private final Scenario scenario;

  private ScenarioRules(Scenario scenario) {
    this.scenario = scenario;
  }

  static void check(Scenario scenario) {
    ScenarioRules rules = new ScenarioRules(scenario);
    rules.checkSpeeds();
    rules.checkLimits();
    rules.checkRegion();
    rules.checkEnd("start", scenario.start());
    rules.checkEnd("goal", scenario.goal());
    rules.checkSensors();
    for (int i = 0; i < scenario.noGo().size(); i++) {
      rules.checkArea("noGo[" + i + "]", scenario.noGo().get(i));
    }
  }

  private void checkSpeeds() {
    List<Double> speeds = scenario.speeds();
    if (speeds.isEmpty()) {
      throw error("speeds", "give at least one speed");
    }
    if (speeds.equals(List.of(0.0))) {
      throw error("speeds", "0 is holding position; give a speed to move at too");
    }
    checkCount("speeds", speeds.size(), MOST_SPEEDS);
    for (int i = 0; i < speeds.size(); i++) {
      if (!speeds.get(i).equals(0.0)) {
        checkPositive("speeds[" + i + "]", speeds.get(i), "a speed", "km/h");
      }
      if (speeds.indexOf(speeds.get(i)) < i) {
        throw error(
            "speeds[" + i + "]", "the speed " + show(speeds.get(i)) + " km/h is given twice");
      }
    }
  }

  private void checkLimits() {
    checkPositive("timeLimit", scenario.timeLimit(), "the time limit", "h");
    if (scenario.maxLegs().orElse(1) < 1) {
      throw error("maxLegs", "must be at least 1, not " + scenario.maxLegs().getAsInt());
    }
    checkNotNegative("minLegTime", scenario.minLegTime());
    checkNotNegative("snapEnds", scenario.snapEnds());
    checkNotNegative("delay", scenario.delay());
    scenario
        .lookInterval()
        .ifPresent(hours -> checkPositive("lookInterval", hours, "the time between looks", "h"));
  }

  private void checkRegion() {
    if (scenario.region().isEmpty()) {
      if (!scenario.geographic()) {
        throw error(
            "region",
            "a scenario on a plane needs a region, {\"min\": [x, y], \"max\": [x, y]};"
                + " one in longitude and latitude needs \"crs\": \"EPSG:4326\"");
      }
      return;
    }
    Region region = scenario.region().get();
    checkPosition("region.min", region.min());
    checkPosition("region.max", region.max());
    if (!(width(region) > 0 && region.max().y() > region.min().y())) {
      throw error(
          "region",
          "min " + show(region.min()) + " must be south and west of max " + show(region.max()));
    }
  }

  private void checkEnd(String place, Point point) {
    checkPosition(place, point);
    Optional<Region> region = scenario.region();
    if (region.isPresent() && !contains(region.get(), point)) {
      throw error(
          place,
          show(point)
              + " is outside the region, which runs from "
              + show(region.get().min())
              + " to "
              + show(region.get().max())
              + (scenario.geographic() ? " in [longitude, latitude]" : ""));
    }
  }

  private void checkSensors() {
    checkCount("sensors", scenario.sensors().size(), MOST_SENSORS);
    Set<String> models = scenario.models().keySet();
    for (int i = 0; i < scenario.sensors().size(); i++) {
      Sensor sensor = scenario.sensors().get(i);
      if (!valid(sensor.at())) {
        throw badPosition("sensors[" + i + "].at", sensor.at());
      }
      if (!models.contains(sensor.model())) {
        throw unknownModel("sensors[" + i + "].model", sensor.model());
      }
      if (!(Math.abs(sensor.facing().orElse(0)) <= 360)) {
        throw error(
            "sensors[" + i + "].facing",
            "must be compass degrees, not " + show(sensor.facing().orElse(0)));
      }
      if (!sensor.track().isEmpty() || !sensor.active().isEmpty() || sensor.period().isPresent()) {
        checkTimes("sensors[" + i + "]", sensor);
      }
    }
    List<String> background = scenario.background();
    for (int i = 0; i < background.size(); i++) {
      if (!models.contains(background.get(i))) {
        throw unknownModel("background[" + i + "]", background.get(i));
      }
      if (background.indexOf(background.get(i)) < i) {
        throw error(
            "background[" + i + "]", "the model \"" + background.get(i) + "\" is given twice");
      }
    }
  }

  private InputException unknownModel(String place, String name) {
    Set<String> models = scenario.models().keySet();
    return error(
        place,
        "unknown model \""
            + name
            + "\"; "
            + (models.isEmpty() ? "there are none" : "valid: " + String.join(", ", models)));
  }

  private void checkTimes(String place, Sensor sensor) {
    if (sensor.period().isPresent()) {
      checkPositive(place + ".period", sensor.period().getAsDouble(), "the period", "h");
      if (sensor.track().isEmpty() && sensor.active().isEmpty()) {
        throw error(place + ".period", "there is no \"track\" or \"active\" to repeat");
      }
    }
    for (int i = 0; i < sensor.track().size(); i++) {
      Sensor.Fix fix = sensor.track().get(i);
      String at = place + ".track[" + i + "]";
      checkPosition(at + ".at", fix.at());
      checkTime(at + ".time", fix.time(), sensor);
      if (i > 0 && fix.time() <= sensor.track().get(i - 1).time()) {
        throw error(at + ".time", show(fix.time()) + " h is not later than the fix before it");
      }
    }
    for (int i = 0; i < sensor.active().size(); i++) {
      Sensor.Interval interval = sensor.active().get(i);
      String at = place + ".active[" + i + "]";
      checkTime(at, interval.from(), sensor);
      checkTime(at, interval.to(), sensor);
      if (interval.to() <= interval.from()) {
        throw error(at, "must end later than it begins, at " + show(interval.from()) + " h");
      }
    }
  }

  private void checkTime(String place, double hours, Sensor sensor) {
    if (!(Math.abs(hours) <= LARGEST)) {
      throw error(place, "must be within 1e15 h of the departure, not " + show(hours));
    }
    // A period written with fewer digits than the last fix may fall just short of it.
    double period = sensor.period().orElse(Double.NaN);
    if (period > 0 && (hours < 0 || hours > period * (1 + ROUNDED_PERIOD))) {
      throw error(
          place,
          show(hours)
              + " h would never come, since times repeat from 0 to the period of "
              + show(period)
              + " h");
    }
  }

  private void checkArea(String place, NoGoArea area) {
    checkNotNegative(place + ".margin", area.margin());
    for (Polygon polygon : area.polygons()) {
      checkRing(place + ".polygon", polygon.ring());
      for (List<Point> hole : polygon.holes()) {
        checkRing(place + ".holes", hole);
      }
    }
  }

  private void checkRing(String place, List<Point> ring) {
    if (ring.size() < 3) {
      throw error(place, "a ring needs at least three points");
    }
    for (Point point : ring) {
      // An edge may run past the antimeridian by a further half turn.
      if (!(scenario.geographic() ? within(point, 540, 90) : valid(point))) {
        throw badPosition(place, point);
      }
    }
  }

  private void checkPosition(String place, Point point) {
    if (!valid(point)) {
      throw badPosition(place, point);
    }
  }

  private boolean valid(Point point) {
    return scenario.geographic() ? within(point, 360, 90) : within(point, FARTHEST_KM, FARTHEST_KM);
  }

  private static boolean within(Point point, double x, double y) {
    return Math.abs(point.x()) <= x && Math.abs(point.y()) <= y;
  }

  private InputException badPosition(String place, Point point) {
    return error(
        place,
        show(point)
            + (scenario.geographic()
                ? " is not [longitude, latitude] in degrees"
                : " is not within " + show(FARTHEST_KM) + " km of the origin"));
  }

  private boolean contains(Region region, Point point) {
    double east = point.x() - region.min().x();
    if (scenario.geographic()) {
      east -= 360 * Math.floor(east / 360);
    }
    return east >= 0
        && east <= width(region)
        && point.y() >= region.min().y()
        && point.y() <= region.max().y();
  }

  private double width(Region region) {
    double width = region.max().x() - region.min().x();
    return scenario.geographic() && width < 0 ? width + 360 : width;
  }

  private void checkPositive(String place, double value, String what, String unit) {
    if (!(value > 0)) {
      throw error(place, what + " must be positive, not " + show(value) + " " + unit);
    }
    if (value < 1 / LARGEST || value > LARGEST) {
      throw error(place, what + " must be from 1e-15 to 1e15 " + unit + ", not " + show(value));
    }
  }

  private void checkNotNegative(String place, double value) {
    if (!(value >= 0 && value <= LARGEST)) {
      throw error(place, "must be from 0 to 1e15, not " + show(value));
    }
  }

  private void checkCount(String place, int count, int most) {
    if (count > most) {
      throw error(place, count + " " + place + " are over the limit of " + most);
    }
  }

  private InputException error(String place, String cause) {
    return scenario.origin().error(place, cause);
  }

  private static String show(Point point) {
    return "[" + show(point.x()) + ", " + show(point.y()) + "]";
  }

  private static String show(double value) {
    boolean modest = value == 0 || (Math.abs(value) >= 1 / LARGEST && Math.abs(value) <= LARGEST);
    return modest
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
