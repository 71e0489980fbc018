package dev.kofn.compare;

import dev.kofn.model.InputException;
import dev.kofn.model.Probability;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values that a sweep gives one quantity: {@code NAME=FROM:TO:POINTS[:log]} or a list. */
record Range(String name, List<BigDecimal> values) {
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
    List<BigDecimal> values =
        fields.length == 1
            ? Stream.of(fields[0].split(",", -1)).map(Range::number).toList()
            : spaced(number(fields[0]), number(fields[1]), number(fields[2]), logarithmic);
    return new Range(
        text.substring(0, equals).strip(), values.stream().map(Decimals::tidy).distinct().toList());
  }

  /** For a count, the nearest whole numbers; a list of values is left to be refused. */
  Range whole() {
    return new Range(
        name,
        values.stream().map(value -> value.setScale(0, RoundingMode.HALF_UP)).distinct().toList());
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
