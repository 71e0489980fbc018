package dev.kofn.vary;

import dev.kofn.model.Probability;
import dev.kofn.support.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;

/** Lays a quantity's whole domain along a line, on which it is scanned and bisected. */
record SearchScale(Quantity.Kind kind) {
  private static final int MOST_COUNT = 1_000_000;
  private static final double FARTHEST = 690;
  private static final double FINEST = 1e-13;

  /** Close together where curves usually turn, and ever wider apart out to 1e-300. */
  double[] grid() {
    if (kind == Quantity.Kind.COUNT) {
      return DoubleStream.concat(
              DoubleStream.iterate(
                  0,
                  n -> n < MOST_COUNT,
                  n -> n < 40 ? n + 1 : Math.floor(n * (n < 5000 ? 1.25 : 3))),
              DoubleStream.of(MOST_COUNT))
          .toArray();
    }
    double reach = kind == Quantity.Kind.POSITIVE ? 46 : FARTHEST;
    DoubleStream side = DoubleStream.iterate(0.25, t -> t < reach, t -> t + Math.max(0.25, t / 8));
    return DoubleStream.concat(
            DoubleStream.of(0),
            DoubleStream.concat(side, DoubleStream.of(reach)).flatMap(t -> DoubleStream.of(-t, t)))
        .sorted()
        .toArray();
  }

  /** The position is the number itself, the log of a positive number, or a probability's logit. */
  BigDecimal value(double position) {
    return switch (kind) {
      case COUNT -> BigDecimal.valueOf((long) position);
      case REAL -> BigDecimal.valueOf(position);
      case POSITIVE -> BigDecimal.valueOf(StrictMath.exp(position));
      case PROBABILITY ->
          Math.abs(position) >= FARTHEST
              ? BigDecimal.valueOf(position > 0 ? 1 : 0)
              : Probability.ofOdds(StrictMath.exp(position), 1).toDecimal();
    };
  }

  /** The position at that share of the way, or NaN if none is left strictly between. */
  double between(double from, double to, double share) {
    double position = from + (to - from) * share;
    if (kind == Quantity.Kind.COUNT) {
      return Math.abs(to - from) <= 1
          ? Double.NaN
          : Math.max(Math.min(from, to) + 1, Math.min(Math.max(from, to) - 1, Math.rint(position)));
    }
    return Math.abs(to - from) < FINEST * Math.max(1, Math.abs(from)) ? Double.NaN : position;
  }

  /** The value to eleven digits of whatever tail holds them. */
  BigDecimal rounded(double position, RoundingMode mode) {
    BigDecimal value = value(position);
    BigDecimal tail =
        kind == Quantity.Kind.PROBABILITY && position > 0 ? BigDecimal.ONE.subtract(value) : value;
    return Decimals.tidy(
        kind == Quantity.Kind.COUNT
            ? value
            : value.setScale(11 - tail.precision() + tail.scale(), mode));
  }
}
