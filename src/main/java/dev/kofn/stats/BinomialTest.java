package dev.kofn.stats;

import dev.kofn.model.Probability;

/** The exact test of a count against a probability. */
public final class BinomialTest {
  private BinomialTest() {}

  /** Twice the smaller tail, at most 1. */
  public static double pValue(long events, long trials, Probability chance) {
    return Math.min(
        1,
        2
            * Math.min(
                atMost(events, trials, chance), atMost(trials - events, trials, chance.not())));
  }

  /** The probability of that many events or fewer. */
  public static double atMost(long events, long trials, Probability chance) {
    if (events >= trials) {
      return 1;
    }
    double misses = (double) (trials - events);
    return chance.value() <= 0.5
        ? new BetaTails(events + 1.0, misses).above(chance.value())
        : new BetaTails(misses, events + 1.0).below(chance.complement());
  }
}
