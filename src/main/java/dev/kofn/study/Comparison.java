package dev.kofn.study;

import dev.kofn.model.Probability;
import dev.kofn.result.Verdict;
import dev.kofn.stats.BinomialTest;
import dev.kofn.study.estimate.DirectEvidence;
import org.jspecify.annotations.Nullable;

/**
 * One statistical test of the simulator against the exact engine. Its verdict waits until the
 * command knows how many tests share its false-alarm rate.
 *
 * @param pValue null if there is no exact side
 * @param canConfirm whether the simulation saw enough for agreement to mean something
 */
public record Comparison(@Nullable Double pValue, boolean canConfirm) {
  public static final Comparison UNCHECKED = new Comparison(null, false);

  /** The exact binomial test of how often something happened. */
  public static Comparison ofCount(long count, long trials, Probability chance) {
    return new Comparison(
        BinomialTest.pValue(count, trials, chance), DirectEvidence.canConfirm(trials, chance));
  }

  public Verdict verdict(double level) {
    if (pValue == null) {
      return Verdict.UNCHECKED;
    }
    return pValue < level ? Verdict.DISAGREES : canConfirm ? Verdict.AGREES : Verdict.INCONCLUSIVE;
  }
}
