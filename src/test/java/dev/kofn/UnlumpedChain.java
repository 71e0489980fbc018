package dev.kofn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A Markov chain over whatever states a test describes, found by search and solved by plain series,
 * with no lumping and none of kofn's machinery.
 *
 * @param <S> a state, which must have equality by value
 */
public final class UnlumpedChain<S> {
  private static final double SETTLED = 1e-15;

  private record Arrow(int from, int to, double rate) {}

  private final Map<S, Integer> numbers = new HashMap<>();
  private final List<S> states = new ArrayList<>();
  private final List<Arrow> arrows = new ArrayList<>();
  private final double[] start;

  /** Above every state's rate of leaving, so that the jump chain is aperiodic. */
  private final double pace;

  /** Takes the first states with their chances, and each state's successors with their rates. */
  public UnlumpedChain(Map<S, Double> first, Function<S, Map<S, Double>> moves) {
    first.keySet().forEach(this::number);
    double fastest = 1;
    for (int from = 0; from < states.size(); from++) {
      double leaving = 0;
      for (Map.Entry<S, Double> move : moves.apply(states.get(from)).entrySet()) {
        arrows.add(new Arrow(from, number(move.getKey()), move.getValue()));
        leaving += move.getValue();
      }
      fastest = Math.max(fastest, leaving);
    }
    pace = 1.1 * fastest;
    start = states.stream().mapToDouble(state -> first.getOrDefault(state, 0.0)).toArray();
  }

  /** The chance of each state at that time, by Jensen's series. Keep rate times time small. */
  public Map<S, Double> chancesAt(double time) {
    double[] sum = series(poisson(pace * time));
    Map<S, Double> chances = new LinkedHashMap<>();
    IntStream.range(0, sum.length).forEach(i -> chances.put(states.get(i), sum[i]));
    return chances;
  }

  /** The mean time spent in such states. A jump's state is held for 1/pace if another follows. */
  public double timeSpent(double time, Predicate<S> such) {
    double[] poisson = poisson(pace * time);
    double[] held = new double[poisson.length];
    for (int n = held.length - 2; n >= 0; n--) {
      held[n] = held[n + 1] + poisson[n + 1] / pace;
    }
    return mass(series(held), such);
  }

  private static double[] poisson(double mean) {
    double[] chances = new double[(int) (mean + 10 * Math.sqrt(mean)) + 25];
    chances[0] = Math.exp(-mean);
    for (int n = 1; n < chances.length; n++) {
      chances[n] = chances[n - 1] * mean / n;
    }
    return chances;
  }

  private double[] series(double[] coefficients) {
    double[] sum = new double[start.length];
    double[] weights = start;
    for (double coefficient : coefficients) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += coefficient * weights[i];
      }
      weights = jump(weights);
    }
    return sum;
  }

  /** The chance of such a state in the long run, by jumping until nothing changes. */
  public double chanceInTheLongRun(Predicate<S> such) {
    double[] weights = start;
    while (true) {
      double[] before = weights;
      double[] after = jump(before);
      if (IntStream.range(0, after.length)
          .allMatch(i -> Math.abs(after[i] - before[i]) < SETTLED)) {
        return mass(after, such);
      }
      weights = after;
    }
  }

  private int number(S state) {
    return numbers.computeIfAbsent(
        state,
        unseen -> {
          states.add(state);
          return states.size() - 1;
        });
  }

  private double[] jump(double[] weights) {
    double[] next = weights.clone();
    for (Arrow arrow : arrows) {
      double flow = weights[arrow.from] * arrow.rate / pace;
      next[arrow.from] -= flow;
      next[arrow.to] += flow;
    }
    return next;
  }

  private double mass(double[] weights, Predicate<S> such) {
    return IntStream.range(0, weights.length)
        .filter(i -> such.test(states.get(i)))
        .mapToDouble(i -> weights[i])
        .sum();
  }
}
