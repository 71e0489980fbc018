package dev.kofn.simulate.kernel;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Poisson counts by inversion, searching outwards from the mode. Unlike the library's samplers it
 * is bound to no generator, takes one random word, and uses only StrictMath.
 *
 * <p>See Devroye, Non-Uniform Random Variate Generation (1986), chapter III, for inversion by
 * search.
 */
public final class Poisson {
  /** Up to this mean, the search ends within its table. */
  static final double GREATEST_MEAN = 1500;

  /** Spares the search a division at each step. */
  private static final double[] RECIPROCALS =
      IntStream.range(0, 4096).mapToDouble(k -> 1.0 / k).toArray();

  private final double mean;
  private final int mode;
  private final double massAtMode;

  public Poisson(double mean) {
    this.mean = mean;
    this.mode = (int) mean;
    // exp(-mean) alone could underflow, so each factor takes its share of it.
    double share = StrictMath.exp(-mean / Math.max(1, mode));
    double mass = mode == 0 ? share : 1;
    for (int k = 1; k <= mode; k++) {
      mass *= share * mean * RECIPROCALS[k];
    }
    this.massAtMode = mass;
  }

  public int sample(UniformRandomProvider random) {
    double left = random.nextDouble() - massAtMode;
    if (left < 0) {
      return mode;
    }
    double inverseMean = 1 / mean;
    double above = massAtMode;
    double below = massAtMode;
    for (int step = 1; above > 0; step++) {
      above *= mean * RECIPROCALS[mode + step];
      below = step <= mode ? below * ((mode - step + 1) * inverseMean) : 0;
      left -= above + below;
      if (left < 0) {
        return left + below < 0 ? mode + step : mode - step;
      }
    }
    // Rounding left the masses a hair short of 1.
    return sample(random);
  }
}
