package dev.kofn.read.text;

import dev.kofn.model.DurationUnit;
import dev.kofn.model.Location;
import dev.kofn.model.Scenario;
import dev.kofn.support.Decimals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/**
 * Warns of a bare number that takes its scenario's unit, but was more likely meant in hours: beside
 * an AFR, a repair time of 24 is 24 years.
 */
public final class BareAmounts {
  /** No mission lasts this many years, and few who mean a life so long leave out its unit. */
  private static final double LONGEST_YEARS = 250;

  private static final double LONGEST_REPAIR_YEARS = 1;

  private static final Set<String> REPAIRS = Set.of("mttr", "fixed");

  private final Map<String, Bare> longestByKey = new LinkedHashMap<>();

  /** A number with no unit, and the span of time that it stands for. */
  private record Bare(String text, double span, Location at) {}

  /** Takes note of a figure, or of the time, if it is a duration or a rate with no unit. */
  public void note(String key, String text, Location at) {
    DoubleUnaryOperator span =
        switch (key) {
          case "time", "mttf", "mtbf", "scale", "mttr", "fixed", "test_interval" ->
              duration -> duration;
          case "failure_rate" -> rate -> rate == 0 ? 0 : 1 / rate;
          default -> null;
        };
    if (span != null) {
      Decimals.parse(text)
          .ifPresent(
              number ->
                  longestByKey.merge(
                      key,
                      new Bare(text, span.applyAsDouble(number.doubleValue()), at),
                      (one, other) -> other.span() > one.span() ? other : one));
    }
  }

  /** The scenario, with a warning for each key that has an unlikely number. */
  public Scenario flagged(Scenario scenario) {
    DurationUnit unit = scenario.timeUnit().orElse(DurationUnit.HOURS);
    List<Map.Entry<String, Bare>> unlikely =
        longestByKey.entrySet().stream()
            .filter(bare -> isUnlikely(bare.getKey(), bare.getValue().span(), unit))
            .toList();
    if (unlikely.isEmpty()) {
      return scenario;
    }
    Scenario.Builder warned = scenario.toBuilder();
    unlikely.forEach(
        bare ->
            warned.warning(bare.getValue().at(), warning(bare.getKey(), bare.getValue(), unit)));
    return warned.build();
  }

  private static boolean isUnlikely(String key, double span, DurationUnit unit) {
    return switch (unit) {
      case HOURS -> false;
      // A repair is timed in minutes, but a life hardly ever is.
      case SECONDS, MINUTES -> !REPAIRS.contains(key) && !key.equals("time");
      default ->
          unit.convert(span, DurationUnit.YEARS)
              >= (REPAIRS.contains(key) ? LONGEST_REPAIR_YEARS : LONGEST_YEARS);
    };
  }

  private static String warning(String key, Bare bare, DurationUnit unit) {
    return key
        + " "
        + bare.text()
        + " has no unit, so it is taken as "
        + (key.equals("failure_rate")
            ? bare.text() + "/" + unit.singular()
            : unit.after(bare.text()))
        + ", in the unit of the other figures; write its unit";
  }
}
