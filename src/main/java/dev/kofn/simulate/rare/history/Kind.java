package dev.kofn.simulate.rare.history;

import dev.kofn.model.Lifetime;
import dev.kofn.model.Probability;
import dev.kofn.model.ProofTest;
import dev.kofn.model.Repair;
import org.jspecify.annotations.Nullable;

/**
 * Parts that nothing tells apart, so that a history only counts them.
 *
 * @param first the first of their leaves, which are numbered in a row
 * @param failedAtStart the probability that one is failed at time 0
 * @param ownShare the share of its hazard that common events have left to each
 * @param uncertain whether the random factor multiplies their hazard
 * @param load the number of their load group, or {@link #NONE}; likewise the next two
 */
record Kind(
    int first,
    int size,
    Lifetime life,
    Repair repair,
    @Nullable ProofTest test,
    Probability failedAtStart,
    double ownShare,
    boolean uncertain,
    int load,
    int spares,
    int queue) {
  static final int NONE = -1;

  /** The same parts, whichever leaves they are. */
  Kind unplaced() {
    return new Kind(
        0, size, life, repair, test, failedAtStart, ownShare, uncertain, load, spares, queue);
  }

  boolean ages() {
    return life.constantRate().isEmpty();
  }

  /** The hazard rate of one at an age, before shares, loads and factors. */
  double rateAt(double age) {
    double older = Math.max(age, Double.MIN_NORMAL);
    return life.match(
        Lifetime.Exponential::rate,
        weibull -> weibull.shape() * weibull.hazardBy(older) / older,
        lognormal -> {
          double normal = (StrictMath.log(older) - lognormal.mu()) / lognormal.sigma();
          return StrictMath.exp(lognormal.hazardBy(older) - normal * normal / 2)
              / (Math.sqrt(2 * Math.PI) * lognormal.sigma() * older);
        });
  }
}
