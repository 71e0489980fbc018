package dev.kofn.fit;

import dev.kofn.dependence.JointLaw;
import dev.kofn.exact.groups.Averaging;
import dev.kofn.model.Observations;
import dev.kofn.model.Probability;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.LogBinomialCoefficient;

/** The probabilities of counts of failures among alike parts under a joint law. */
final class Likelihood {
  private Likelihood() {}

  /** The logarithm of each outcome's probability. */
  static double[] logMasses(JointLaw law, Probability q, List<Observations.Outcome> outcomes) {
    double[] logWays =
        outcomes.stream()
            .mapToDouble(outcome -> LogBinomialCoefficient.value(outcome.of(), outcome.failed()))
            .toArray();
    Function<JointLaw.Condition, double[]> given =
        condition -> {
          Stop.check();
          Probability fails = condition.failure().apply(q);
          double logFails = -fails.not().hazard();
          double logWorks = -fails.hazard();
          double[] logs = new double[logWays.length];
          Arrays.setAll(
              logs,
              i ->
                  logWays[i]
                      + times(outcomes.get(i).failed(), logFails)
                      + times(outcomes.get(i).of() - outcomes.get(i).failed(), logWorks));
          return logs;
        };
    if (law instanceof JointLaw.Mixture mixture) {
      // Logarithms throughout, since an outcome may be absurdly unlikely under independence.
      List<double[]> logs = mixture.conditions().stream().map(given).toList();
      return IntStream.range(0, logWays.length)
          .mapToDouble(
              i ->
                  logSum(
                      IntStream.range(0, logs.size())
                          .mapToDouble(
                              c -> Math.log(mixture.conditions().get(c).weight()) + logs.get(c)[i])
                          .toArray()))
          .toArray();
    }
    double[] masses =
        Averaging.mean(
            law,
            given.andThen(
                logs -> {
                  Arrays.setAll(logs, i -> Math.exp(logs[i]));
                  return logs;
                }));
    return Arrays.stream(masses).map(mass -> Math.log(Math.max(Double.MIN_VALUE, mass))).toArray();
  }

  static double logBinomial(int failed, int of, Probability fails) {
    return logMasses(
        JointLaw.independent(), fails, List.of(new Observations.Outcome(failed, of, 1)))[0];
  }

  /** The logarithm of the sum of the exponentials. */
  static double logSum(double... logs) {
    double greatest = Arrays.stream(logs).max().orElseThrow();
    return Double.isInfinite(greatest)
        ? greatest
        : greatest + Math.log(Arrays.stream(logs).map(log -> Math.exp(log - greatest)).sum());
  }

  private static double times(int count, double log) {
    return count == 0 ? 0 : count * log;
  }
}
