package dev.kofn.report.words;

import dev.kofn.model.DurationUnit;
import dev.kofn.result.Interval;
import dev.kofn.support.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** A probability of failure as people quote it: in nines, and as downtime. */
public final class Nines {
  /** Digits that the exact engine is sure of, so that its rounding does not cost 0.001 a nine. */
  private static final MathContext SURE = new MathContext(12);

  private static final List<DurationUnit> DOWNTIME_UNITS =
      List.of(DurationUnit.DAYS, DurationUnit.HOURS, DurationUnit.MINUTES);

  private Nines() {}

  /** The nines to that many decimals, rounded down. */
  public static String of(double pFailure, int decimals) {
    return rounded(pFailure, decimals, RoundingMode.FLOOR);
  }

  /** The interval in nines, rounded outwards. */
  static String of(Interval interval) {
    int decimals = decimals(interval);
    return interval.low() <= 0
        ? "at least " + of(interval.high(), decimals)
        : of(interval.high(), decimals)
            + " to "
            + rounded(interval.low(), decimals, RoundingMode.CEILING);
  }

  /** The decimals that reach the second digit of the interval's half-width in nines. */
  static int decimals(Interval interval) {
    double halfWidth = Math.log10(interval.high() / interval.low()) / 2;
    return halfWidth > 0 && halfWidth < 1 ? 1 - (int) Math.floor(Math.log10(halfWidth)) : 2;
  }

  private static String rounded(double pFailure, int decimals, RoundingMode direction) {
    if (pFailure <= 0) {
      return "infinite";
    }
    double nines = -StrictMath.log10(new BigDecimal(pFailure, SURE).doubleValue());
    return Decimals.tidy(BigDecimal.valueOf(nines).setScale(decimals, direction)).toPlainString();
  }

  /** An unavailability's share of a year, in the largest unit of which it takes two. */
  static String downtime(double unavailability) {
    DurationUnit unit =
        DOWNTIME_UNITS.stream()
            .filter(each -> DurationUnit.YEARS.convert(unavailability, each) >= 2)
            .findFirst()
            .orElse(DurationUnit.SECONDS);
    return unit.after(Decimals.significant(DurationUnit.YEARS.convert(unavailability, unit), 3));
  }
}
