package dev.kofn.dependence.models;

import dev.kofn.dependence.JointLaw;
import dev.kofn.model.Gauss;
import dev.kofn.model.Probability;
import dev.kofn.support.Decimals;
import java.util.stream.DoubleStream;

/** A lognormal failure probability whose 95th percentile is the error factor times its median. */
record LognormalBelief(Probability mean, double errorFactor) implements Belief {
  private static final double Z_95 = Gauss.quantile(Probability.of(0.95));

  private double sigma() {
    return sigma(errorFactor);
  }

  /** The deviation of the logarithm. */
  static double sigma(double errorFactor) {
    return StrictMath.log(errorFactor) / Z_95;
  }

  private double mu() {
    return -mean.not().hazard() - sigma() * sigma() / 2;
  }

  @Override
  public boolean isCertain() {
    return mean.value() == 0 || errorFactor == 1;
  }

  @Override
  public double above(double level) {
    return Gauss.below((mu() - StrictMath.log(level)) / sigma()).value();
  }

  @Override
  public JointLaw law() {
    double mu = mu();
    double sigma = sigma();
    DoubleStream nearCap =
        DoubleStream.of(0, -0.1, -0.5, -1, -2, -4).map(log -> (log - mu) / sigma);
    return NormalMixture.of(
        nearCap,
        z -> {
          Probability failure = Probability.ofHazard(Math.max(0, -mu - sigma * z)).not();
          return q -> failure;
        });
  }

  @Override
  public double lossToCap() {
    return isCertain()
        ? 0
        : Gauss.below(mu() / sigma() + sigma()).value() - above(1) / mean.value();
  }

  @Override
  public String describe() {
    return "a lognormal with error factor " + Decimals.plain(errorFactor);
  }
}
