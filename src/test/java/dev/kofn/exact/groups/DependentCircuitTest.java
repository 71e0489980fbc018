package dev.kofn.exact.groups;

import static dev.kofn.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.JointLaw.Condition;
import dev.kofn.exact.logic.Modules;
import dev.kofn.model.Probability;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import java.util.Arrays;
import java.util.Collections;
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

  /**
   * Half the time none of four fails, and else any two, which are one of the pairs 2 times in 6.
   */
  @Test
  void countedMembersUnderSeveralGatesAreExchangeable() {
    int[] members = coins(4);
    GroupLaw two = new GroupLaw(members, new JointLaw.Counted(List.of(0.5, 0.0, 0.5, 0.0, 0.0)));
    Circuit pairs =
        logic.build(
            logic.all(logic.any(members[0], members[1]), logic.any(members[2], members[3])));
    DependentCircuit rewritten = CountedGroups.rewritten(pairs, List.of(two));
    assertThat(rewritten.groups().get(0).law()).isInstanceOf(JointLaw.Exchangeable.class);
    assertClose(failure(rewritten.asLogic(), 0), 1 / 6.0);
  }

  @Test
  void countsThatNeverOccurLeaveTheLastMembersWorking() {
    int[] members = coins(4);
    GroupLaw few = new GroupLaw(members, new JointLaw.Counted(List.of(0.5, 0.0, 0.3, 0.2, 0.0)));
    double[] failsUnless = {0, 0.2, 0.5, 0.5};
    for (int k = 1; k <= 4; k++) {
      Circuit.Builder vote = new Circuit.Builder();
      IntStream.of(members).forEach(member -> vote.leaf(Probability.of(0.5)));
      Circuit circuit = vote.build(vote.add(new Node.Count(k, 4, members)));
      assertClose(failure(CountedGroups.rewritten(circuit, List.of(few)), 1e9), failsUnless[k - 1]);
    }
  }

  @Test
  void tooManyCountedMembersUnderSeveralGatesAreRefused() {
    int[] members = coins(201);
    GroupLaw any = new GroupLaw(members, new JointLaw.Counted(Collections.nCopies(202, 1 / 202.0)));
    int most = logic.any(Arrays.copyOf(members, 199));
    Circuit allowed = logic.build(logic.all(most, members[199]));
    assertThat(CountedGroups.rewritten(allowed, List.of(any)).groups().get(0).members())
        .hasSize(200);
    Circuit refused = logic.build(logic.all(most, members[199], members[200]));
    assertThatThrownBy(() -> CountedGroups.rewritten(refused, List.of(any)))
        .hasMessageContaining("over 200 members");
  }

  /** Each member of a uniform group fails with x, so j of them with 1 / (j + 1). */
  @Test
  void groupsInsideAndBesideOthersKeepTheirOwnConditions() {
    int[] leaf = coins(7);
    int inner = logic.any(leaf[0], leaf[1], leaf[2], leaf[3]);
    Circuit circuit = logic.build(logic.any(inner, leaf[4], leaf[5], leaf[6]));
    List<GroupLaw> groups =
        List.of(
            new GroupLaw(new int[] {leaf[0], leaf[1]}, THREE_WAYS),
            new GroupLaw(new int[] {leaf[2], leaf[4], leaf[5]}, UNIFORM),
            new GroupLaw(new int[] {leaf[3], leaf[6]}, UNIFORM));
    assertClose(failure(new DependentCircuit(circuit, groups), 1e9), (0.1 + 0.6 / 4) / 4 / 3);
  }
}
