package dev.kofn.vary;

import dev.kofn.dependence.Key;
import dev.kofn.model.InputException;
import dev.kofn.model.Location;
import dev.kofn.model.Scenario;
import dev.kofn.structure.BetaShorthand;
import dev.kofn.structure.Models;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Something about a scenario that a sweep varies or a design question asks for. */
public record Quantity(
    String name,
    Kind kind,
    Dimension dimension,
    BiFunction<Scenario, BigDecimal, Scenario.Builder> setter) {
  private static final Quantity TIME =
      new Quantity(
          "time",
          Kind.POSITIVE,
          Dimension.DURATION,
          (base, value) -> base.toBuilder().time(value.doubleValue()));

  /** The values that a quantity can take. */
  public enum Kind {
    PROBABILITY,
    COUNT,
    POSITIVE,
    REAL;

    /** That of a part's key, whatever it is nested under; empty if it takes no number. */
    public static Optional<Kind> ofFigure(String path) {
      return PartQuantities.kindOf(path);
    }

    /** That of a model's key, or of each item of its list; empty if it takes no number. */
    public static Optional<Kind> of(Key key) {
      return switch (key.kind()) {
        case PROBABILITY, PROBABILITIES -> Optional.of(PROBABILITY);
        case COUNT -> Optional.of(COUNT);
        case NUMBER, UNDECLARED, RATE -> Optional.of(key.least() < 0 ? REAL : POSITIVE);
        case FIGURES, DISTRIBUTION, CHOICE, FLAG -> Optional.empty();
      };
    }
  }

  Quantity(String name, Kind kind, BiFunction<Scenario, BigDecimal, Scenario.Builder> setter) {
    this(name, kind, Dimension.NONE, setter);
  }

  /** The scenario with the quantity set. Its claim was about other figures, and is dropped. */
  Scenario set(Scenario scenario, BigDecimal value) {
    if (kind == Kind.COUNT
        && (value.stripTrailingZeros().scale() > 0
            || value.abs().doubleValue() > Integer.MAX_VALUE)) {
      throw new InputException(name + " takes whole numbers, not " + Decimals.plain(value));
    }
    return setter.apply(scenario, value).withoutClaim().build();
  }

  /** The scenario with a time or a beta model, if one is to be varied and it has none. */
  static Scenario ready(Scenario scenario, List<String> varied) {
    Scenario timed =
        varied.contains("time") && scenario.time().isEmpty()
            ? scenario.toBuilder().time(1).build()
            : scenario;
    return new BetaShorthand(timed, false).readyFor(varied);
  }

  /** Finds what a name means in a scenario. */
  static Quantity named(String name, Scenario scenario, Models models) {
    Map<String, Quantity> known = new LinkedHashMap<>();
    Stream.of(
            PartQuantities.near(name, scenario),
            LogicQuantities.of(scenario),
            new ModelQuantities(models).of(scenario),
            scenario.dependsOnTime() ? Stream.of(TIME) : Stream.<Quantity>empty())
        .flatMap(quantities -> quantities)
        .forEach(quantity -> known.put(quantity.name(), quantity));
    Quantity quantity = known.get(name);
    if (quantity == null) {
      throw new Location(scenario.location().file(), 0)
          .error(
              Spelling.quote(scenario.name())
                  + " has no quantity "
                  + Spelling.quote(name)
                  + Spelling.hint(name, known.keySet()));
    }
    return quantity;
  }
}
