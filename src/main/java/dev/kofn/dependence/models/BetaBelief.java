package dev.kofn.dependence.models;

import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.JointLaw.Condition;
import dev.kofn.model.Probability;
import dev.kofn.support.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** A failure probability that is Beta(q n, (1 - q) n) after n trials' worth of evidence. */
record BetaBelief(Probability mean, double evidence) implements Belief {
  private static final double UNDERFLOW = -745;

  @Override
  public boolean isCertain() {
    return mean.smaller() == 0;
  }

  @Override
  public double above(double level) {
    return RegularizedBeta.complement(level, mean.value() * evidence, mean.complement() * evidence);
  }

  /** Integrates over the logit's shift from that of the mean, where the density has no pole. */
  @Override
  public JointLaw law() {
    double q = mean.smaller();
    double logit = Math.log(q / (1 - q));
    double width = Math.min(1, 1 / Math.sqrt(evidence * q * (1 - q)));
    List<Double> knots = new ArrayList<>(List.of(0.0));
    for (double step : new double[] {-width, width}) {
      for (double shift = step; logDensity(shift / 2) > UNDERFLOW; shift *= 2) {
        knots.add(shift);
      }
    }
    // A wide belief must also be followed where systems turn from working to failing.
    IntStream.rangeClosed(-8, 8)
        .mapToDouble(step -> 2.0 * step - logit)
        .filter(shift -> logDensity(shift) > UNDERFLOW)
        .forEach(knots::add);
    return new JointLaw.Continuum(
        knots,
        shift -> {
          Probability tail =
              Probability.ofOdds(
                  q * Math.exp(Math.min(0, shift)), (1 - q) * Math.exp(-Math.max(0, shift)));
          return new Condition(
              Math.exp(logDensity(shift)), own -> mean.value() <= 0.5 ? tail : tail.not());
        });
  }

  /** The density's logarithm, less that at its peak, for the smaller tail. */
  private double logDensity(double shift) {
    double q = mean.smaller();
    return evidence
        * (shift < 700
            ? q * shift - Math.log1p(q * Math.expm1(shift))
            : (q - 1) * shift - Math.log(q));
  }

  @Override
  public double lossToCap() {
    return 0;
  }

  @Override
  public String describe() {
    return "a beta distribution worth " + Decimals.plain(evidence) + " trials of evidence";
  }
}
