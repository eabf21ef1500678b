package transit.shell.planning;

import java.nio.file.Path;
import java.util.Optional;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.Scenario;
import transit.api.format.Documents;
import transit.support.command.Input;
import transit.support.command.PipelineOptions;
import transit.support.command.Session;

/** An argument that may be a plan or a scenario, which is then planned if a plan is needed. */
record PlanSource(Scenario scenario, Optional<Plan> plan) {

  static PlanSource read(Input input, Session session, Context context) {
    if (input.object().orElse(null) instanceof Plan plan) {
      return of(plan);
    }
    try {
      return new PlanSource(input.read(Scenario.class, session, context), Optional.empty());
    } catch (InputException notAScenario) {
      if (input.file().isEmpty()) {
        throw notAScenario;
      }
      try {
        return of(input.read(Plan.class, session, context));
      } catch (InputException notAPlan) {
        throw isMeantAsPlan(input.file().get(), session, context) ? notAPlan : notAScenario;
      }
    }
  }

  private static boolean isMeantAsPlan(Path file, Session session, Context context) {
    Documents documents = session.documents();
    return documents.canRead(file, Class.class)
        ? documents.read(file, Class.class, context) != Scenario.class
        : documents.canRead(file, Plan.class);
  }

  private static PlanSource of(Plan plan) {
    return new PlanSource(plan.scenario(), Optional.of(plan));
  }

  /** Returns the plan that was given, or if there are options or no plan, a new one. */
  Plan planned(PipelineOptions pipeline, Session session, Context context) {
    return plan.isPresent() && !pipeline.isGiven()
        ? warned(plan.get(), context)
        : plan(pipeline.limited(scenario), pipeline, session, context);
  }

  /** Returns the plan that was given, or else one for the scenario as it is. */
  Plan unchanged(PipelineOptions pipeline, Session session, Context context) {
    return plan.isPresent()
        ? warned(plan.get(), context)
        : plan(scenario, pipeline, session, context);
  }

  private static Plan plan(
      Scenario scenario, PipelineOptions pipeline, Session session, Context context) {
    return warned(session.planner().plan(scenario, pipeline.options(), context), context);
  }

  private static Plan warned(Plan plan, Context context) {
    plan.warnings().forEach(context::warn);
    return plan;
  }
}
