package dev.kofn.exact.markov;

import static java.util.Objects.requireNonNull;

import dev.kofn.exact.budget.Effort;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.model.Behaviour;
import dev.kofn.model.ProofTest;
import dev.kofn.structure.Question;
import dev.kofn.support.Stop;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The states that a system can reach and the rates between them. If it must work throughout, all
 * failed states are the one state 0, which it never leaves; else state 0 is not used.
 *
 * <p>See Kemeny and Snell, Finite Markov Chains (1960), chapter 6, for the lumping of states.
 */
public final class MarkovChain {
  /** Bounds the memory of the states. */
  private static final int MOST_STATES = 100_000;

  /** Bounds the time to explore a chain whose states are few but large. */
  private static final long MOST_WORK = 100_000_000;

  /** Finding and storing a transition takes as long as reading so many counts of a state. */
  private static final int WORK_OF_MOVE = 20;

  /** One unit of that work takes as long as so many arithmetic steps. */
  private static final int STEPS_OF_WORK = 20;

  final List<Map<Integer, Double>> rates = new ArrayList<>(List.of(new TreeMap<>()));
  final Map<Integer, Double> start = new TreeMap<>();
  final boolean throughout;

  /** For each kind of round, the state to which it takes each state. */
  private final Map<Set<ProofTest>, List<Integer>> afterTests = new LinkedHashMap<>();

  private final Map<BitSet, Integer> outcomes = new LinkedHashMap<>(Map.of(new BitSet(), 0));
  private final List<Integer> outcomeOf = new ArrayList<>(List.of(0));
  private final Transitions rules;
  private final Twins twins;
  private final int[] outputs;
  private final Map<LumpedState, Integer> numbers = new HashMap<>();
  private final Deque<LumpedState> unexplored = new ArrayDeque<>();
  private final int nodes;
  private long work;

  /**
   * Explores a subsystem that has no random factor.
   *
   * @param outputs the nodes that are watched; only one, if it must work throughout
   */
  public MarkovChain(Subsystem system, int[] outputs, Timetable timetable, Effort effort) {
    system.lives().forEach(MarkovChain::requireConstantRates);
    if (system.circuit().isFolded()) {
      throw tooLarge();
    }
    List<SymmetryClass> classes = SymmetryClass.of(system);
    this.rules = new Transitions(system, classes);
    this.twins = new Twins(system, classes);
    this.outputs = outputs;
    this.throughout = system.timeline().question() == Question.LASTS;
    this.nodes = system.circuit().size();
    timetable.kinds().forEach(tests -> afterTests.put(tests, new ArrayList<>(List.of(0))));
    rules.start((state, chance) -> start.merge(number(state), chance, Double::sum));
    for (int from = 1; !unexplored.isEmpty(); from++) {
      Stop.check();
      LumpedState state = unexplored.remove();
      Map<Integer, Double> row = rates.get(from);
      rules.from(
          state,
          (next, rate) -> {
            if (rate > 0) {
              row.merge(number(next), rate, Double::sum);
            }
          });
      row.remove(from);
      afterTests.forEach((tests, targets) -> targets.add(number(rules.tested(state, tests))));
    }
    effort.spend((double) STEPS_OF_WORK * (double) work);
  }

  /** Refuses a part whose future depends on how long it has run, or been under repair. */
  public static void requireConstantRates(Behaviour.WithLife life) {
    if (life.lifetime().constantRate().isEmpty()) {
      throw new UnsolvedException(
          "the order of events matters here, and only exponential lives give a Markov chain");
    }
    if (life.repair().constantRate().isEmpty() && life.repair().mean() > 0) {
      throw new UnsolvedException(
          "the order of events matters here, and only exponential repair times (mttr) give a Markov"
              + " chain");
    }
  }

  private int number(LumpedState reached) {
    LumpedState state = twins.sorted(reached);
    Integer known = numbers.get(state);
    work += WORK_OF_MOVE + state.size() + (known == null ? nodes : 0);
    if (numbers.size() > MOST_STATES || work > MOST_WORK) {
      throw tooLarge();
    }
    if (known != null) {
      return known;
    }
    boolean[] works = rules.nodes(state);
    BitSet outcome = new BitSet();
    for (int i = 0; i < outputs.length; i++) {
      outcome.set(i, works[outputs[i]]);
    }
    int number = throughout && outcome.isEmpty() ? 0 : rates.size();
    if (number > 0) {
      outcomes.putIfAbsent(outcome, outcomes.size());
      outcomeOf.add(requireNonNull(outcomes.get(outcome)));
      rates.add(new TreeMap<>());
      unexplored.add(state);
    }
    numbers.put(state, number);
    return number;
  }

  static UnsolvedException tooLarge() {
    return new UnsolvedException("the Markov chain has too many states");
  }

  int size() {
    return rates.size();
  }

  /** The sets of outputs that can work together, the empty one first. */
  public List<BitSet> outcomes() {
    return List.copyOf(outcomes.keySet());
  }

  /** The weight of each outcome, given that of each state. */
  double[] byOutcome(double[] weights) {
    double[] sums = new double[outcomes.size()];
    for (int state = 0; state < weights.length; state++) {
      sums[outcomeOf.get(state)] += weights[state];
    }
    return sums;
  }

  /** The weights just after a round of tests. */
  double[] tested(double[] weights, Set<ProofTest> tests) {
    List<Integer> targets = requireNonNull(afterTests.get(tests));
    double[] after = new double[weights.length];
    for (int state = 0; state < weights.length; state++) {
      after[targets.get(state)] += weights[state];
    }
    return after;
  }

  /**
   * The mean time to state 0, where there are no tests. Restart the system one unit of time after
   * it fails: it is then up for its mean life a cycle.
   */
  public double meanTimeToFailure() {
    List<Map<Integer, Double>> renewed = new ArrayList<>(rates);
    renewed.set(0, start);
    return Stationary.weights(renewed, 0)
        .map(weights -> Arrays.stream(weights).skip(1).sum() / weights[0])
        .orElse(Double.POSITIVE_INFINITY);
  }
}
