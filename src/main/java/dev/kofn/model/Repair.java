package dev.kofn.model;

import dev.kofn.support.Decimals;
import java.util.OptionalDouble;
import java.util.function.Function;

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

  /** The value of the function for this kind; see {@link Behaviour#match}. */
  <T> T match(
      Function<Never, T> never,
      Function<Exponential, T> exponential,
      Function<Fixed, T> fixed,
      Function<Distributed, T> distributed);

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

    @Override
    public <T> T match(
        Function<Never, T> never,
        Function<Exponential, T> exponential,
        Function<Fixed, T> fixed,
        Function<Distributed, T> distributed) {
      return never.apply(this);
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

    @Override
    public <T> T match(
        Function<Never, T> never,
        Function<Exponential, T> exponential,
        Function<Fixed, T> fixed,
        Function<Distributed, T> distributed) {
      return exponential.apply(this);
    }
  }

  /** Repair always takes this long. With 0, a part is as new as soon as its failure is found. */
  record Fixed(@Override double mean) implements Repair {
    /**
     * Checks the duration.
     *
     * @throws InputException unless it is 0 or more
     */
    public Fixed {
      if (!(mean >= 0 && mean <= 1e300)) {
        throw new InputException(
            "a fixed repair must take 0 or more, but takes " + Decimals.plain(mean));
      }
    }

    @Override
    public double durationAt(double hazard) {
      return mean;
    }

    @Override
    public OptionalDouble constantRate() {
      return OptionalDouble.empty();
    }

    @Override
    public <T> T match(
        Function<Never, T> never,
        Function<Exponential, T> exponential,
        Function<Fixed, T> fixed,
        Function<Distributed, T> distributed) {
      return fixed.apply(this);
    }
  }

  /** The duration of a repair is distributed as a life is. */
  record Distributed(Lifetime law) implements Repair {
    /**
     * Checks the mean.
     *
     * @throws InputException unless it is finite
     */
    public Distributed {
      if (!Double.isFinite(law.mean())) {
        throw new InputException("the mean time to repair is too long to compute with");
      }
    }

    @Override
    public double mean() {
      return law.mean();
    }

    @Override
    public double durationAt(double hazard) {
      return law.ageAt(hazard);
    }

    @Override
    public OptionalDouble constantRate() {
      return law.constantRate();
    }

    @Override
    public boolean happens() {
      return true;
    }

    @Override
    public <T> T match(
        Function<Never, T> never,
        Function<Exponential, T> exponential,
        Function<Fixed, T> fixed,
        Function<Distributed, T> distributed) {
      return distributed.apply(this);
    }
  }
}
