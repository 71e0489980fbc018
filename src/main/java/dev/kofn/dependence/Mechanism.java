package dev.kofn.dependence;

import dev.kofn.model.Probability;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * How the simulator draws a group. All of it is drawn anew in every trial.
 *
 * @since 0.1.0
 */
public sealed interface Mechanism {
  /** Members fail through independent events, which the function declares. */
  record Events(Consumer<Wiring> declare) implements Mechanism {}

  /**
   * Members share a random failure probability. Each trial draws a uniform severity W for the group
   * and a uniform V for each member, which fails if W is below {@code exceeds(q)(V)}.
   *
   * @param exceeds from a member's own q to the survival function of its probability of failure in
   *     a trial: the chance that this exceeds a level between 0 and 1
   */
  record Severity(Function<Probability, DoubleUnaryOperator> exceeds) implements Mechanism {}

  /**
   * Each trial draws how many members fail, and then which: every set of that size is as likely.
   *
   * @param sizes at index j, from 0 to the number of members, the probability that j fail
   * @since 0.2.0
   */
  record RandomSubset(List<Double> sizes) implements Mechanism {
    /** Copies the list. */
    public RandomSubset {
      sizes = List.copyOf(sizes);
    }
  }

  /** Each member fails on its own. */
  static Mechanism independent(Group group) {
    return new Events(
        wiring ->
            IntStream.range(0, group.size())
                .forEach(
                    member -> wiring.fails(member, wiring.event(group.failures().get(member)))));
  }

  /** Takes the events of a group and their effects. A member that nothing fails works. */
  interface Wiring {
    /** Adds an independent event, and returns its handle. */
    int event(Probability chance);

    /** Fails the member, counted from 0, in a trial in which all of these events happen. */
    void fails(int member, int... events);
  }
}
