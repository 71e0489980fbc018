package dev.kofn.dependence.models;

import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.JointLaw.Condition;
import dev.kofn.model.Probability;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution with both tails, and mixtures over it. */
final class Gauss {
  private static final double ROOT_TWO = Math.sqrt(2);

  /** Beyond this the density underflows. */
  private static final int REACH = 38;

  private Gauss() {}

  static Probability below(double z) {
    double tail = Erfc.value(Math.abs(z) / ROOT_TWO) / 2;
    return z < 0 ? new Probability(tail, 1 - tail) : new Probability(1 - tail, tail);
  }

  static double quantile(Probability below) {
    return (below.value() < 0.5 ? -ROOT_TWO : ROOT_TWO) * InverseErfc.value(2 * below.smaller());
  }

  static double quantile(double below) {
    return quantile(new Probability(below, 1 - below));
  }

  /** A mixture over a standard normal z. The turns are where the failure probability bends. */
  static JointLaw mixture(DoubleStream turns, DoubleFunction<UnaryOperator<Probability>> failure) {
    DoubleStream regular =
        IntStream.rangeClosed(-REACH, REACH)
            .filter(z -> z % (Math.abs(z) < 10 ? 2 : 4) == 0 || Math.abs(z) == REACH)
            .asDoubleStream();
    return new JointLaw.Continuum(
        DoubleStream.concat(regular, turns.filter(z -> Math.abs(z) < REACH)).boxed().toList(),
        z -> new Condition(Math.exp(-z * z / 2), failure.apply(z)));
  }
}
