package transit.view.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import transit.api.Plan;

/** The questions asked so far, with their plans, for undo and redo. Not thread-safe. */
final class History {
  /** A step may hold a large scenario, so the oldest are forgotten. */
  private static final int MOST_STEPS = 100;

  private final List<Step> steps = new ArrayList<>();
  private int current = -1;

  private record Step(Question question, @Nullable Plan plan) {}

  /** Adds a step after the current one, in place of those that were undone. */
  void add(Question question) {
    steps.subList(current + 1, steps.size()).clear();
    steps.add(new Step(question, null));
    if (steps.size() > MOST_STEPS) {
      steps.remove(0);
    }
    current = steps.size() - 1;
  }

  /** Whether there is a step so many ahead: -1 to undo, 1 to redo. */
  boolean canMove(int ahead) {
    return current + ahead >= 0 && current + ahead < steps.size();
  }

  void move(int ahead) {
    current += ahead;
  }

  Question question() {
    return steps.get(current).question;
  }

  /** The current question's finished plan, if it has one yet. */
  Optional<Plan> plan() {
    return Optional.ofNullable(steps.get(current).plan);
  }

  void answer(Plan plan) {
    steps.set(current, new Step(question(), plan));
  }

  void forgetPlans() {
    steps.replaceAll(step -> new Step(step.question, null));
  }
}
