package transit.engine.model;

import java.util.Set;
import java.util.function.DoubleSupplier;
import transit.api.ProviderInfo;
import transit.api.detection.BoxBound;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.Encounter;
import transit.api.detection.EncounterBox;
import transit.api.detection.IntervalBound;
import transit.api.detection.RangeModel;
import transit.api.detection.Slope;
import transit.engine.registry.ProviderFault;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;

/**
 * Stands in for a provider's model, and turns whatever is wrong with an answer into a {@link
 * ProviderFault}. So the fault is blamed on the model, and not on the solver that happened to ask.
 * Thread-safe.
 *
 * <p>It has every side interface. Where the model lacks one it gives an answer that is true of any
 * model, so a new side interface needs no new subclass.
 */
class GuardedModel implements DetectionModel, IntervalBound, BoxBound {
  /** A formula may round this far out of the range 0 to 1. */
  private static final double ROUNDING = 1e-9;

  /** The step of a difference, as a share of the range, and at least a millimetre. */
  private static final double STEP = 1e-6;

  private final Source source;
  private final Set<Dependence> dependences;
  private final double maxRangeKm;

  /**
   * A model, its name in the scenario, and who made it.
   *
   * @param leastSpeed the least that it was made for, which stands in for any below it
   */
  record Source(String name, DetectionModel model, ProviderInfo provider, double leastSpeed) {
    double speed(double speed) {
      return speed < leastSpeed ? leastSpeed : speed;
    }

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

  private GuardedModel(Source source, Set<Dependence> dependences, double maxRangeKm) {
    this.source = source;
    this.dependences = dependences;
    this.maxRangeKm = maxRangeKm;
  }

  /**
   * Returns the guard, with its reach cut to a range; a {@link RangeModel} if range is all that
   * counts.
   */
  static GuardedModel of(Source source, double maxRangeKm) {
    DetectionModel model = source.model();
    Set<Dependence> declared = Set.copyOf(model.dependsOn());
    if (model instanceof RangeModel curve) {
      return new ByRange(source, curve, maxRangeKm);
    }
    if (ByRange.RANGE_ALONE.containsAll(declared)) {
      return new ByRange(source, (km, speed) -> model.probability(abeam(km, speed)), maxRangeKm);
    }
    return new GuardedModel(source, declared, maxRangeKm);
  }

  /** Returns an encounter in which the direction is of no account. */
  static Encounter abeam(double rangeKm, double speed) {
    return Encounter.of(rangeKm, 90, 90, speed);
  }

  @Override
  public double probability(Encounter encounter) {
    Encounter asked =
        encounter.speed() < source.leastSpeed()
            ? encounter.withSpeed(source.leastSpeed())
            : encounter;
    double probability = source.ask(() -> source.model().probability(asked));
    return source.checked(probability, encounter.rangeKm(), encounter.speed());
  }

  @Override
  public Set<Dependence> dependsOn() {
    return dependences;
  }

  @Override
  public double reachKm(double speed) {
    double reach = source.ask(() -> source.model().reachKm(source.speed(speed)));
    if (!(reach >= 0)) {
      throw source.fault("has a reach of " + reach);
    }
    return Math.min(reach, maxRangeKm);
  }

  @Override
  public double[] breakpointsKm(double speed) {
    return source.model().breakpointsKm(source.speed(speed));
  }

  @Override
  public double resolutionKm() {
    double km = source.ask(() -> source.model().resolutionKm());
    if (!(km > 0)) {
      throw source.fault("has a resolution of " + km);
    }
    return km;
  }

  @Override
  public double leastProbability(EncounterBox box) {
    return source.model() instanceof BoxBound bound && box.middle().speed() >= source.leastSpeed()
        ? source.ask(() -> bound.leastProbability(box))
        : 0;
  }

  @Override
  public double leastProbability(double nearKm, double farKm, double speed) {
    return source.model() instanceof IntervalBound bound
        ? source.ask(() -> bound.leastProbability(nearKm, farKm, source.speed(speed)))
        : 0;
  }

  @Override
  public double lineBelow(double nearKm, double farKm, double slope, double speed) {
    return source.model() instanceof IntervalBound bound
        ? source.ask(() -> bound.lineBelow(nearKm, farKm, slope, source.speed(speed)))
        : Math.min(0, -slope * (farKm - nearKm));
  }

  private static final class ByRange extends GuardedModel implements RangeModel, Slope {
    static final Set<Dependence> RANGE_ALONE = Set.of(Dependence.RANGE);

    private final RangeModel curve;

    ByRange(Source source, RangeModel curve, double maxRangeKm) {
      super(source, RANGE_ALONE, maxRangeKm);
      this.curve = curve;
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
        probability = curve.probability(rangeKm, super.source.speed(speed));
      } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
        throw super.source.fault("threw " + ProviderFault.describe(e));
      }
      return super.source.checked(probability, rangeKm, speed);
    }

    @Override
    public double slope(double rangeKm, double speed) {
      if (super.source.model() instanceof Slope known) {
        return super.source.ask(() -> known.slope(rangeKm, super.source.speed(speed)));
      }
      double step = STEP * Math.max(1, rangeKm);
      return (probability(rangeKm + step, speed) - probability(rangeKm, speed)) / step;
    }
  }
}
