package dev.kofn.exact.groups;

import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.JointLaw.Condition;
import dev.kofn.exact.numeric.NonNegative;
import dev.kofn.exact.numeric.Quadrature;
import dev.kofn.model.Probability;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Takes means over the conditions of a mixture or a continuum. */
public final class Averaging {
  /** A rough count of the quadrature's points, used only to foresee the cost. */
  private static final int EVALUATIONS_PER_KNOT = 40;

  private Averaging() {}

  /** The mean of each component of a quantity that is never negative. */
  public static double[] mean(JointLaw law, Function<Condition, double[]> quantity) {
    if (law instanceof JointLaw.Continuum continuum) {
      return integral(continuum, quantity);
    }
    double[] total = {};
    for (Condition condition : ((JointLaw.Mixture) law).conditions()) {
      Stop.check();
      total = NonNegative.plus(total, condition.weight(), quantity.apply(condition));
    }
    return total;
  }

  /** The density is integrated alongside, so that it need not be normalised. */
  private static double[] integral(JointLaw.Continuum law, Function<Condition, double[]> quantity) {
    double[] integrals =
        Quadrature.integrate(
            law.knots(),
            latent -> {
              Condition condition = law.condition().apply(latent);
              double[] values = quantity.apply(condition);
              double[] withOne = Arrays.copyOf(values, values.length + 1);
              withOne[values.length] = 1;
              return NonNegative.plus(new double[0], condition.weight(), withOne);
            });
    return NonNegative.plus(
        new double[0],
        1 / integrals[integrals.length - 1],
        Arrays.copyOf(integrals, integrals.length - 1));
  }

  /** About how often {@link #mean} evaluates its quantity. */
  static double evaluations(JointLaw law) {
    return law instanceof JointLaw.Continuum continuum
        ? EVALUATIONS_PER_KNOT * continuum.knots().size()
        : ((JointLaw.Mixture) law).conditions().size();
  }

  /** For each j up to {@code most}, the probability that j given members, each with q, all fail. */
  public static double[] moments(JointLaw law, Probability q, int most) {
    if (law instanceof JointLaw.Counted counted) {
      return CountedGroups.moments(counted, most);
    }
    if (law instanceof JointLaw.Exchangeable exchangeable) {
      double[][] prefixes = LawAsLogic.prefixes(exchangeable.patterns());
      return IntStream.rangeClosed(0, most).mapToDouble(j -> prefixes[j][j]).toArray();
    }
    return mean(
        law,
        condition ->
            DoubleStream.iterate(1, power -> power * condition.failure().apply(q).value())
                .limit(most + 1L)
                .toArray());
  }
}
