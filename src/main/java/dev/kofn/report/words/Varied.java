package dev.kofn.report.words;

import static java.util.stream.Collectors.joining;

import dev.kofn.model.DurationUnit;
import dev.kofn.model.TimeAmount;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.support.Decimals;
import dev.kofn.vary.Dimension;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A quantity that is swept or solved for, in the unit in which its range was typed.
 *
 * @param stored the unit of the results; null if the quantity has none
 * @param shown the unit of the report; null if the quantity has none
 */
public record Varied(String name, @Nullable DurationUnit stored, @Nullable DurationUnit shown) {
  private static final MathContext CONVERTED = new MathContext(12);

  /** The quantity of that name in a result. */
  public static Varied of(Results all, Result result, String name) {
    DurationUnit stored = result.timeUnit();
    if (stored == null || Dimension.ofQuantity(name) == Dimension.NONE) {
      return new Varied(name, null, null);
    }
    DurationUnit typed = stored;
    for (String range : all.options().vary()) {
      int equals = range.lastIndexOf('=');
      if (range.substring(0, equals).strip().equals(name)) {
        for (String value : range.substring(equals + 1).split("[:,]", -1)) {
          if (value.matches("\\s*[0-9.].*[\\p{L}&&[^eE]].*")) {
            TimeAmount amount = isRate(name) ? TimeAmount.rate(value) : TimeAmount.duration(value);
            typed = amount.unit().orElse(typed);
          }
        }
      }
    }
    return new Varied(name, stored, typed);
  }

  /** Whether the command varies something, so that no case has a single figure. */
  static boolean areIn(Results all) {
    return all.command().equals("sweep") || all.command().equals("solve");
  }

  /** The names of what the command varies. */
  static List<String> names(Results all) {
    return switch (all.command()) {
      case "sweep" -> List.copyOf(Objects.requireNonNull(all.first().at()).keySet());
      case "solve" -> List.of(Objects.requireNonNull(all.first().solution()).quantity());
      default -> List.of();
    };
  }

  /** The values of a point, as in {@code k = 3, time = 5 days}. */
  public static String point(Results all, Result result, Map<String, BigDecimal> at) {
    return point(all, result, at, Varied::name);
  }

  /** The same, with each quantity called as given. */
  public static String point(
      Results all, Result result, Map<String, BigDecimal> at, Function<Varied, String> called) {
    return at.entrySet().stream()
        .map(
            value -> {
              Varied quantity = of(all, result, value.getKey());
              return called.apply(quantity) + " = " + quantity.inProse(value.getValue());
            })
        .collect(joining(", "));
  }

  /** The quantity in words, such as "reliability of module". */
  public String words() {
    return QuantityWords.of(name);
  }

  /** The words with the unit, for an axis. */
  public String title() {
    return Verdicts.capital(words()) + (shown == null ? "" : " (" + unit(shown) + ")");
  }

  /** A time with its unit, or called a time if the scenario names no unit. */
  public static String time(double time, Result result) {
    String number = Decimals.significant(time, CONVERTED.getPrecision());
    return result.timeUnit() == null ? "time " + number : result.timeUnit().after(number);
  }

  /** The name with the unit, for a column. */
  public String heading() {
    return shown == null ? name : name + " (" + unit(shown) + ")";
  }

  /** A stored value in the unit shown. */
  public BigDecimal value(BigDecimal value) {
    if (stored == null || shown == null || stored == shown) {
      return value;
    }
    double factor = isRate(name) ? shown.convert(1, stored) : stored.convert(1, shown);
    return value.multiply(BigDecimal.valueOf(factor), CONVERTED);
  }

  /** A stored value with the unit shown. */
  public String inProse(BigDecimal value) {
    String number = Decimals.brief(value(value), 6);
    if (shown == null) {
      return number;
    }
    return isRate(name) ? number + " " + unit(shown) : shown.after(number);
  }

  /** A sentence that gives the unit of the bare values before it; empty if there is none. */
  Optional<String> note() {
    return Optional.ofNullable(stored)
        .map(unit -> "Here " + name + (isRate(name) ? " is " : " is in ") + unit(unit) + ".");
  }

  private static boolean isRate(String name) {
    return Dimension.ofQuantity(name) == Dimension.RATE;
  }

  private String unit(DurationUnit unit) {
    return isRate(name) ? "per " + unit.singular() : unit.plural();
  }
}
