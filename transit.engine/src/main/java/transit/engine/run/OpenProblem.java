package transit.engine.run;

import java.util.Set;
import java.util.function.Function;
import transit.api.Feature;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.problem.Field;
import transit.api.problem.LegCosts;
import transit.api.problem.Problem;
import transit.api.problem.Space;
import transit.engine.field.SearchField;
import transit.support.speeds.Speeds;

/** A {@link PreparedScenario} as providers see it. */
record OpenProblem(
    Scenario scenario,
    Point start,
    Point goal,
    Speeds allowed,
    Set<Feature> features,
    Space space,
    Field field,
    LegCosts legCosts,
    Function<Field, Problem> onField)
    implements Problem {
  @Override
  public double[] speeds() {
    return allowed.toArray();
  }

  @Override
  public Problem withShadowRamp(double km) {
    return field instanceof SearchField searched && searched.shadowRampKm() > 0
        ? onField.apply(searched.withShadowRamp(km))
        : this;
  }
}
