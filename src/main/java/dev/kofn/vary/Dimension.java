package dev.kofn.vary;

import dev.kofn.dependence.Key;
import dev.kofn.model.Scenario;
import dev.kofn.support.Decimals;
import java.math.BigDecimal;

/** How a quantity goes with the unit of time. */
public enum Dimension {
  NONE,
  DURATION,
  RATE;

  /** That of a quantity in a result, which holds only its name. */
  public static Dimension ofQuantity(String name) {
    return switch (name) {
      case "time", "test_interval" -> DURATION;
      case "rate" -> RATE;
      default -> name.contains(".") ? ofFigure(name) : NONE;
    };
  }

  /** That of a model's key. */
  public static Dimension of(Key key) {
    return key.kind() == Key.Kind.RATE ? RATE : NONE;
  }

  /** That of a part's key, whatever it is nested under. */
  public static Dimension ofFigure(String path) {
    return switch (path.substring(path.lastIndexOf('.') + 1)) {
      case "mttf", "mtbf", "scale", "mttr", "fixed", "test_interval", "first_test" -> DURATION;
      case "failure_rate", "afr", "fit", "fpmh" -> RATE;
      default -> NONE;
    };
  }

  /** A value in the scenario's unit, with that unit. */
  String spell(BigDecimal value, Scenario scenario) {
    return Decimals.plain(value)
        + scenario
            .timeUnit()
            .filter(unit -> this != NONE)
            .map(unit -> (this == RATE ? "/" : " ") + unit)
            .orElse("");
  }
}
