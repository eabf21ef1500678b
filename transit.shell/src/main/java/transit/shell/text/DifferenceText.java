package transit.shell.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import transit.api.Difference;
import transit.api.Plan;
import transit.api.Point;
import transit.api.ProviderKind;
import transit.api.Stage;
import transit.support.geometry.Angles;
import transit.support.geometry.Segment;
import transit.support.text.Figures;
import transit.support.text.TextTable;

/** Two plans as text: what changed in the scenario, in the figures and in the route. */
public final class DifferenceText {
  /** On a sphere of the Earth's mean radius, which serves for three digits. */
  private static final double KM_PER_DEGREE = 111.195;

  /** How many points of a leg are tried for the one that lies farthest from the other route. */
  private static final int SAMPLES_PER_LEG = 16;

  /** Routes that part by less than this share of their length are the same. */
  private static final double SAME_ROUTE = 1e-5;

  private final Plan before;
  private final Plan after;
  private final Figures figures;
  private final TextTable table = new TextTable("lrrrr");

  private record Parting(Point at, double km) {}

  private DifferenceText(Difference difference) {
    before = difference.before();
    after = difference.after();
    figures = new Figures(after.scenario());
  }

  public static List<String> report(Difference difference) {
    DifferenceText text = new DifferenceText(difference);
    List<String> lines = new ArrayList<>(ScenarioText.changes(difference.changes()));
    String was = providers(difference.before());
    String now = providers(difference.after());
    if (!was.equals(now) && !was.isEmpty() && !now.isEmpty()) {
      lines.add("providers: from " + was + " to " + now);
    }
    lines.add("");
    lines.addAll(text.figures());
    lines.add("");
    lines.addAll(text.route());
    return lines;
  }

  private static String providers(Plan plan) {
    return plan.stages().stream()
        .filter(stage -> stage.kind().filter(kind -> kind != ProviderKind.BOUND).isPresent())
        .map(Stage::provider)
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private List<String> figures() {
    table.row("", "Before", "After", "Change");
    measure("Exposure", Plan::exposure, figures::time);
    compare(
        "Detection",
        plan ->
            plan.detectionChance().isPresent()
                ? Figures.chance(plan.detectionChance().getAsDouble())
                : "");
    measure("Time", Plan::time, figures::time);
    if (Stream.of(before, after).anyMatch(plan -> PlanText.heldHours(plan) > 0)) {
      measure("Holding", PlanText::heldHours, figures::time);
    }
    measure("Distance", Plan::distance, figures.lengths()::text);
    compare("Legs", plan -> Integer.toString(plan.legs().size()));
    compare("Proven gap", PlanText::gap);
    return table.lines();
  }

  private void measure(String name, ToDoubleFunction<Plan> figure, DoubleFunction<String> text) {
    List<String> row = row(name, plan -> text.apply(figure.applyAsDouble(plan)));
    if (hasRoute(before) && hasRoute(after)) {
      double was = figure.applyAsDouble(before);
      double change = figure.applyAsDouble(after) - was;
      String sign = change < 0 ? "-" : "+";
      row.addAll(
          row.get(1).equals(row.get(2))
              ? List.of("none")
              : List.of(
                  sign + text.apply(Math.abs(change)),
                  was > 0 ? sign + Figures.percent(Math.abs(change) / was) : ""));
    }
    table.row(row);
  }

  private void compare(String name, Function<Plan, String> cell) {
    if (Stream.of(before, after).anyMatch(plan -> hasRoute(plan) && !cell.apply(plan).isEmpty())) {
      table.row(row(name, cell));
    }
  }

  private List<String> row(String name, Function<Plan, String> cell) {
    List<String> row = new ArrayList<>(List.of(name));
    Stream.of(before, after).forEach(plan -> row.add(hasRoute(plan) ? cell.apply(plan) : "-"));
    return row;
  }

  private static boolean hasRoute(Plan plan) {
    return plan.status() == Plan.Status.FOUND;
  }

  private List<String> route() {
    if (!hasRoute(before) || !hasRoute(after)) {
      return Stream.concat(absence("Before", before).stream(), absence("After", after).stream())
          .toList();
    }
    Parting widest =
        Stream.of(parting(after, before), parting(before, after))
            .max(Comparator.comparingDouble(Parting::km))
            .orElseThrow();
    return List.of(
        widest.km() <= SAME_ROUTE * after.distance()
            ? "The track is the same."
            : "The route moves by up to "
                + figures.lengths().text(widest.km(), 3)
                + ", near "
                + figures.position(widest.at())
                + ".");
  }

  private static Optional<String> absence(String when, Plan plan) {
    return hasRoute(plan)
        ? Optional.empty()
        : Optional.of(
            when + ": " + (plan.message().isEmpty() ? PlanText.summary(plan) : plan.message()));
  }

  /** Returns the point of one route that lies farthest from another: the Hausdorff distance. */
  private Parting parting(Plan plan, Plan other) {
    // On a plane a leg is straight, and its ends say all of it.
    List<Point> track =
        RouteSamples.along(other, other.scenario().geographic() ? SAMPLES_PER_LEG : 1);
    return RouteSamples.along(plan, SAMPLES_PER_LEG).stream()
        .map(at -> new Parting(at, kmTo(track, at)))
        .max(Comparator.comparingDouble(Parting::km))
        .orElseThrow();
  }

  /** Measures on a flat chart about the point itself, which is true where it matters: nearby. */
  private double kmTo(List<Point> track, Point at) {
    boolean geographic = after.scenario().geographic();
    double least = Double.POSITIVE_INFINITY;
    Point last = null;
    for (Point point : track) {
      Point next =
          geographic
              ? new Point(
                  Angles.signed(point.x() - at.x())
                      * KM_PER_DEGREE
                      * Math.cos(Math.toRadians((point.y() + at.y()) / 2)),
                  (point.y() - at.y()) * KM_PER_DEGREE)
              : new Point(point.x() - at.x(), point.y() - at.y());
      least = Math.min(least, Segment.distance(last == null ? next : last, next, new Point(0, 0)));
      last = next;
    }
    return least;
  }
}
