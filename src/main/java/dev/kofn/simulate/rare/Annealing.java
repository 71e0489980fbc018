package dev.kofn.simulate.rare;

import dev.kofn.simulate.Bits;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Annealed splitting for one branch of a system. Failed trials are drawn at inflated probabilities,
 * and then reweighted, resampled and moved while the probabilities fall to the true ones. A pilot
 * fixes the steps beforehand, which makes each replicate unbiased.
 *
 * <p>See Neal, "Annealed importance sampling", Statistics and Computing 11 (2001); Del Moral,
 * Doucet and Jasra, "Sequential Monte Carlo samplers", Journal of the Royal Statistical Society B
 * 68 (2006).
 *
 * @param own the branch
 * @param earlier the branches before it, whose failures are counted there
 * @param inflation the probabilities at the start
 * @param steps the steps down
 */
record Annealing(
    CompiledBranch own, CompiledBranch earlier, Inflation inflation, List<Step> steps) {
  /** The starting probabilities that the pilot tries, in this order. */
  private static final double[] INFLATIONS = {
    0, 1e-3, 0.01, 0.03, 0.1, 0.2, 0.35, 0.5, 0.7, 0.9, 0.99
  };

  /** With this share of trials failing, more inflation would only add steps. */
  private static final double ENOUGH_FAILING = 0.2;

  /** Each step keeps this effective sample size, as a share of the particles. */
  private static final double EFFECTIVE_SHARE = 0.7;

  /** Batches of coordinates are sized so that about this share of moves is accepted. */
  private static final double WANTED_ACCEPTANCE = 0.6;

  /** How often each coordinate is moved at each step, to part resampled copies again. */
  private static final int SWEEPS = 2;

  /** Bounds the cost of a sweep, since each batch evaluates the whole circuit. */
  private static final int MOST_BATCHES = 64;

  /** After these, the rest of the way is one step, so that a pilot always ends. */
  private static final int MOST_STEPS = 2000;

  /** The progress that a step reaches, and the batches in which coordinates are moved there. */
  record Step(double progress, int batches) {}

  /**
   * The lowest floor for all leaves at which enough trials fail, or else the one at which most do.
   */
  static Inflation uniformStart(CompiledBranch own, UniformRandomProvider random) {
    double floor = 0;
    double bestShare = 0;
    for (int i = 0; i < INFLATIONS.length && bestShare < ENOUGH_FAILING; i++) {
      Population probe =
          new Population(
              own, Inflation.uniform(own.eventCircuit().circuit(), INFLATIONS[i]), random);
      double share = (double) Bits.count(probe.draw(0), probe.particles()) / probe.particles();
      floor = share > bestShare ? INFLATIONS[i] : floor;
      bestShare = Math.max(bestShare, share);
    }
    return Inflation.uniform(own.eventCircuit().circuit(), floor);
  }

  /** Plans the steps; empty if no failing trial turns up at the start. */
  static Optional<Annealing> plan(
      CompiledBranch own,
      CompiledBranch earlier,
      Inflation inflation,
      UniformRandomProvider random,
      double mostCost) {
    Population population = new Population(own, inflation, random);
    if (start(population) == 0) {
      return Optional.empty();
    }
    List<Step> steps = new ArrayList<>();
    int batches = Math.min(2, population.coordinates());
    for (double progress = 0; progress < 1; ) {
      for (int sweep = 0; sweep < SWEEPS; sweep++) {
        Stop.check();
        // Acceptance falls about exponentially with the size of a batch.
        double wanted =
            batches
                * StrictMath.log(Math.max(1e-3, population.sweep(progress, batches)))
                / StrictMath.log(WANTED_ACCEPTANCE);
        batches =
            (int)
                Math.max(
                    1,
                    Math.min(Math.min(MOST_BATCHES, population.coordinates()), Math.ceil(wanted)));
      }
      double[] slopes = population.slopes();
      double stride = steps.size() == MOST_STEPS ? 1 : stride(slopes);
      double next = Math.min(1, progress + stride);
      population.resample(weights(slopes, next - progress));
      steps.add(new Step(next, batches));
      progress = next;
      if (new Annealing(own, earlier, inflation, steps).cost() > mostCost) {
        throw new Unsuited("so long a way to failure, unless it is asked for by name");
      }
    }
    return Optional.of(new Annealing(own, earlier, inflation, steps));
  }

  /** One unbiased estimate of the chance that this branch fails and no earlier one does. */
  double replicate(UniformRandomProvider random) {
    Population population = new Population(own, inflation, random);
    double logEstimate = StrictMath.log(start(population));
    if (Double.isInfinite(logEstimate)) {
      return 0;
    }
    double progress = 0;
    for (Step step : steps) {
      for (int sweep = 0; sweep < SWEEPS; sweep++) {
        Stop.check();
        population.sweep(progress, step.batches());
      }
      double[] slopes = population.slopes();
      double stride = step.progress() - progress;
      double[] weights = weights(slopes, stride);
      logEstimate +=
          stride * Arrays.stream(slopes).max().orElseThrow()
              + StrictMath.log(Arrays.stream(weights).average().orElseThrow());
      population.resample(weights);
      progress = step.progress();
    }
    double first =
        1
            - (double) Bits.count(population.alsoFail(earlier), population.particles())
                / population.particles();
    return first
        * StrictMath.exp(
            logEstimate + population.logNormaliser(0) - population.logNormaliser(progress));
  }

  /** The evaluations of the branch in one replicate. */
  long evaluations() {
    return (2L + SWEEPS * steps.stream().mapToLong(Step::batches).sum())
        * own.program().words()
        * Long.SIZE;
  }

  /** A rough number of nanoseconds for one replicate, which is the same on every machine. */
  double cost() {
    long exposed =
        own.registers().keySet().stream().filter(own.eventCircuit().exposed()::containsKey).count();
    double perStep = 60 + 2.0 * own.registers().size() + 600.0 * exposed;
    return evaluations() * (own.program().length() / 60.0 + 2.0 * exposed)
        + ((steps.size() + 1) * perStep + earlier.registers().size())
            * own.program().words()
            * Long.SIZE;
  }

  /** Leaves only failed particles, and returns the share that they had. */
  private static double start(Population population) {
    long[] failed = population.draw(0);
    double[] weights =
        IntStream.range(0, population.particles())
            .mapToDouble(lane -> Bits.get(failed, lane) ? 1 : 0)
            .toArray();
    double share = Arrays.stream(weights).average().orElseThrow();
    if (share > 0) {
      population.resample(weights);
    }
    return share;
  }

  /** The longest stride that leaves the effective sample size at its wanted share. */
  private static double stride(double[] slopes) {
    double stride = 1;
    for (int halving = 1; halving < 60; halving++, stride *= 0.75) {
      Stop.check();
      double[] weights = weights(slopes, stride);
      double sum = Arrays.stream(weights).sum();
      if (sum * sum
          >= EFFECTIVE_SHARE
              * weights.length
              * Arrays.stream(weights).map(weight -> weight * weight).sum()) {
        break;
      }
    }
    return stride;
  }

  /** The weights relative to the greatest. Neighbours are often twins, and share the work. */
  private static double[] weights(double[] slopes, double stride) {
    double greatest = Arrays.stream(slopes).max().orElseThrow();
    double[] weights = new double[slopes.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] =
          i > 0 && slopes[i] == slopes[i - 1]
              ? weights[i - 1]
              : StrictMath.exp(stride * (slopes[i] - greatest));
    }
    return weights;
  }
}
