package dev.kofn.exact.markov;

import static java.util.Objects.requireNonNull;

import dev.kofn.exact.budget.Effort;
import dev.kofn.exact.budget.UnsolvedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A chain's distribution at any moment. Time moves it on between rounds of tests, and each round
 * moves it at once. It starts from the nearest earlier moment that it remembers.
 */
public final class Evolution {
  /** The weights that each memory may hold: 16 MB. */
  private static final int MOST_REMEMBERED = 2_000_000;

  /** Up to so many states, elimination finds the long run in a fraction of a second. */
  private static final int FEW_STATES = 1000;

  private final MarkovChain chain;
  private final Timetable timetable;
  private final Transient flow;
  private final Powers cycles;

  /** The weights after so many rounds. */
  private final TreeMap<Long, double[]> afterRounds = new TreeMap<>();

  /** The weights so long after the round that was last asked about. */
  private final TreeMap<Double, double[]> sinceRound = new TreeMap<>();

  private long roundsMade = -1;

  public Evolution(MarkovChain chain, Timetable timetable, Effort effort) {
    this.chain = chain;
    this.timetable = timetable;
    this.flow = new Transient(chain, effort);
    long firstCycle = timetable.lead() + 1L;
    this.cycles =
        new Powers(
            chain.size(),
            weights -> through(weights, firstCycle, firstCycle + timetable.cycle()),
            effort);
    afterRounds.put(0L, start());
  }

  private double[] start() {
    double[] start = new double[chain.size()];
    chain.start.forEach((state, chance) -> start[state] = chance);
    return start;
  }

  /** The probability of each of the chain's outcomes. */
  public double[] outcomesAt(Moment moment) {
    return chain.byOutcome(Double.isFinite(moment.time()) ? at(moment) : longRun());
  }

  /**
   * For a chain that must last, the mean number of cycles that it begins in each state. Empty if it
   * may last for ever. As for a mean life, it is restarted after each failure.
   */
  public Optional<double[]> cyclesBegun() {
    long first = timetable.lead() + 1L;
    List<Map<Integer, Double>> renewed = new ArrayList<>(List.of(asRow(after(first))));
    for (int state = 1; state < chain.size(); state++) {
      double[] sure = new double[chain.size()];
      sure[state] = 1;
      renewed.add(asRow(through(sure, first, first + timetable.cycle())));
    }
    return Stationary.weights(renewed, 0)
        .map(
            weights ->
                IntStream.range(0, weights.length)
                    .mapToDouble(state -> state == 0 ? 0 : weights[state] / weights[0])
                    .toArray());
  }

  private static Map<Integer, Double> asRow(double[] weights) {
    return IntStream.range(0, weights.length)
        .boxed()
        .collect(Collectors.toMap(state -> state, state -> weights[state]));
  }

  /** From now on, the first cycle begins with these weights. */
  public void beginCycleWith(double[] weights) {
    afterRounds.clear();
    afterRounds.put(timetable.lead() + 1L, weights);
    roundsMade = -1;
  }

  private double[] longRun() {
    if (chain.size() > FEW_STATES) {
      try {
        return flow.settled(start());
      } catch (UnsolvedException tooStiff) {
        return eliminated();
      }
    }
    return eliminated();
  }

  private double[] eliminated() {
    return Stationary.weights(chain.rates, 1)
        .orElseThrow(() -> new UnsolvedException("the long run depends on how the system starts"));
  }

  private double[] at(Moment moment) {
    long count = timetable.count(moment);
    if (count != roundsMade) {
      sinceRound.clear();
      sinceRound.put(0.0, after(count));
      roundsMade = count;
    }
    double since = timetable.sinceLast(moment);
    Map.Entry<Double, double[]> known = requireNonNull(sinceRound.floorEntry(since));
    return remember(sinceRound, since, flow.advance(known.getValue(), since - known.getKey()));
  }

  private double[] after(long count) {
    Map.Entry<Long, double[]> known = requireNonNull(afterRounds.floorEntry(count));
    long made = known.getKey();
    double[] weights = known.getValue();
    int cycle = timetable.cycle();
    // The matrix of a cycle costs one passage from each state.
    if (cycle > 0 && (count - Math.max(made, timetable.lead())) / cycle > chain.size() + 2) {
      long aligned = timetable.lead() + 1L;
      aligned = made <= aligned ? aligned : made + Math.floorMod(aligned - made, cycle);
      long repeats = (count - aligned) / cycle;
      weights = cycles.repeat(through(weights, made, aligned), (double) repeats);
      made = aligned + repeats * cycle;
    }
    return remember(afterRounds, count, through(weights, made, count));
  }

  private double[] through(double[] from, long made, long count) {
    double[] weights = from;
    for (long round = made; round < count; round++) {
      weights =
          chain.tested(flow.advance(weights, timetable.gapBefore(round)), timetable.tests(round));
    }
    return weights;
  }

  private <K> double[] remember(NavigableMap<K, double[]> memory, K key, double[] weights) {
    if ((long) memory.size() * weights.length > MOST_REMEMBERED) {
      memory.tailMap(memory.firstKey(), false).clear();
    }
    memory.put(key, weights);
    return weights;
  }
}
