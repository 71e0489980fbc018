package dev.kofn.exact.markov;

import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.model.Probability;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Question;
import dev.kofn.structure.Timeline;
import dev.kofn.support.Stop;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The states that a system can reach and the rates between them. If it must work throughout, all
 * failed states are the one state 0, which it never leaves; else state 0 is not used.
 *
 * <p>See Kemeny and Snell, Finite Markov Chains (1960), chapter 6, for the lumping of states.
 */
public final class MarkovChain {
  /** Bounds the memory of the states and their transitions. */
  private static final int MOST_STATES = 100_000;

  /** Bounds the time to explore a chain whose states are few but large. */
  private static final long MOST_WORK = 100_000_000;

  public final List<Map<Integer, Double>> rates = new ArrayList<>(List.of(new TreeMap<>()));
  public final Map<Integer, Double> start = new TreeMap<>();
  private final BitSet working = new BitSet();
  private final Transitions rules;
  private final boolean throughout;
  private final Map<LumpedState, Integer> numbers = new HashMap<>();
  private final Deque<LumpedState> unexplored = new ArrayDeque<>();
  private final int nodes;
  private long work;

  public MarkovChain(Layout layout, Timeline timeline) {
    this.rules = new Transitions(layout, timeline);
    this.throughout = timeline.question() == Question.LASTS;
    this.nodes = layout.circuit().size();
    rules.start((state, chance) -> start.merge(number(state), chance, Double::sum));
    for (int from = 1; !unexplored.isEmpty(); from++) {
      Stop.check();
      Map<Integer, Double> row = rates.get(from);
      rules.from(
          unexplored.remove(),
          (next, rate) -> {
            if (rate > 0) {
              row.merge(number(next), rate, Double::sum);
            }
          });
    }
  }

  private int number(LumpedState state) {
    Integer known = numbers.get(state);
    work += state.size() + (known == null ? nodes : 0);
    if (numbers.size() > MOST_STATES || work > MOST_WORK) {
      throw tooLarge();
    }
    if (known != null) {
      return known;
    }
    boolean works = rules.works(state);
    int number = throughout && !works ? 0 : rates.size();
    if (number > 0) {
      working.set(number, works);
      rates.add(new TreeMap<>());
      unexplored.add(state);
    }
    numbers.put(state, number);
    return number;
  }

  static UnsolvedException tooLarge() {
    return new UnsolvedException("the Markov chain has too many states");
  }

  public int size() {
    return rates.size();
  }

  /** The probability of success, given a weight for each state. */
  public Probability works(double[] weights) {
    double up = working.stream().mapToDouble(state -> weights[state]).sum();
    double down =
        IntStream.range(0, size())
            .filter(state -> !working.get(state))
            .mapToDouble(state -> weights[state])
            .sum();
    return Probability.ofOdds(up, down);
  }
}
