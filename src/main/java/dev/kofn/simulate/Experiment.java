package dev.kofn.simulate;

import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.function.Predicate;
import org.apache.commons.rng.UniformRandomProvider;

/** Something whose trials succeed or fail. It is shared between threads; its samplers are not. */
public interface Experiment {
  /** A sampler with working memory of its own, for one thread. */
  Sampler newSampler();

  /** The experiment whose trial is a function from a generator to success. */
  static Experiment of(Predicate<UniformRandomProvider> succeeds) {
    return () ->
        (random, trials, failed) -> {
          Arrays.fill(failed, 0);
          for (int trial = 0; trial < trials; trial++) {
            // A user's trial may take any time.
            Stop.check();
            if (!succeeds.test(random)) {
              failed[trial / Long.SIZE] |= 1L << trial;
            }
          }
        };
  }

  /** Runs blocks of trials. */
  interface Sampler {
    /** Sets one bit for each trial that fails. The bits past {@code trials} may be anything. */
    void sample(UniformRandomProvider random, int trials, long[] failed);

    /** How often each number of the top block's members has worked; empty if not recorded. */
    default long[] histogram() {
      return new long[0];
    }
  }
}
