package dev.kofn.simulate.rare.history;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The draws of one replicate. */
final class Dice {
  private final UniformRandomProvider random;
  private final ZigguratSampler.Exponential exponential;

  Dice(UniformRandomProvider random) {
    this.random = random;
    this.exponential = ZigguratSampler.Exponential.of(random);
  }

  double uniform() {
    return random.nextDouble();
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  /** A unit exponential value. */
  double hazard() {
    return exponential.sample();
  }

  /** The same, given that it is below a bound. Rejection spares two slow strict logarithms. */
  double hazardBelow(double bound) {
    while (true) {
      double value = bound < 1 ? bound * uniform() : hazard();
      if (bound < 1 ? hazard() >= value : value < bound) {
        return value;
      }
    }
  }
}
