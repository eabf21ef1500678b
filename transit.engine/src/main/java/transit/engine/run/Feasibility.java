package transit.engine.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.problem.Space;
import transit.engine.audit.Auditor;
import transit.engine.field.TravelTimes;
import transit.engine.surface.Surface;
import transit.support.current.Water;
import transit.support.text.DisplayUnit;
import transit.support.text.Figures;

/** What can be said of a scenario before any provider runs. */
final class Feasibility {
  private Feasibility() {}

  /** Returns the proven reason that no route exists, if there is one. */
  static Optional<String> disproof(PreparedScenario prepared) {
    Scenario scenario = prepared.scenario();
    Optional<String> blockage = prepared.geography().blockage();
    if (blockage.isPresent() || isAlreadyThere(prepared)) {
      return blockage;
    }
    double againstCurrent = FoulCurrent.leastHours(scenario);
    if (againstCurrent > scenario.timeLimit() * (1 + Auditor.ROUNDING)) {
      return Optional.of(outrun(scenario, againstCurrent));
    }
    TravelTimes times = prepared.travelTimes();
    int top = times.topSpeed();
    double reachKm = times.reachKm(scenario.timeLimit(), top) * (1 + Auditor.ROUNDING);
    double directKm = prepared.geography().surface().distance(scenario.start(), scenario.goal());
    if (directKm > reachKm || shortestKm(prepared).orElse(Double.POSITIVE_INFINITY) > reachKm) {
      double leastKm = prepared.geography().leastDistanceKm();
      if (leastKm > reachKm && Water.of(scenario).isPresent()) {
        return Optional.of(outrun(scenario, times.leastHours(leastKm, top)));
      }
      if (leastKm > reachKm) {
        Figures figures = new Figures(scenario);
        return Optional.of(
            "no route meets the time limit of "
                + figures.times().text(scenario.timeLimit(), 12)
                + ": the least possible time is "
                + roundedUp(figures.times().convert(times.leastHours(leastKm, top)))
                + " "
                + figures.times().symbol()
                + " ("
                + figures.lengths().text(leastKm, 6)
                + " at "
                + figures.speeds().text(times.reachKm(1, top), 6)
                + ")");
      }
    }
    if (scenario.minLegTime() > scenario.timeLimit()) {
      return Optional.of(
          "no route exists: one leg must take "
              + new Figures(scenario).times().text(scenario.minLegTime(), 12)
              + ", which is more than the time limit");
    }
    return Optional.empty();
  }

  /**
   * What the current does after the time limit is unknown, so a longer limit is not promised to do.
   */
  private static String outrun(Scenario scenario, double leastHours) {
    DisplayUnit times = new Figures(scenario).times();
    return "no route meets the time limit of "
        + times.text(scenario.timeLimit(), 12)
        + (Double.isFinite(leastHours)
            ? ": in this current the voyage takes at least " + times.text(leastHours, 5)
            : ": the current sets away from the goal faster than the vessel can sail");
  }

  static boolean isAlreadyThere(PreparedScenario prepared) {
    Scenario scenario = prepared.scenario();
    return prepared.geography().surface().distance(scenario.start(), scenario.goal()) == 0;
  }

  /** Returns the true length of the shortest navigable way, if one was found. */
  static OptionalDouble shortestKm(PreparedScenario prepared) {
    Space space = prepared.geography().space();
    List<Point> way = space.shortestWay();
    if (way.isEmpty()) {
      return OptionalDouble.empty();
    }
    Surface surface = prepared.geography().surface();
    Point from = prepared.scenario().start();
    double km = 0;
    for (int i = 1; i < way.size(); i++) {
      Point to = i == way.size() - 1 ? prepared.scenario().goal() : space.toPosition(way.get(i));
      km += surface.distance(from, to);
      from = to;
    }
    return OptionalDouble.of(km);
  }

  /** Rounds up, so that the time in the message will do as a limit. */
  private static String roundedUp(double time) {
    MathContext sevenDigits = new MathContext(7, RoundingMode.CEILING);
    BigDecimal rounded =
        BigDecimal.valueOf(time * (1 - Auditor.ROUNDING / 2))
            .round(sevenDigits)
            .stripTrailingZeros();
    return rounded.setScale(Math.max(3, rounded.scale())).toPlainString();
  }
}
