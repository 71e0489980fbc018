package dev.kofn.dependence;

import dev.kofn.model.Probability;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;

/**
 * The joint distribution of a group's failures, in a form that the exact engine can sum.
 *
 * @since 0.1.0
 */
public sealed interface JointLaw {
  /** Each member fails on its own. */
  static JointLaw independent() {
    return Mixture.of(new Condition(1, UnaryOperator.identity()));
  }

  /**
   * A condition for each value of a latent variable, whose weight is a density up to a constant.
   *
   * @param knots the ends of the variable's range, and enough points between them that no peak or
   *     step lies unseen between two
   * @param condition the condition at a value
   */
  record Continuum(List<Double> knots, DoubleFunction<Condition> condition) implements JointLaw {
    /** Sorts the knots. */
    public Continuum {
      knots = knots.stream().map(knot -> knot + 0.0).distinct().sorted().toList();
    }
  }

  /**
   * A law of equal members that depends only on how many fail.
   *
   * @param patterns at index j, the probability that a given j members fail and the rest work
   */
  record Exchangeable(List<Double> patterns) implements JointLaw {
    /** Copies the list. */
    public Exchangeable {
      patterns = List.copyOf(patterns);
    }
  }

  /**
   * An exchangeable law by its counts. It suits groups of any size, whose patterns would underflow.
   *
   * @param masses at index j, from 0 to the number of members, the probability that j fail
   * @since 0.2.0
   */
  record Counted(List<Double> masses) implements JointLaw {
    /** Copies the list. */
    public Counted {
      masses = List.copyOf(masses);
    }
  }

  /** Exactly one of the conditions holds, and their weights are its probabilities. */
  record Mixture(List<Condition> conditions) implements JointLaw {
    /**
     * Drops the conditions that cannot hold, and checks that the weights sum to 1.
     *
     * @throws IllegalArgumentException if they do not
     */
    public Mixture {
      conditions = conditions.stream().filter(condition -> condition.weight() != 0).toList();
      double total = conditions.stream().mapToDouble(Condition::weight).sum();
      if (!(Math.abs(total - 1) < 1e-9)) {
        throw new IllegalArgumentException("the weights of a mixture sum to " + total);
      }
    }

    /** A mixture of these conditions. */
    public static Mixture of(Condition... conditions) {
      return new Mixture(List.of(conditions));
    }
  }

  /**
   * A state of the world, given which the members fail independently.
   *
   * @param weight its probability or density
   * @param failure from a member's own q to its probability of failure in this state
   */
  record Condition(double weight, UnaryOperator<Probability> failure) {}
}
