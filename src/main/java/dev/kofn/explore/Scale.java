package dev.kofn.explore;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values at which a slider stops: round numbers, spaced to suit the value that it has now. */
final class Scale {
  /** Twelve round steps to a power of ten. */
  private static final List<Integer> TENTHS =
      List.of(10, 12, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90);

  private static final BigDecimal PERCENT = new BigDecimal("0.01");

  /** A key whose range is no wider than this gets even steps. */
  private static final double WIDEST_EVEN = 100;

  private Scale() {}

  /** Hundredths, or powers of ten in the nearer tail. */
  static List<BigDecimal> ofProbability(BigDecimal value) {
    BigDecimal tail = value.min(BigDecimal.ONE.subtract(value));
    if (tail.signum() == 0 || tail.compareTo(PERCENT) > 0) {
      Stream<BigDecimal> ends =
          Stream.of("0.001", "0.002", "0.005", "0.995", "0.998", "0.999").map(BigDecimal::new);
      return through(value, Stream.concat(even(BigDecimal.ZERO, PERCENT, 100), ends));
    }
    Stream<BigDecimal> tails = decades(exponent(tail) - 2, Math.min(0, exponent(tail) + 4));
    return through(value, tail.compareTo(value) == 0 ? tails : tails.map(BigDecimal.ONE::subtract));
  }

  /** Tenths within a narrow range, and else two powers of ten either way. */
  static List<BigDecimal> ofNumber(BigDecimal value, double least, double most) {
    BigDecimal tenth = new BigDecimal("0.1");
    Stream<BigDecimal> stops;
    if (most - least <= WIDEST_EVEN) {
      stops = even(BigDecimal.valueOf(least), tenth, (int) (10 * (most - least)));
    } else if (least < 0) {
      stops = even(BigDecimal.valueOf(value.longValue() - 5), tenth, 100);
    } else {
      int exponent = value.signum() == 0 ? 0 : exponent(value);
      stops = decades(exponent - 2, exponent + 2);
    }
    return through(
        value, stops.filter(stop -> stop.doubleValue() >= least && stop.doubleValue() <= most));
  }

  /** Where the slider of a count ends: 20, 100, 1,000 and so on, always beyond the count. */
  static long top(long count) {
    long top = 100;
    while (top <= count) {
      top *= 10;
    }
    return count < 20 ? 20 : top;
  }

  /** Up to so many whole numbers from the least to the most, both included. */
  static List<BigDecimal> counts(long least, long most, int points) {
    return IntStream.range(0, points)
        .mapToObj(i -> BigDecimal.valueOf(least + (most - least) * i / (points - 1)))
        .distinct()
        .toList();
  }

  private static Stream<BigDecimal> even(BigDecimal from, BigDecimal step, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> from.add(step.multiply(BigDecimal.valueOf(i))));
  }

  private static Stream<BigDecimal> decades(int from, int to) {
    return Stream.concat(
        IntStream.range(from, to)
            .boxed()
            .flatMap(power -> TENTHS.stream().map(tenths -> BigDecimal.valueOf(tenths, 1 - power))),
        Stream.of(BigDecimal.valueOf(1, -to)));
  }

  private static int exponent(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }

  private static List<BigDecimal> through(BigDecimal value, Stream<BigDecimal> stops) {
    return Stream.concat(Stream.of(value), stops)
        .map(BigDecimal::stripTrailingZeros)
        .distinct()
        .sorted()
        .toList();
  }
}
