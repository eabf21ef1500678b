package transit.report.scene;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import transit.api.Context;
import transit.api.Plan;
import transit.api.Planner;
import transit.api.ProviderKind;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.problem.Problems;
import transit.support.geometry.Sight;
import transit.support.motion.SensorMotion;

/**
 * A plan on the map.
 *
 * @param network the route that the network stage found, if it gave one
 * @param exposure absent without a route or without the detection models
 * @param discrepancy says so if the models, or their files, are no longer those of the plan
 */
public record MappedPlan(
    Plan plan,
    List<MappedLeg> legs,
    List<Coordinate[]> network,
    List<Coordinate[]> alternatives,
    Optional<MappedExposure> exposure,
    Optional<String> discrepancy) {
  /** Well above the error of the audit, as a part of the exposure. */
  private static final double MISMATCH = 1e-4;

  private static final int MOST_PASSES = 4;

  /** Maps a plan, and if asked checks that the installed models still give its exposure. */
  static MappedPlan of(Plan plan, Scene scene, boolean check, Planner planner, Problems problems) {
    MapProjection projection = scene.projection();
    List<MappedLeg> legs = MappedLeg.of(plan, scene);
    Optional<MappedExposure> exposure = Optional.empty();
    Optional<String> discrepancy = Optional.empty();
    if (scene.field().isPresent() && plan.time() > 0) {
      Scenario open = Sight.only(plan.scenario());
      Plan now =
          check || plan.shares().isEmpty()
              ? planner.evaluate(open, plan.route(), Context.quiet())
              : plan;
      double[] profile = problems.probabilitiesAlong(open, plan.route(), Context.quiet());
      exposure =
          Optional.of(
              new MappedExposure(scene, legs, plan.shares().isEmpty() ? now : plan, profile));
      discrepancy = discrepancy(plan, now, scene.quantities());
    }
    // The ways tried would be taken for the earlier route.
    boolean overlaid = scene.overlay().isPresent();
    return new MappedPlan(
        plan,
        legs,
        lines(overlaid ? List.of() : networkRoute(plan).stream().toList(), projection),
        lines(overlaid ? List.of() : plan.alternatives(), projection),
        exposure,
        discrepancy);
  }

  /** The waypoints between the ends, in the order in which to number those that have room. */
  public List<MappedWaypoint> waypoints() {
    return MappedWaypoint.between(legs);
  }

  /** The closest approaches of the sensors that move and cost most. */
  public List<MappedExposure.Share> passes() {
    return shares().stream()
        .filter(share -> SensorMotion.moves(share.sensor().sensor()))
        .limit(MOST_PASSES)
        .toList();
  }

  /** The sensors' shares, costliest first; none without the exposure. */
  public List<MappedExposure.Share> shares() {
    return exposure.map(MappedExposure::shares).orElse(List.of());
  }

  private static Optional<String> discrepancy(Plan plan, Plan now, Quantities quantities) {
    if (Math.abs(now.exposure() - plan.exposure()) <= MISMATCH * plan.exposure()) {
      return Optional.empty();
    }
    return Optional.of(
        "The field is drawn from the models as they are now, which give this route an exposure of about "
            + quantities.time(now.exposure())
            + ", not the plan's "
            + quantities.time(plan.exposure())
            + ".");
  }

  private static Optional<Route> networkRoute(Plan plan) {
    return plan.stages().stream()
        .filter(stage -> stage.kind().equals(Optional.of(ProviderKind.CSPP)))
        .flatMap(stage -> stage.route().stream())
        .findFirst();
  }

  static List<Coordinate[]> lines(List<Route> routes, MapProjection projection) {
    return routes.stream()
        .map(route -> Lines.through(route.waypoints(), projection::leg))
        .filter(line -> line.length > 1)
        .toList();
  }
}
