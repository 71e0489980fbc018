package dev.kofn.study.estimate;

import dev.kofn.model.Probability;
import dev.kofn.result.Simulated;

/** What a simulation says about the probability of failure. */
public interface Evidence {
  /** The estimate as a result gives it. */
  Simulated summary();

  /** The two-sided p-value of the hypothesis that this is the probability of failure. */
  double pValue(Probability failure);

  /** Whether the simulation saw enough for agreement with that probability to mean something. */
  boolean canConfirm(Probability failure);

  /** False if the simulation's own diagnostics say that its interval is not to be trusted. */
  default boolean isReliable() {
    return true;
  }

  /** This and an independent run of the same kind, pooled. */
  Evidence plus(Evidence other, Settings settings);
}
