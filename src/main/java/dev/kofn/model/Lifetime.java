package dev.kofn.model;

import dev.kofn.support.Decimals;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The distribution of a new part's life, given by its cumulative hazard.
 *
 * @since 0.1.0
 */
public sealed interface Lifetime {
  /** The cumulative hazard at an age: the part survives to it with probability exp(-hazard). */
  double hazardBy(double age);

  /** The age at which the cumulative hazard reaches a value. */
  double ageAt(double hazard);

  /** The mean life. */
  double mean();

  /**
   * The value of the function for this kind. A version that adds a kind adds a parameter here, so
   * that no caller can overlook it; this method is therefore not promised to stay as it is.
   *
   * @since 0.2.0
   */
  <T> T match(
      Function<Exponential, T> exponential,
      Function<Weibull, T> weibull,
      Function<Lognormal, T> lognormal);

  /**
   * The failure rate, if it does not depend on age.
   *
   * @since 0.2.0
   */
  default OptionalDouble constantRate() {
    return match(
        exponential -> OptionalDouble.of(exponential.rate()),
        weibull ->
            weibull.shape() == 1 ? OptionalDouble.of(1 / weibull.scale()) : OptionalDouble.empty(),
        lognormal -> OptionalDouble.empty());
  }

  private static void requirePositive(String what, double value) {
    if (!(value >= 1e-300 && value <= 1e300)) {
      throw new InputException(what + " must be above 0, but is " + Decimals.plain(value));
    }
  }

  /** A constant failure rate, of 0 or more. */
  record Exponential(double rate) implements Lifetime {
    /**
     * Checks the rate.
     *
     * @throws InputException if it is negative or not finite
     */
    public Exponential {
      if (rate != 0) {
        requirePositive("a failure rate", rate);
      }
    }

    /**
     * The lifetime with this mean time to failure.
     *
     * @throws InputException unless the mean is positive
     */
    public static Exponential withMean(double mttf) {
      requirePositive("mttf", mttf);
      return new Exponential(1 / mttf);
    }

    @Override
    public double hazardBy(double age) {
      return rate == 0 ? 0 : rate * age;
    }

    @Override
    public double ageAt(double hazard) {
      return rate == 0 ? Double.POSITIVE_INFINITY : hazard / rate;
    }

    @Override
    public double mean() {
      return rate == 0 ? Double.POSITIVE_INFINITY : 1 / rate;
    }

    @Override
    public <T> T match(
        Function<Exponential, T> exponential,
        Function<Weibull, T> weibull,
        Function<Lognormal, T> lognormal) {
      return exponential.apply(this);
    }
  }

  /** The cumulative hazard (age / scale)^shape. */
  record Weibull(double shape, double scale) implements Lifetime {
    /**
     * Checks that both are positive.
     *
     * @throws InputException if not
     */
    public Weibull {
      requirePositive("shape", shape);
      requirePositive("scale", scale);
    }

    @Override
    public double hazardBy(double age) {
      return StrictMath.pow(age / scale, shape);
    }

    @Override
    public double ageAt(double hazard) {
      return scale * StrictMath.pow(hazard, 1 / shape);
    }

    @Override
    public double mean() {
      return scale * StrictMath.exp(LogGamma.value(1 + 1 / shape));
    }

    @Override
    public <T> T match(
        Function<Exponential, T> exponential,
        Function<Weibull, T> weibull,
        Function<Lognormal, T> lognormal) {
      return weibull.apply(this);
    }
  }

  /** A life whose natural logarithm is normal, with mean mu and standard deviation sigma. */
  record Lognormal(double mu, double sigma) implements Lifetime {
    /**
     * Checks that mu is moderate and sigma positive.
     *
     * @throws InputException if not
     */
    public Lognormal {
      requirePositive("sigma", sigma);
      if (!(Math.abs(mu) < 700)) {
        throw new InputException(
            "mu is the mean of the life's logarithm, and cannot be " + Decimals.plain(mu));
      }
    }

    @Override
    public double hazardBy(double age) {
      return Gauss.below((StrictMath.log(age) - mu) / sigma).hazard();
    }

    @Override
    public double ageAt(double hazard) {
      return StrictMath.exp(mu + sigma * Gauss.quantile(Probability.ofHazard(hazard)));
    }

    @Override
    public double mean() {
      return StrictMath.exp(mu + sigma * sigma / 2);
    }

    @Override
    public <T> T match(
        Function<Exponential, T> exponential,
        Function<Weibull, T> weibull,
        Function<Lognormal, T> lognormal) {
      return lognormal.apply(this);
    }
  }
}
