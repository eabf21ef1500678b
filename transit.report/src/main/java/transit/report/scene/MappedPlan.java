package transit.report.scene;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import transit.api.Plan;
import transit.api.ProviderKind;
import transit.api.Route;

/**
 * A plan on the map.
 *
 * @param network the route that the network stage found, if it gave one
 * @param exposure absent without a route or without the detection models
 */
public record MappedPlan(
    Plan plan,
    List<MappedLeg> stretches,
    List<Coordinate[]> network,
    List<Coordinate[]> alternatives,
    Optional<Exposure> exposure) {

  /** Well above the error of sampling, as a part of the exposure. */
  private static final double MISMATCH = 0.05;

  /** The same for the tails that are left out, as a probability. */
  private static final double NEGLIGIBLE = 2e-4;

  static MappedPlan of(Plan plan, Scene scene) {
    MapProjection projection = scene.projection();
    List<MappedLeg> stretches = MappedLeg.of(plan, projection, scene.speeds());
    return new MappedPlan(
        plan,
        stretches,
        lines(networkRoute(plan).stream().toList(), projection),
        lines(plan.alternatives(), projection),
        scene.field().filter(f -> plan.distance() > 0).map(f -> new Exposure(scene, f, stretches)));
  }

  /** Says so if the models, or their files, are no longer those that the plan was made with. */
  Optional<String> discrepancy() {
    double allowed = MISMATCH * plan.exposure() + NEGLIGIBLE * plan.time();
    return exposure
        .map(Exposure::hours)
        .filter(hours -> Math.abs(hours - plan.exposure()) > allowed)
        .map(
            hours ->
                "The field is drawn from the models as they are now, which give this route an exposure of about "
                    + Words.hours(hours)
                    + ", not the plan's "
                    + Words.hours(plan.exposure())
                    + ".");
  }

  private static Optional<Route> networkRoute(Plan plan) {
    return plan.stages().stream()
        .filter(stage -> stage.kind().equals(Optional.of(ProviderKind.CSPP)))
        .flatMap(stage -> stage.route().stream())
        .findFirst();
  }

  private static List<Coordinate[]> lines(List<Route> routes, MapProjection projection) {
    return routes.stream()
        .map(route -> Lines.through(route.waypoints(), projection::leg))
        .filter(line -> line.length > 1)
        .toList();
  }
}
