package dev.kofn.stress.bounds;

import dev.kofn.exact.logic.StructureFunction;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Bounds a circuit's probability of failure over every joint law that keeps each leaf's own. */
public final class Bounds {
  /** With pairs, so many parts make a programme of 1,024 outcomes and 56 moments. */
  public static final int MOST_ENUMERATED = 10;

  private final Circuit circuit;

  /** The leaves that the system reads, and that are left to chance. */
  private final int[] uncertain;

  /** The bounds of that circuit. */
  public Bounds(Circuit circuit) {
    int[] readers = circuit.readers();
    this.circuit = circuit;
    this.uncertain =
        IntStream.range(0, circuit.size())
            .filter(
                id ->
                    readers[id] > 0
                        && circuit.node(id) instanceof Node.Leaf leaf
                        && leaf.works().smaller() > 0)
            .toArray();
  }

  /** Whether the system is one block that counts parts, all of which fail equally often. */
  public boolean isBlockOfAlikeParts() {
    return circuit.node(circuit.root()) instanceof Node.Count top
        && uncertain.length > 0
        && Arrays.equals(Arrays.stream(top.inputs()).sorted().toArray(), uncertain)
        && Arrays.stream(uncertain)
            .mapToObj(circuit::works)
            .allMatch(circuit.works(uncertain[0])::equals);
  }

  /** The range with nothing assumed. This is quick for any system. */
  public FailureRange assumingNothing() {
    FailureRange byGates = GateBounds.of(circuit);
    return byGates.sharp() ? byGates : programme(false).orElse(byGates);
  }

  /** The same range, with a worst case if one can be had. */
  public FailureRange assumingNothingInDetail() {
    return programme(false).orElseGet(() -> GateBounds.of(circuit));
  }

  /** The range if every two parts are independent; empty if the system is too large for it. */
  public Optional<FailureRange> assumingPairs() {
    return programme(true);
  }

  private Optional<FailureRange> programme(boolean pairs) {
    if (isBlockOfAlikeParts()) {
      return Optional.of(overCounts(pairs));
    }
    return uncertain.length <= MOST_ENUMERATED ? Optional.of(overStates(pairs)) : Optional.empty();
  }

  /** Averaging a law over all orders of the parts keeps both the moments and the answer. */
  private FailureRange overCounts(boolean pairs) {
    int n = uncertain.length;
    BigDecimal q = failure(uncertain[0]);
    List<BigDecimal> factorialMoments =
        List.of(
            BigDecimal.ONE,
            q.multiply(BigDecimal.valueOf(n)),
            q.multiply(q).multiply(BigDecimal.valueOf(n * (n - 1L))));
    Node.Count top = (Node.Count) circuit.node(circuit.root());
    return solve(
        new MomentProblem.Outcomes(
            n + 1,
            (failed, moment) -> moment == 0 ? 1 : moment == 1 ? failed : failed * (failed - 1L)),
        factorialMoments.subList(0, pairs && n > 1 ? 3 : 2),
        failed -> !top.worksWith(n - failed),
        failed -> failed);
  }

  /** A state and a moment are both sets of parts, written as bits. */
  private FailureRange overStates(boolean pairs) {
    int states = 1 << uncertain.length;
    int[] sets =
        IntStream.range(0, states)
            .filter(set -> Integer.bitCount(set) <= (pairs ? 2 : 1))
            .toArray();
    List<BigDecimal> allFail =
        Arrays.stream(sets)
            .mapToObj(
                set ->
                    parts(set).mapToObj(this::failure).reduce(BigDecimal.ONE, BigDecimal::multiply))
            .toList();
    BitSet failing = new BitSet();
    IntStream.range(0, states).filter(this::fails).forEach(failing::set);
    return solve(
        new MomentProblem.Outcomes(
            states, (state, moment) -> (state & sets[moment]) == sets[moment] ? 1 : 0),
        allFail,
        failing::get,
        Integer::bitCount);
  }

  private IntStream parts(int set) {
    return IntStream.range(0, uncertain.length)
        .filter(i -> (set >> i & 1) == 1)
        .map(i -> uncertain[i]);
  }

  private boolean fails(int state) {
    boolean[] works = new boolean[circuit.size()];
    for (int id = 0; id < works.length; id++) {
      works[id] = circuit.node(id) instanceof Node.Leaf leaf && leaf.works().value() > 0;
    }
    parts(state).forEach(leaf -> works[leaf] = false);
    return !StructureFunction.of(circuit, works);
  }

  private BigDecimal failure(int leaf) {
    return circuit.works(leaf).not().toDecimal();
  }

  private static FailureRange solve(
      MomentProblem.Outcomes outcomes,
      List<BigDecimal> moments,
      IntPredicate fails,
      IntUnaryOperator failedParts) {
    MomentProblem.Optimum worst = MomentProblem.maximise(outcomes, moments, fails);
    MomentProblem.Optimum best = MomentProblem.maximise(outcomes, moments, fails.negate());
    SortedMap<Integer, Double> counts = new TreeMap<>();
    worst
        .masses()
        .forEach(
            (outcome, mass) -> counts.merge(failedParts.applyAsInt(outcome), mass, Double::sum));
    return new FailureRange(best.probability().not(), worst.probability(), true, counts);
  }
}
