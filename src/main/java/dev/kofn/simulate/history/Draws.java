package dev.kofn.simulate.history;

import dev.kofn.structure.Timeline;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** All that is random about a history, from one stream. */
final class Draws {
  static final int NO_FACTOR = -1;

  private final UniformRandomProvider random;
  private final ZigguratSampler.Exponential exponential;
  private final ZigguratSampler.NormalizedGaussian gaussian;
  private final List<Timeline.RandomFactor> laws;

  /** The present trial's random factors. */
  private final double[] factors;

  private final double[] normals;

  Draws(UniformRandomProvider random, List<Timeline.RandomFactor> laws) {
    this.random = random;
    this.exponential = ZigguratSampler.Exponential.of(random);
    this.gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    this.laws = laws;
    this.normals = new double[laws.size()];
    this.factors = new double[laws.size()];
  }

  /** Draws the random factors of a new trial. */
  void renew() {
    for (int i = 0; i < normals.length; i++) {
      normals[i] = gaussian.sample();
      factors[i] = laws.get(i).ofNormal().applyAsDouble(normals[i]);
    }
  }

  /** The standard normal values behind the present factors. */
  double[] normals() {
    return normals;
  }

  double factor(int number) {
    return factors[number];
  }

  double uniform() {
    return random.nextDouble();
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  /** The cumulative hazard at which something happens: a unit exponential value. */
  double hazard() {
    return exponential.sample();
  }

  /** The same with another mean, which a random factor divides. */
  double hazard(double mean, int factor) {
    double scale = factor == NO_FACTOR ? mean : mean / factors[factor];
    return scale < Double.POSITIVE_INFINITY
        ? exponential.sample() * scale
        : Double.POSITIVE_INFINITY;
  }

  /**
   * In a row of things that each escape with probability exp(-hazard), the next that does not, or
   * the row's length. The gap is geometric, so that those in between cost no draw.
   */
  int nextHit(int from, int length, double hazard) {
    if (from == length || hazard == Double.POSITIVE_INFINITY) {
      return from;
    }
    return hazard == 0
        ? length
        : (int) Math.min(length, from + Math.floor(hazard(1 / hazard, NO_FACTOR)));
  }
}
