package dev.kofn.compare;

import dev.kofn.model.Probability;
import dev.kofn.result.Simulated;

/** What a simulation says about the probability of failure. */
interface Evidence {
  Simulated summary();

  /** The two-sided p-value of the hypothesis that this is the probability of failure. */
  double pValue(Probability failure);

  /** Whether the simulation saw enough for agreement with that probability to mean something. */
  boolean canConfirm(Probability failure);
}
