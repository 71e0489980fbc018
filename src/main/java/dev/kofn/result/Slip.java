package dev.kofn.result;

import java.util.Locale;

/**
 * A usual mistake in working out a system's top block. Later versions may add more.
 *
 * @since 0.2.0
 */
public enum Slip {
  /** Taking "exactly k" for its relation. */
  EXACTLY,
  /** Taking "more than k" for its relation. */
  MORE_THAN,
  /** Taking "at least k" for its relation. */
  AT_LEAST,
  /** Taking "at most k" for its relation. */
  AT_MOST,
  /** Taking "fewer than k" for its relation. */
  FEWER_THAN,
  /** Letting k count failures where it counts successes, or the reverse. */
  FAILS_WHEN,
  /** Needing all of its members. */
  SERIES,
  /** Needing any one of its members. */
  PARALLEL,
  /** Leaving out the binomial coefficients. */
  NO_COEFFICIENTS,
  /** Giving the probability of failure. */
  COMPLEMENT,
  /** Counting a shared part afresh at each use. */
  UNSHARED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
