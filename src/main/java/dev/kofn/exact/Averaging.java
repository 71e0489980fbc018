package dev.kofn.exact;

import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.JointLaw.Condition;
import java.util.function.Function;

/** Takes means over the conditions of a joint law. */
final class Averaging {
  private Averaging() {}

  /** The mean of each component of a quantity that is never negative. */
  static double[] mean(JointLaw law, Function<Condition, double[]> quantity) {
    double[] total = {};
    for (Condition condition : ((JointLaw.Mixture) law).conditions()) {
      double[] values = quantity.apply(condition);
      total = total.length == 0 ? new double[values.length] : total;
      for (int i = 0; i < values.length; i++) {
        total[i] += Formula.times(condition.weight(), values[i]);
      }
    }
    return total;
  }

  /** About how often {@link #mean} evaluates its quantity. */
  static double evaluations(JointLaw law) {
    return ((JointLaw.Mixture) law).conditions().size();
  }
}
