package transit.engine.run;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import transit.api.Context;
import transit.api.Feature;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.detection.Dependence;
import transit.api.problem.Field;
import transit.api.problem.LegCosts;
import transit.api.problem.Problem;
import transit.api.problem.Space;
import transit.engine.audit.Auditor;
import transit.engine.audit.ExposureIntegral;
import transit.engine.field.SearchCosts;
import transit.engine.field.SearchField;
import transit.engine.field.TimedCosts;
import transit.engine.field.TravelTimes;
import transit.engine.freespace.CurrentCoverage;
import transit.engine.freespace.Geography;
import transit.engine.freespace.OpaqueAreas;
import transit.engine.model.CheckedModel;
import transit.engine.model.Models;
import transit.engine.model.Plausibility;
import transit.support.current.FairCurrent;
import transit.support.current.Water;

/** A scenario made ready: its models, its geography and the means to audit a route. */
public record PreparedScenario(
    Scenario scenario, Models models, Geography geography, ExposureIntegral integral) {
  public static PreparedScenario of(Models models, Context context) {
    Geography geography = Geography.of(models.scenario(), context);
    Plausibility.warn(models, geography.surface(), context);
    return new PreparedScenario(
        geography.scenario(), models, geography, new ExposureIntegral(models, geography));
  }

  /** Returns what a scenario needs of its providers. */
  static Set<Feature> features(Models models) {
    Scenario scenario = models.scenario();
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    if (!scenario.noGo().isEmpty() || CurrentCoverage.noGo(scenario).isPresent()) {
      features.add(Feature.NO_GO_AREAS);
    }
    if (scenario.geographic()) {
      features.add(Feature.EARTH);
    }
    boolean anyOpaque = OpaqueAreas.areIn(scenario);
    for (Sensor sensor : models.detectors()) {
      CheckedModel model = models.of(sensor);
      if (model.dependsOn(Dependence.BEARING)
          || model.dependsOn(Dependence.RELATIVE_BEARING)
          || model.dependsOn(Dependence.ASPECT)) {
        features.add(Feature.DIRECTIONAL_MODELS);
      }
      if (model.vision().isLimited(anyOpaque)) {
        features.add(Feature.SHADOWS);
      }
    }
    if (Water.of(scenario).isPresent()) {
      features.add(Feature.CURRENTS);
    }
    if (models.costsVaryInTime()) {
      features.add(Feature.TIME_VARYING);
      // Where nothing changes, waiting gains nothing.
      if (scenario.speeds().contains(0.0)) {
        features.add(Feature.HOLDING);
      }
    }
    if (scenario.maxLegs().isPresent()) {
      features.add(Feature.MAX_LEGS);
    }
    if (scenario.minLegTime() > 0) {
      features.add(Feature.MIN_LEG_TIME);
    }
    return Collections.unmodifiableSet(features);
  }

  public Auditor auditor() {
    return new Auditor(scenario, geography, integral);
  }

  /** How long sailing takes. Unlike {@link #problem}, it builds no field. */
  public TravelTimes travelTimes() {
    return new TravelTimes(models.speeds().toArray(), FairCurrent.most(scenario));
  }

  /** Builds the search field, and returns the problem. */
  public Problem problem() {
    return problem(new SearchField(models.sensors(), models.speeds().toArray(), geography));
  }

  Problem problem(Field field) {
    Space space = geography.space();
    Set<Feature> features = features(models);
    boolean symmetric = !models.dependOn(Dependence.ASPECT) && !features.contains(Feature.CURRENTS);
    LegCosts costs =
        field instanceof SearchField searched && searched.hasMotion()
            ? new TimedCosts(travelTimes(), space, searched, symmetric && !models.costsVaryInTime())
            : new SearchCosts(travelTimes(), space, field, symmetric);
    return new OpenProblem(
        scenario,
        space.toChart(scenario.start()),
        space.toChart(scenario.goal()),
        models.speeds(),
        features,
        space,
        field,
        costs,
        this::problem);
  }

  /** Returns the same scenario under a time limit that is no longer than this one's. */
  PreparedScenario withLimit(double hours) {
    return new PreparedScenario(
        scenario.toBuilder().timeLimit(hours).build(), models, geography, integral);
  }
}
