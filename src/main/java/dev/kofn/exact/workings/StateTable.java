package dev.kofn.exact.workings;

import static java.util.stream.Collectors.joining;

import dev.kofn.exact.logic.StructureFunction;
import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.Probability;
import dev.kofn.result.StateRow;
import dev.kofn.result.StateTotals;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Layout;
import dev.kofn.support.Decimals;
import dev.kofn.support.Lazy;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists the states of independent parts, and judges each by the system's logic. */
public final class StateTable {
  /** The number of states must fit an int. */
  private static final int MOST_ENUMERATED_PARTS = 30;

  /** Each row names every part, so this bounds the table's size. */
  private static final int MOST_NAMES = 2_000_000;

  private final Circuit circuit;
  private final int[] leaves;
  private final List<String> names;
  private final Map<Probability, String> spelled = new ConcurrentHashMap<>();

  /** The states of a layout's part instances. */
  public StateTable(Layout layout) {
    this.circuit = layout.circuit();
    this.leaves = layout.leaves();
    this.names = Arrays.stream(leaves).mapToObj(leaf -> layout.instance(leaf).toString()).toList();
  }

  /** Every state if there are at most {@code mostComplete}; else the most probable ones. */
  public Listing list(int mostComplete, int mostProbable) {
    if (leaves.length <= MOST_ENUMERATED_PARTS && 1 << leaves.length <= mostComplete) {
      return listing(1 << leaves.length, index -> BitSet.valueOf(new long[] {index}), 0);
    }
    return mostProbable(Math.min(mostProbable, Math.max(1, MOST_NAMES / leaves.length)));
  }

  /** The rows are made as they are read, so that a million of them take no memory. */
  private Listing listing(int count, IntFunction<BitSet> failed, double leftOut) {
    double[] totals = new double[2];
    int succeeding = 0;
    for (int index = 0; index < count; index++) {
      Stop.check(index);
      boolean success = succeeds(failed.apply(index));
      totals[success ? 0 : 1] += probability(failed.apply(index));
      succeeding += success ? 1 : 0;
    }

    return new Listing(
        Lazy.list(count, index -> row(failed.apply(index))),
        new StateTotals(
            leaves.length,
            count,
            succeeding,
            Rounding.of(totals[0]),
            Rounding.of(totals[1]),
            Rounding.of(leftOut)));
  }

  private StateRow row(BitSet failed) {
    List<String> working = new ArrayList<>();
    List<String> down = new ArrayList<>();
    for (int i = 0; i < leaves.length; i++) {
      (failed.get(i) ? down : working).add(names.get(i));
    }
    return new StateRow(
        working, down, product(failed), Rounding.of(probability(failed)), succeeds(failed));
  }

  /** The factors in the order of the parts; in a large system, equal ones as powers. */
  private String product(BitSet failed) {
    Stream<String> factors =
        IntStream.range(0, leaves.length)
            .mapToObj(
                i ->
                    spelled.computeIfAbsent(
                        failed.get(i) ? circuit.works(leaves[i]).not() : circuit.works(leaves[i]),
                        StateTable::spell));
    if (leaves.length <= 8) {
      return factors.collect(joining(" x "));
    }
    return factors
        .collect(Collectors.groupingBy(factor -> factor, LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(power -> power.getKey() + (power.getValue() == 1 ? "" : "^" + power.getValue()))
        .collect(joining(" x "));
  }

  private static String spell(Probability factor) {
    return factor.complement() > 0 && factor.complement() < 1e-9
        ? "(1 - " + Decimals.plain(Rounding.of(factor.complement())) + ")"
        : Decimals.plain(Rounding.of(factor.value()));
  }

  private double factor(int part, BitSet failed) {
    Probability works = circuit.works(leaves[part]);
    return failed.get(part) ? works.complement() : works.value();
  }

  private double probability(BitSet failed) {
    double product = 1;
    for (int i = 0; i < leaves.length; i++) {
      product *= factor(i, failed);
    }
    return product;
  }

  private boolean succeeds(BitSet failed) {
    boolean[] works = new boolean[circuit.size()];
    for (int i = 0; i < leaves.length; i++) {
      works[leaves[i]] = !failed.get(i);
    }
    return StructureFunction.of(circuit, works);
  }

  /**
   * Searches best first. A state is the set of parts that depart from their likelier outcome. Each
   * set leads on to two that are no likelier: with the next part added, or in place of its last.
   */
  private Listing mostProbable(int count) {
    IntToDoubleFunction odds =
        i -> circuit.works(leaves[i]).smaller() / (1 - circuit.works(leaves[i]).smaller());
    int[] byOdds =
        IntStream.range(0, leaves.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -odds.applyAsDouble(i)))
            .mapToInt(i -> i)
            .toArray();
    BitSet likeliest = new BitSet();
    IntStream.range(0, leaves.length)
        .filter(i -> circuit.works(leaves[i]).value() < 0.5)
        .forEach(likeliest::set);
    PriorityQueue<Departure> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(
                next -> -next.logOdds() - Math.log(odds.applyAsDouble(byOdds[next.rank()]))));
    open.add(new Departure(likeliest, 0, 0));
    List<BitSet> states = new ArrayList<>(List.of(likeliest));
    while (states.size() < count && !open.isEmpty()) {
      Stop.check();
      Departure next = open.remove();
      BitSet state = (BitSet) next.from().clone();
      state.flip(byOdds[next.rank()]);
      states.add(state);
      if (next.rank() + 1 < leaves.length) {
        open.add(
            new Departure(
                state,
                next.logOdds() + Math.log(odds.applyAsDouble(byOdds[next.rank()])),
                next.rank() + 1));
        open.add(new Departure(next.from(), next.logOdds(), next.rank() + 1));
      }
    }
    // What is left out is summed over the open sets, since 1 minus the rest would cancel.
    double[] logRest = new double[leaves.length + 1];
    for (int rank = leaves.length - 1; rank >= 0; rank--) {
      logRest[rank] = logRest[rank + 1] + Math.log1p(odds.applyAsDouble(byOdds[rank]));
    }
    double leftOut =
        open.stream()
            .mapToDouble(
                next ->
                    Math.exp(next.logOdds() + logRest[next.rank()] - logRest[0])
                        * -Math.expm1(-logRest[next.rank()]))
            .sum();
    return listing(states.size(), states::get, leftOut);
  }

  /** The state that differs from {@code from} in the part of that rank. */
  private record Departure(BitSet from, double logOdds, int rank) {}

  /** States and their totals. */
  public record Listing(List<StateRow> rows, StateTotals totals) {}
}
