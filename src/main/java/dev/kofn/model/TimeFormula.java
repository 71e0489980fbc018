package dev.kofn.model;

import dev.kofn.formula.Formula;
import dev.kofn.formula.FormulaText;
import dev.kofn.formula.Tails;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A probability as a formula of the time {@code t}, with the operators of Open-PSA: {@code
 * periodic-test(2e-6, 4380, 4380, t)}. In the text {@code t} is in hours. Unlike a lambda, it can
 * be stored and sent to a cluster. A part gets one from the key {@code formula} of {@link Figures}.
 *
 * @since 0.2.0
 */
public final class TimeFormula implements DoubleFunction<Probability> {
  /** How far rounding may carry a probability below 0 or above 1. */
  private static final double SLACK = 1e-15;

  private final Formula formula;
  private final DurationUnit unit;
  private final Location location;

  /** The unit is that of the times to which it will be applied. With none, they are hours. */
  TimeFormula(String text, @Nullable DurationUnit unit, Location location) {
    this.formula = FormulaText.read(text, fault -> location.error("the formula " + fault));
    this.unit = unit == null ? DurationUnit.HOURS : unit;
    this.location = location;
  }

  /**
   * The probability at a time in the scenario's unit.
   *
   * @throws InputException if the formula gives no probability then
   */
  @Override
  public Probability apply(double time) {
    double hours = unit.convert(time, DurationUnit.HOURS);
    Tails value = formula.at(hours);
    if (value.isDefined() && value.value() >= -SLACK && value.complement() >= -SLACK) {
      return new Probability(Math.max(0, value.value()), Math.max(0, value.complement()));
    }
    throw location.error(
        "at t = "
            + Decimals.plain(hours)
            + ", the formula "
            + Spelling.quote(toString())
            + formula
                .undefinedAt(hours)
                .map(
                    name ->
                        " has no finite value: an argument of " + name + " is outside its domain")
                .orElse(
                    " gives the probability "
                        + Decimals.significant(value.value(), 12)
                        + ", which is not from 0 to 1"));
  }

  /** The operator, such as {@code GLM}, that makes this an unavailability, if there is one. */
  public Optional<String> repair() {
    return formula.repair();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TimeFormula that
        && unit == that.unit
        && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** The formula as a scenario file spells it. */
  @Override
  public String toString() {
    return FormulaText.write(formula);
  }
}
