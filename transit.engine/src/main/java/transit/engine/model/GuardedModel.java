package transit.engine.model;

import java.util.function.DoubleSupplier;
import transit.api.ProviderInfo;
import transit.api.detection.DetectionModel;
import transit.api.detection.Encounter;
import transit.api.detection.IntervalBound;
import transit.api.detection.RangeModel;
import transit.api.detection.Slope;
import transit.engine.registry.ProviderFault;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;

/**
 * Stands in for a provider's model, with the same side interfaces, and turns whatever is wrong with
 * an answer into a {@link ProviderFault}. So a fault is laid at the model's door, and not at that
 * of the solver that happened to ask. Thread-safe.
 */
class GuardedModel implements DetectionModel {
  /** A formula may round this far out of the range 0 to 1. */
  private static final double ROUNDING = 1e-9;

  private final Subject subject;

  /** A model, whose it is, and the range to which its reach is cut. */
  record Subject(String name, DetectionModel model, ProviderInfo provider, double maxRangeKm) {
    ProviderFault fault(String what) {
      return new ProviderFault(provider, "the model " + Suggestions.quote(name) + " " + what);
    }

    double ask(DoubleSupplier question) {
      try {
        return question.getAsDouble();
      } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
        throw fault("threw " + ProviderFault.describe(e));
      }
    }

    double checked(double probability, double rangeKm, double speed) {
      if (probability >= 0 && probability <= 1) {
        return probability;
      }
      if (probability >= -ROUNDING && probability <= 1 + ROUNDING) {
        return probability < 0 ? 0 : 1;
      }
      throw fault(
          "gave a probability of "
              + probability
              + " at "
              + Decimals.significant(rangeKm, 6)
              + " km and "
              + Decimals.plain(speed)
              + " km/h");
    }
  }

  private GuardedModel(Subject subject) {
    this.subject = subject;
  }

  static DetectionModel of(Subject subject) {
    boolean bounded = subject.model() instanceof IntervalBound;
    if (!(subject.model() instanceof RangeModel)) {
      return bounded ? new BoundedGeneral(subject) : new GuardedModel(subject);
    }
    if (subject.model() instanceof Slope) {
      return bounded ? new BoundedSloped(subject) : new Sloped(subject);
    }
    return bounded ? new BoundedRadial(subject) : new Radial(subject);
  }

  public Subject subject() {
    return subject;
  }

  @Override
  public double probability(Encounter encounter) {
    double probability = subject.ask(() -> subject.model().probability(encounter));
    return subject.checked(probability, encounter.rangeKm(), encounter.speed());
  }

  @Override
  public double reachKm(double speed) {
    double reach = subject.ask(() -> subject.model().reachKm(speed));
    if (!(reach >= 0)) {
      throw subject.fault("has a reach of " + reach);
    }
    return Math.min(reach, subject.maxRangeKm());
  }

  @Override
  public double[] breakpointsKm(double speed) {
    return subject.model().breakpointsKm(speed);
  }

  private interface Bounded extends IntervalBound {
    Subject subject();

    @Override
    default double leastProbability(double nearKm, double farKm, double speed) {
      IntervalBound bound = (IntervalBound) subject().model();
      return subject().ask(() -> bound.leastProbability(nearKm, farKm, speed));
    }

    @Override
    default double lineBelow(double nearKm, double farKm, double slope, double speed) {
      IntervalBound bound = (IntervalBound) subject().model();
      return subject().ask(() -> bound.lineBelow(nearKm, farKm, slope, speed));
    }
  }

  private static class Radial extends GuardedModel implements RangeModel {
    private final RangeModel model;

    Radial(Subject subject) {
      super(subject);
      model = (RangeModel) subject.model();
    }

    @Override
    public double probability(Encounter encounter) {
      return probability(encounter.rangeKm(), encounter.speed());
    }

    @Override
    public double probability(double rangeKm, double speed) {
      // The hottest call of all, so it makes no lambda.
      double probability;
      try {
        probability = model.probability(rangeKm, speed);
      } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
        throw subject().fault("threw " + ProviderFault.describe(e));
      }
      return subject().checked(probability, rangeKm, speed);
    }
  }

  private static class Sloped extends Radial implements Slope {
    Sloped(Subject subject) {
      super(subject);
    }

    @Override
    public double slope(double rangeKm, double speed) {
      return subject().ask(() -> ((Slope) subject().model()).slope(rangeKm, speed));
    }
  }

  private static final class BoundedGeneral extends GuardedModel implements Bounded {
    BoundedGeneral(Subject subject) {
      super(subject);
    }
  }

  private static final class BoundedRadial extends Radial implements Bounded {
    BoundedRadial(Subject subject) {
      super(subject);
    }
  }

  private static final class BoundedSloped extends Sloped implements Bounded {
    BoundedSloped(Subject subject) {
      super(subject);
    }
  }
}
