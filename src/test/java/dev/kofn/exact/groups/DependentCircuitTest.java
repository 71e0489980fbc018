package dev.kofn.exact.groups;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.JointLaw.Condition;
import dev.kofn.exact.logic.Modules;
import dev.kofn.model.Probability;
import dev.kofn.structure.Circuit;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each rewriting keeps the answer, which is worked out by hand. */
class DependentCircuitTest {
  private static final JointLaw UNIFORM =
      new JointLaw.Continuum(List.of(0.0, 1.0), x -> new Condition(1, q -> Probability.of(x)));
  private static final JointLaw THREE_WAYS =
      JointLaw.Mixture.of(
          new Condition(0.1, q -> Probability.ONE),
          new Condition(0.3, q -> Probability.ZERO),
          new Condition(0.6, q -> q));

  private final Circuit.Builder logic = new Circuit.Builder();

  private int[] coins(int count) {
    return IntStream.range(0, count).map(i -> logic.leaf(Probability.of(0.5))).toArray();
  }

  private static double failure(DependentCircuit problem, double allowance) {
    return new Conditioning(new Modules(problem.circuit()), problem.groups(), allowance)
        .works()
        .complement();
  }

  private DependentCircuit parallel(int members, JointLaw law) {
    int[] leaves = coins(members);
    return new DependentCircuit(logic.build(logic.any(leaves)), List.of(new GroupLaw(leaves, law)));
  }

  @Test
  void aLawWrittenAsLogicNeedsNoConditioning() {
    assertClose(failure(parallel(4, UNIFORM).asLogic(), 0), 1 / 5.0);
    assertClose(failure(parallel(3, THREE_WAYS).asLogic(), 0), 0.1 + 0.6 / 8);
  }

  @Test
  void aLargeGroupIsLeftToConditioningWithinItsAllowance() {
    DependentCircuit large = parallel(17, UNIFORM).asLogic();
    assertClose(failure(large, 1e5), 1 / 18.0);
    assertThatThrownBy(() -> failure(large, 1e4)).hasMessageContaining("too many dependence");
    assertThat(parallel(64, THREE_WAYS).asLogic().groups()).isEmpty();
    assertThat(parallel(65, THREE_WAYS).asLogic().groups()).hasSize(1);
  }

  private Circuit trainsOnOneSupply(int[] pumps) {
    int power = logic.leaf(Probability.of(0.75));
    return logic.build(
        logic.any(IntStream.of(pumps).map(pump -> logic.all(pump, power)).toArray()));
  }

  @Test
  void aWidelySharedLeafNeedsNoDiagram() {
    DependentCircuit many = new DependentCircuit(trainsOnOneSupply(coins(32)), List.of()).pivoted();
    assertThat(new Modules(many.circuit()).method()).isEqualTo("nested blocks");
    assertClose(failure(many, 1e9), 0.25 + 0.75 * 0x1p-32, 1e-13);
    DependentCircuit few = new DependentCircuit(trainsOnOneSupply(coins(31)), List.of());
    assertThat(few.pivoted()).isSameAs(few);
  }

  @Test
  void eachCandidateGroupHasItsOwnResponse() {
    int[] pumps = coins(32);
    Responses responses =
        new Responses(trainsOnOneSupply(pumps), List.of(new int[] {pumps[0]}, pumps));
    assertClose(responses.to(1).failure(UNIFORM).value(), 0.25 + 0.75 / 33);
    assertClose(responses.to(0).once(UNIFORM).value(), 0.25 + 0.75 * 0x1p-32, 1e-13);
  }

  /** Two of four fail, and so both of a given pair one time in six. */
  @Test
  void membersThatNothingReadsAreSummedOut() {
    int[] members = coins(4);
    Circuit pair = logic.build(logic.any(members[1], members[3]));
    GroupLaw two = new GroupLaw(members, new JointLaw.Counted(List.of(0.0, 0.0, 1.0, 0.0, 0.0)));
    DependentCircuit rewritten = CountedGroups.rewritten(pair, List.of(two));
    assertThat(rewritten.groups().get(0).law()).isInstanceOf(JointLaw.Mixture.class);
    assertClose(failure(rewritten, 1e9), 1 / 6.0);
  }
}
