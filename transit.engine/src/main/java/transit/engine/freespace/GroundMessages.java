package transit.engine.freespace;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Unit;
import transit.support.text.Decimals;
import transit.support.text.DisplayUnit;

/** Words what is wrong with a leg or an end, in the units in which the scenario was typed. */
final class GroundMessages {
  private static final DisplayUnit METRES = DisplayUnit.named("m", Unit.KILOMETRES);

  /** Enough to undo the rounding of a conversion. */
  private static final int TYPED_DIGITS = 14;

  private final DisplayUnit lengths;
  private final boolean geographic;

  GroundMessages(Scenario scenario) {
    lengths = DisplayUnit.of(scenario, Unit.KILOMETRES);
    geographic = scenario.geographic();
  }

  /** Returns words to follow "leg 3". */
  String trespass(TrespassCheck.Fault fault) {
    return describe(fault, "leaves the region", "enters", "comes");
  }

  /** Returns why an end is forbidden, and what to do about it. */
  String stranded(String end, TrespassCheck.Fault fault, Optional<NearestWater> water) {
    return "the "
        + end
        + " "
        + describe(fault, "is outside the region", "is in", "is")
        + water.map(this::remedy).orElse(", with no open water near");
  }

  String moved(String end, NearestWater water) {
    return "the "
        + end
        + " was moved "
        + length(water.km())
        + " to open water at "
        + position(water.at())
        + ", as snapEnds allows; the plan leaves that stretch out";
  }

  String length(double km) {
    return unitFor(km).text(km, km < 1 ? 3 : 4);
  }

  private String remedy(NearestWater water) {
    DisplayUnit unit = unitFor(water.km());
    BigDecimal enough =
        BigDecimal.valueOf(unit.convert(water.km()))
            .round(new MathContext(2, RoundingMode.CEILING));
    return ", "
        + length(water.km())
        + " from open water at "
        + position(water.at())
        + "; move it there, or let it be moved with \"snapEnds\": \""
        + enough.stripTrailingZeros().toPlainString()
        + " "
        + unit.symbol()
        + "\"";
  }

  private String describe(TrespassCheck.Fault fault, String outside, String inside, String near) {
    String name = fault.name();
    if (fault.marginKm() > 0) {
      return near + " within the " + length(fault.marginKm()) + " margin of " + name;
    }
    return name.equals(ForbiddenGeometry.OUTSIDE) ? outside : inside + " " + name;
  }

  private DisplayUnit unitFor(double km) {
    return km < 1 && lengths.worth() >= 1 ? METRES : lengths;
  }

  /** Returns a position as the scenario would give it. */
  private String position(Point at) {
    return "[" + coordinate(at.x()) + ", " + coordinate(at.y()) + "]";
  }

  private String coordinate(double value) {
    return geographic || lengths.worth() == 1
        ? Decimals.plain(value)
        : '"' + lengths.text(value, TYPED_DIGITS) + '"';
  }
}
