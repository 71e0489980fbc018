package dev.kofn.exact.logic;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kofn.exact.budget.Budget;
import dev.kofn.model.Probability;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Graph;
import dev.kofn.structure.Node;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orders, rewritings and bounds of small logic, worked out by hand. Each leaf fails with 0.1. */
class RewritingTest {
  private static final int LEAVES = 12;

  private final Circuit.Builder logic = new Circuit.Builder();
  private final Probability[] leaves = new Probability[LEAVES];

  RewritingTest() {
    Arrays.fill(leaves, Probability.of(0.1).not());
    Arrays.stream(leaves).forEach(logic::leaf);
  }

  private int atLeast(int k, int... inputs) {
    return logic.add(new Node.Count(k, inputs.length, inputs));
  }

  private Netlist netlist(int top) {
    return Netlist.of(logic.build(top), top, id -> id < LEAVES);
  }

  private static String letters(Netlist netlist, int[] order) {
    return Arrays.stream(order)
        .mapToObj(variable -> Character.toString('a' + netlist.source(variable)))
        .collect(Collectors.joining());
  }

  private double ceiling(int top) {
    return new Ceiling(netlist(top), leaves).given(new int[0]);
  }

  @ParameterizedTest
  @CsvSource({
    "AS_WRITTEN, dcefab",
    "REVERSED, dcbafe",
    "LARGEST_FIRST, abcdef",
    "FEWEST_NEW, fedcab"
  })
  void eachOrderWalksItsOwnWay(VariableOrder way, String order) {
    Netlist netlist = netlist(atLeast(2, atLeast(2, 3, 2, 4), 5, atLeast(2, 0, 1, 2, 3)));
    assertThat(letters(netlist, way.of(netlist))).isEqualTo(order);
  }

  @Test
  void forcePullsTheVariablesOfEachGateTogether() {
    Netlist netlist =
        netlist(atLeast(2, atLeast(2, 0, 1, 2), atLeast(2, 3, 4, 5), atLeast(2, 6, 7, 8)));
    int[] order = ForceOrder.of(netlist, new int[] {7, 1, 4, 8, 2, 5, 9, 3, 6});
    assertThat(letters(netlist, order)).matches("[g-i]{3}[a-c]{3}[d-f]{3}");
  }

  @Test
  void equalConjunctionsAreOneAndConstantsVanish() {
    Netlist netlist = netlist(atLeast(2, 0, 1, 2));
    assertThat(netlist.all(2, 4)).isEqualTo(netlist.all(4, Netlist.TRUE, 2, 4));
    assertThat(netlist.all(2, 4)).isNotEqualTo(netlist.all(2, 5));
    assertThat(netlist.all(2, 4, 3)).isEqualTo(Netlist.FALSE);
    assertThat(netlist.all(2, Netlist.TRUE)).isEqualTo(2);
    assertThat(netlist.hasNetwork()).isFalse();
  }

  /** (a or b) and (a or c) and so on is a or (b and c and so on). */
  @Test
  void aCommonArgumentIsPulledOut() {
    int[] pairs = IntStream.range(1, LEAVES).map(leaf -> logic.any(leaf, 0)).toArray();
    int top =
        logic.all(logic.all(Arrays.copyOf(pairs, 5)), logic.all(Arrays.copyOfRange(pairs, 5, 11)));
    Netlist factored = Factoring.of(netlist(top));
    assertThat(factored.size() - factored.variables() - 1).isEqualTo(2);
    assertClose(new Ceiling(factored, leaves).given(new int[0]), 0.1 * (1 - Math.pow(0.9, 11)));
  }

  @Test
  void leavesThatAlwaysAppearTogetherBecomeOneVariable() {
    Circuit circuit = logic.build(logic.any(logic.all(0, logic.all(1, 2)), logic.all(0, 1, 3)));
    Modules modules = new Modules(Simplifier.of(circuit).circuit());
    assertThat(modules.rule(modules.circuit().root()).inputs()).hasSize(3);
    assertClose(modules.evaluateAlike(modules.circuit()::works).value(), 0.81 * 0.99);
  }

  @Test
  void aCeilingIsExactOnWhatSharesNothing() {
    Ceiling ceiling = new Ceiling(netlist(atLeast(2, 0, 1, 2)), leaves);
    assertClose(ceiling.given(new int[0]), 0.028);
    assertThat(ceiling.weightiest()).isEmpty();
  }

  @Test
  void sharedEventsAreBoundedByTheirInequalities() {
    int ab = logic.any(0, 1);
    int ac = logic.any(0, 2);
    // Harris's, the sum, the inputs that share nothing, and Markov's on the two least likely.
    assertClose(ceiling(logic.all(ab, ac)), 1 - 0.99 * 0.99);
    assertClose(ceiling(logic.all(ab, logic.any(logic.not(0), 2))), 0.01 + 0.09);
    assertClose(ceiling(logic.any(logic.all(0, 1), ac, 3)), 0.01 * 0.1);
    assertClose(ceiling(atLeast(2, ab, ac, 3)), 0.02);
  }

  @Test
  void oneSplitOnTheSharedVariableMakesTheBoundExact() {
    Ceiling ceiling = new Ceiling(netlist(logic.all(logic.any(1, 0), logic.any(2, 0))), leaves);
    assertClose(CaseSplit.bound(ceiling, 0, 0), 0.0199);
    assertClose(CaseSplit.bound(ceiling, 1, 0), 0.019);
    assertClose(CaseSplit.bound(ceiling, 1, 0.02), 0.0199);
  }

  @Test
  void aBoundThatTheDecidedVariablesMakeExactNeedsNoSplit() {
    Netlist netlist = netlist(atLeast(2, logic.any(0, 1), logic.any(0, 2), 3));
    Ceiling ceiling = new Ceiling(netlist, leaves);
    // The literals 2 and 3 say that the shared variable works, and that it has failed.
    ceiling.given(new int[0]);
    assertThat(ceiling.weightiest()).isPresent();
    assertThat(ceiling.given(new int[] {2})).isZero();
    assertThat(ceiling.weightiest()).isEmpty();
    assertClose(ceiling.given(new int[] {3}), 0.028);
    assertThat(ceiling.weightiest()).isEmpty();
    assertClose(ceiling.given(new int[] {3, 4}), 0.01);
    assertThat(ceiling.weightiest()).isEmpty();
    assertThat(ceiling.given(new int[] {3, 5, 7})).isOne();
    assertThat(ceiling.weightiest()).isEmpty();
  }

  /** The cut sets with a add up to 0.0021, and the one with b and no a has 0.01. */
  @Test
  void theWeightiestVariableIsInTheLikeliestCutSetsAndNotTheMost() {
    Netlist netlist =
        netlist(
            logic.all(
                logic.any(0, 2, 3), logic.any(0, 4, 5), logic.any(0, 6, 1, 8), logic.any(7, 1)));
    Ceiling ceiling = new Ceiling(netlist, leaves);
    ceiling.given(new int[0]);
    assertThat(netlist.source(ceiling.weightiest().orElseThrow() / 2)).isEqualTo(1);
  }

  @Test
  void enoughSplitsSolveARing() {
    int[] pairs = IntStream.range(0, 6).map(i -> logic.any(i, (i + 1) % 6)).toArray();
    Ceiling ceiling = new Ceiling(netlist(logic.all(pairs)), leaves);
    // A ring of six has 1, 6, 9 and 2 sets of 0 to 3 failures with no two side by side.
    double works = Math.pow(0.9, 6) * (1 + 6 / 9.0 + 9 / 81.0 + 2 / 729.0);
    assertClose(CaseSplit.bound(ceiling, 64, 0), 1 - works);
  }

  /** The bridge fails with 2 q^2 + 2 q^3 - 5 q^4 + 2 q^5. */
  @Test
  void aNetworkIsSolvedAndEnclosed() {
    Graph bridge = new Graph(4, new int[][] {{0, 2}, {0, 3}, {2, 3}, {2, 1}, {3, 1}});
    int top = logic.add(new Node.Connection(bridge, new int[] {0, 1, 2, 3, 4}));
    Circuit circuit = logic.build(top);
    assertThat(netlist(top).hasNetwork()).isTrue();
    assertClose(new Modules(circuit).evaluateAlike(circuit::works).complement(), 0.02152);
    Enclosure bounds = Enclosure.of(circuit).orElseThrow();
    assertThat(bounds.low()).isBetween(0.021519999, 0.0215199999);
    assertThat(bounds.high()).isBetween(0.0215200001, 0.021520001);
  }

  @Test
  void boundsAreCloseRelativeToTheSmallerTail() {
    assertThat(new Enclosure(0.25, 0.375).isWithin(0.5)).isTrue();
    assertThat(new Enclosure(0.25, 0.375).isWithin(0.4)).isFalse();
    assertThat(new Enclosure(0.625, 0.75).isWithin(0.4)).isFalse();
  }

  /** Each pair takes two steps, one for each of its variables. */
  @Test
  void progressCountsGatesAndThenTheStepsLeftOver() {
    Netlist netlist = netlist(logic.any(logic.all(0, 1), logic.all(2, 3)));
    DiagramBuilder builder =
        new DiagramBuilder(netlist, VariableOrder.AS_WRITTEN.of(netlist), new Budget());
    assertThat(builder.advanceTo(4)).isEmpty();
    assertThat(builder.progressAt(1)).isZero();
    assertClose(builder.progressAt(2), 1);
    assertClose(builder.progressAt(3), 1.25);
    assertClose(builder.progressAt(4), 2);
    assertThat(builder.advanceTo(100)).isPresent();
  }

  /** The costs decide between methods, so they must grow as the work does. */
  @Test
  void costsCountTheArithmetic() {
    ModuleFormula vote = new ModuleFormula.Counting(1, 2);
    // 40 steps a kind of input, 5 a count that is kept, and a quarter square to convolve them.
    assertThat(vote.cost(new int[] {100})).isEqualTo(40 + 500);
    assertThat(vote.cost(new int[] {4000, 6000})).isEqualTo(80 + 5 * 4000 + 4000 * 4000 / 4);
    assertThat(new Diagram(new int[7], new int[7], new int[7], 0).cost(new int[3])).isEqualTo(72);
    // Eight literals, and three inputs that each update two counts and a set of variables.
    assertThat(new Ceiling(netlist(atLeast(2, 0, 1, 2)), leaves).cost())
        .isEqualTo(8 + 3 * (2 + 2 + 8 / 128.0));
  }

  @Test
  void aGateThatTwoOthersReadIsNotTakenApart() {
    int shared = logic.all(0, 1);
    int[] users = IntStream.range(2, LEAVES).map(leaf -> atLeast(2, shared, leaf, 0)).toArray();
    Netlist given = netlist(logic.all(logic.all(shared, 2), atLeast(2, users)));
    Netlist factored = Factoring.of(given);
    assertThat(factored.size()).isEqualTo(given.size() - 1);
    assertThat(factored.inputs(factored.root() >> 1)).hasSize(3);
    Netlist small = netlist(logic.all(Arrays.copyOf(users, 5)));
    assertThat(Factoring.of(small)).isSameAs(small);
  }

  @Test
  void aBundleKeepsTheKindOfItsGates() {
    Circuit circuit = logic.build(atLeast(2, logic.any(0, 1, 2), logic.any(0, 1, 3), 4));
    Modules modules = new Modules(Simplifier.of(circuit).circuit());
    assertClose(modules.evaluateAlike(modules.circuit()::works).complement(), 0.01 * 0.028);
    Circuit tree = logic.build(logic.all(0, logic.all(1, 2)));
    assertThat(Simplifier.of(tree).circuit()).isSameAs(tree);
  }

  /** Failure needs two of three events that share a leaf, and all three are as likely. */
  @Test
  void markovsInequalityDividesByTheNumberNeeded() {
    int top = atLeast(2, logic.any(0, 1), logic.any(0, 2), logic.any(0, 3));
    assertClose(ceiling(top), 0.03 / 2);
  }

  @Test
  void splittingGoesNoFurtherThanItsGoal() {
    int[] pairs = IntStream.range(0, 6).map(i -> logic.any(i, (i + 1) % 6)).toArray();
    Ceiling ceiling = new Ceiling(netlist(logic.all(pairs)), leaves);
    double afterTwo = CaseSplit.bound(ceiling, 2, 0);
    assertThat(afterTwo).isLessThan(CaseSplit.bound(ceiling, 1, 0));
    assertThat(CaseSplit.bound(ceiling, 64, afterTwo * 1.000001)).isEqualTo(afterTwo);
    assertThat(CaseSplit.bound(ceiling, 64, afterTwo * 0.999999)).isLessThan(afterTwo);
  }
}
