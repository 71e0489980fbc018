package dev.kofn.fit;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Observations;
import dev.kofn.model.Probability;
import dev.kofn.support.Stop;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chernoff's bound on the permutation tail, for a table more extreme than any shuffle. It is the
 * bound for independent parts at their observed rates, over the chance of the observed totals.
 */
record TailBound(Observations data, DoubleBinaryOperator score) {
  /** An upper bound on the chance of a statistic this far out, upwards or downwards by the sign. */
  double beyond(double observed, int sign) {
    Map<Integer, double[]> logMasses = new TreeMap<>();
    data.missionsBySize().keySet().forEach(size -> logMasses.put(size, logMasses(size)));
    Map<Integer, Long> missions = data.missionsBySize();
    // Every tilt gives a true bound, so the search need not find the best.
    Maximum best =
        Maximum.of(
            tilt -> {
              double onScore =
                  sign
                      * Math.abs(tilt[0])
                      / logMasses.keySet().stream().mapToInt(size -> size).max().orElse(1);
              double exponent = onScore * observed + tilt[1] * (double) data.failures();
              for (Map.Entry<Integer, double[]> size : logMasses.entrySet()) {
                Stop.check();
                DoubleStream terms =
                    IntStream.rangeClosed(0, size.getKey())
                        .mapToDouble(
                            failed ->
                                size.getValue()[failed]
                                    + onScore * score.applyAsDouble(failed, size.getKey())
                                    + tilt[1] * failed);
                exponent -=
                    requireNonNull(missions.get(size.getKey()))
                        * Likelihood.logSum(terms.toArray());
              }
              return exponent;
            },
            new double[] {0.01, 0});
    return Math.max(1e-300, Math.exp(-best.value() - logChanceOfTotals()));
  }

  private double[] logMasses(int size) {
    if (data.failuresByPart().isEmpty()) {
      return IntStream.rangeClosed(0, size)
          .mapToDouble(
              failed ->
                  Likelihood.logBinomial(failed, size, rate(data.failures(), data.exposures())))
          .toArray();
    }
    double[] logMasses = {0};
    for (long failures : data.failuresByPart().values()) {
      Probability fails = rate(failures, data.missions());
      double[] before = logMasses;
      logMasses =
          IntStream.rangeClosed(0, before.length)
              .mapToDouble(
                  failed ->
                      Likelihood.logSum(
                          failed == before.length
                              ? Double.NEGATIVE_INFINITY
                              : before[failed] - fails.hazard(),
                          failed == 0
                              ? Double.NEGATIVE_INFINITY
                              : before[failed - 1] - fails.not().hazard()))
              .toArray();
    }
    return logMasses;
  }

  /** A binomial's mass at its mean is at least 1 / sqrt(8 n p q). */
  private double logChanceOfTotals() {
    boolean pooled = data.failuresByPart().isEmpty();
    long trials = pooled ? data.exposures() : data.missions();
    return (pooled ? Stream.of(data.failures()) : data.failuresByPart().values().stream())
        .mapToDouble(
            failures ->
                -Math.log(Math.max(1, 8.0 * failures * rate(failures, trials).complement())) / 2)
        .sum();
  }

  private static Probability rate(long failures, long trials) {
    return Probability.ofOdds((double) failures, (double) (trials - failures));
  }
}
