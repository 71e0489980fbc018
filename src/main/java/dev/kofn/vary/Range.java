package dev.kofn.vary;

import dev.kofn.model.DurationUnit;
import dev.kofn.model.InputException;
import dev.kofn.model.Location;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.model.TimeAmount;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values that a sweep gives one quantity: {@code NAME=FROM:TO:POINTS[:log]} or a list.
 *
 * @param like a duration or a rate in whose unit the values are; null if they are bare
 */
record Range(String name, List<BigDecimal> values, @Nullable TimeAmount like) {
  static final int MOST_POINTS = 10_000;

  private static final MathContext DIGITS = new MathContext(15);

  static Range parse(String text) {
    int equals = text.lastIndexOf('=');
    String[] fields = text.substring(equals + 1).split(":", -1);
    boolean logarithmic = fields.length == 4 && fields[3].strip().equalsIgnoreCase("log");
    if (equals < 1 || (fields.length != 1 && fields.length != 3 && !logarithmic)) {
      throw new InputException(
          "--vary takes NAME=FROM:TO:POINTS[:log] or NAME=a,b,c, not " + Spelling.quote(text));
    }
    List<String> typed =
        fields.length == 1 ? List.of(fields[0].split(",", -1)) : List.of(fields[0], fields[1]);
    TimeAmount like =
        typed.stream().flatMap(each -> amount(each).stream()).reduce((a, b) -> b).orElse(null);
    List<BigDecimal> given =
        typed.stream().map(each -> like == null ? number(each) : like(like, each, typed)).toList();
    List<BigDecimal> values =
        fields.length == 1
            ? given
            : spaced(given.get(0), given.get(1), number(fields[2]), logarithmic);
    return new Range(text.substring(0, equals).strip(), tidy(values.stream()), like);
  }

  /** The text as a duration or a rate, if it has a unit. */
  private static Optional<TimeAmount> amount(String text) {
    if (!text.matches("\\s*[0-9.].*[\\p{L}&&[^eE]].*")) {
      return Optional.empty();
    }
    return Optional.of(
        text.matches("(?i).*(/|per\\b|fit|fpmh).*")
            ? TimeAmount.rate(text)
            : TimeAmount.duration(text));
  }

  /** A value in the unit of another. Beside durations of one unit, it may be bare. */
  private static BigDecimal like(TimeAmount like, String text, List<String> all) {
    TimeAmount amount = amount(text).orElse(null);
    boolean oneUnit =
        all.stream()
            .flatMap(each -> amount(each).stream())
            .allMatch(each -> each.unit().equals(like.unit()));
    if (amount == null
        ? number(text).signum() != 0 && (like.isRate() || !oneUnit)
        : amount.isRate() != like.isRate()) {
      throw new InputException(
          "--vary: " + Spelling.quote(text) + " needs a unit like that of " + like);
    }
    return amount == null ? number(text) : amount.in(like.unit().orElseThrow()).round(DIGITS);
  }

  private static List<BigDecimal> tidy(Stream<BigDecimal> values) {
    return values.map(Decimals::tidy).distinct().toList();
  }

  /** The scenario in this range's unit, if this is its time or if it has no unit of its own. */
  Scenario lendUnitTo(Scenario scenario) {
    DurationUnit unit = like == null ? null : like.unit().orElseThrow();
    DurationUnit own = scenario.timeUnit().orElse(null);
    if (unit == null || (own != null && !name.equals("time"))) {
      return scenario;
    }
    Scenario.Builder lent = scenario.toBuilder().timeUnit(unit);
    scenario.time().ifPresent(time -> lent.time(own == null ? time : own.convert(time, unit)));
    if (own == null) {
      lent.warning(
          new Location(scenario.location().file(), 0),
          "the scenario names no unit, so its lives and rates are taken in "
              + unit.plural()
              + ", as --vary is");
    }
    return lent.build();
  }

  /** The same values in the scenario's unit of time. */
  Range in(Scenario scenario, Dimension dimension) {
    boolean rate = dimension == Dimension.RATE;
    if (like != null && (dimension == Dimension.NONE || like.isRate() != rate)) {
      throw new InputException(
          name + " is not a " + (like.isRate() ? "rate" : "duration") + ", as " + like + " is");
    }
    if (dimension == Dimension.NONE) {
      return this;
    }
    Function<String, TimeAmount> reader = rate ? TimeAmount::rate : TimeAmount::duration;
    DurationUnit unit = like == null ? null : like.unit().orElseThrow();
    return new Range(
        name,
        tidy(
            values.stream()
                .map(value -> reader.apply(Decimals.plain(value)).orIn(unit))
                .map(amount -> scenario.inTimeUnit(amount, "--vary " + name).round(DIGITS))),
        null);
  }

  /** For a count, the nearest whole numbers; a list of values is left to be refused. */
  Range whole() {
    return new Range(
        name,
        values.stream().map(value -> value.setScale(0, RoundingMode.HALF_UP)).distinct().toList(),
        like);
  }

  private static List<BigDecimal> spaced(
      BigDecimal from, BigDecimal to, BigDecimal count, boolean logarithmic) {
    if (count.doubleValue() < 2
        || count.doubleValue() > MOST_POINTS
        || count.doubleValue() != count.intValue()) {
      throw new InputException(
          "the number of points must be a whole number from 2 to " + Decimals.grouped(MOST_POINTS));
    }
    if (logarithmic && !(from.doubleValue() > 0 && to.doubleValue() > 0)) {
      throw new InputException("a log range needs both ends above 0");
    }
    int steps = count.intValue() - 1;
    IntFunction<BigDecimal> between =
        step ->
            logarithmic
                ? new BigDecimal(
                    StrictMath.exp(
                        (StrictMath.log(from.doubleValue()) * (steps - step)
                                + StrictMath.log(to.doubleValue()) * step)
                            / steps),
                    new MathContext(12))
                : from.add(
                    to.subtract(from)
                        .multiply(BigDecimal.valueOf(step))
                        .divide(BigDecimal.valueOf(steps), DIGITS));
    return IntStream.rangeClosed(0, steps)
        .mapToObj(step -> step == 0 ? from : step == steps ? to : between.apply(step))
        .toList();
  }

  private static BigDecimal number(String text) {
    if (text.contains("%") || text.contains("/")) {
      return Probability.parse(text).toDecimal();
    }
    return Decimals.parse(text)
        .filter(value -> Double.isFinite(value.doubleValue()))
        .orElseThrow(
            () -> new InputException("--vary: " + Spelling.quote(text) + " is not a number"));
  }
}
