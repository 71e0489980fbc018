package dev.kofn.dependence.models;

import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.JointLaw.Condition;
import dev.kofn.model.Probability;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Joint laws whose latent variable is standard normal. */
final class NormalMixture {
  /** Beyond this the density underflows. */
  private static final int REACH = 38;

  private NormalMixture() {}

  /** The turns are the values near which the failure probability bends. */
  static JointLaw of(DoubleStream turns, DoubleFunction<UnaryOperator<Probability>> failure) {
    DoubleStream regular =
        IntStream.rangeClosed(-REACH, REACH)
            .filter(z -> z % (Math.abs(z) < 10 ? 2 : 4) == 0 || Math.abs(z) == REACH)
            .asDoubleStream();
    return new JointLaw.Continuum(
        DoubleStream.concat(regular, turns.filter(z -> Math.abs(z) < REACH)).boxed().toList(),
        z -> new Condition(Math.exp(-z * z / 2), failure.apply(z)));
  }
}
