package dev.kofn.simulate.rare;

import org.apache.commons.rng.UniformRandomProvider;

/** A planned rare-event method, whose replicates are independent. Threads may share it. */
public interface Replicator {
  /** One unbiased estimate of the probability of failure. */
  double replicate(UniformRandomProvider random);

  /** The trials that one replicate counts as. */
  long evaluations();

  /** A rough number of nanoseconds for one replicate, which is the same on every machine. */
  double cost();

  /** The rough nanoseconds that a run may spend in place of each direct trial asked for. */
  double costPerDirectTrial();

  /** The relative standard error owed to outcomes too rare for so many replicates to show. */
  default double unseenError(int replicates) {
    return 0;
  }

  /** Whether the system has any way to fail, as far as the plan knows. */
  boolean canFail();

  /** False if some branch was never seen to fail, so that its share is unknown. */
  default boolean isComplete() {
    return true;
  }

  /** A probability that the true one is known not to be below. */
  default double lowerBound() {
    return 0;
  }
}
