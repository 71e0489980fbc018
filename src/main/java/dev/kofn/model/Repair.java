package dev.kofn.model;

import dev.kofn.support.Decimals;
import java.util.OptionalDouble;

/**
 * How long a failed part takes to be as good as new. Later versions may add kinds.
 *
 * @since 0.2.0
 */
public sealed interface Repair {

  /** The mean duration, which is infinite if it never ends. */
  double mean();

  /** The duration at which its cumulative hazard of ending reaches a value. */
  double durationAt(double hazard);

  /** The rate at which it ends, if that does not depend on how long it has taken. */
  OptionalDouble constantRate();

  /** Whether a failed part ever works again. */
  default boolean happens() {
    return Double.isFinite(mean());
  }

  /** A failed part stays failed. */
  record Never() implements Repair {
    @Override
    public double mean() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public double durationAt(double hazard) {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public OptionalDouble constantRate() {
      return OptionalDouble.of(0);
    }
  }

  /** Repair takes an exponential time with this mean. */
  record Exponential(@Override double mean) implements Repair {
    /**
     * Checks the mean.
     *
     * @throws InputException unless it is above 0
     */
    public Exponential {
      if (!(mean >= 1e-300 && mean <= 1e300)) {
        throw new InputException("mttr must be above 0, but is " + Decimals.plain(mean));
      }
    }

    @Override
    public double durationAt(double hazard) {
      return mean * hazard;
    }

    @Override
    public OptionalDouble constantRate() {
      return OptionalDouble.of(1 / mean);
    }
  }
}
