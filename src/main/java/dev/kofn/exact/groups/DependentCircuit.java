package dev.kofn.exact.groups;

import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.JointLaw.Condition;
import dev.kofn.exact.logic.Simplifier;
import dev.kofn.model.Probability;
import dev.kofn.structure.Case;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import dev.kofn.structure.Separated;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A circuit with dependent leaves, and the rewritings that keep its answer and ease its solution.
 */
public record DependentCircuit(Circuit circuit, List<GroupLaw> groups) {
  /** Each pivot doubles the circuit, so these make at most 256 copies. */
  private static final int MOST_PIVOTS = 8;

  /** A leaf with so many readers keeps them all from being modules. */
  private static final int WIDELY_SHARED = 32;

  public static DependentCircuit of(Case given) {
    Separated subject = Separated.of(given);
    return CountedGroups.rewritten(
            subject.circuit(),
            subject.groups().stream()
                .map(group -> new GroupLaw(group.members(), group.law()))
                .toList())
        .unlinked(group -> group.law() instanceof JointLaw.Exchangeable);
  }

  public DependentCircuit simplified() {
    Simplifier simplifier = Simplifier.of(circuit);
    return new DependentCircuit(simplifier.circuit(), renumbered(groups, simplifier.numbers()));
  }

  /** Writes every group that suits a diagram as logic. */
  public DependentCircuit asLogic() {
    return unlinked(group -> LawAsLogic.suits(group.law(), failures(group)));
  }

  private List<Probability> failures(GroupLaw group) {
    return Arrays.stream(group.members()).mapToObj(member -> circuit.works(member).not()).toList();
  }

  /**
   * Gives each reader of a widely shared leaf a leaf of its own, all of which fail as one. A
   * million trains on one power supply then need two binomials and no diagram.
   */
  public DependentCircuit pivoted() {
    int[] readers = circuit.readers();
    groups.forEach(group -> Arrays.stream(group.members()).forEach(member -> readers[member] = 0));
    Map<Integer, IntStream.Builder> pivots = new TreeMap<>();
    for (int id = 0; id < readers.length; id++) {
      if (readers[id] >= WIDELY_SHARED && circuit.node(id) instanceof Node.Leaf) {
        pivots.put(id, IntStream.builder());
      } else if (readers[id] > 1) {
        // A diagram is needed anyway, and deals with the pivots for less.
        return this;
      }
    }
    if (pivots.isEmpty() || pivots.size() > MOST_PIVOTS) {
      return this;
    }
    Circuit.Builder builder = new Circuit.Builder();
    int[] numbers = new int[circuit.size()];
    for (int id = 0; id < numbers.length; id++) {
      Stop.check(id);
      int[] inputs = circuit.node(id).inputs().clone();
      for (int i = 0; i < inputs.length; i++) {
        IntStream.Builder twins = pivots.get(inputs[i]);
        inputs[i] = twins == null ? numbers[inputs[i]] : builder.add(circuit.node(inputs[i]));
        if (twins != null) {
          twins.add(inputs[i]);
        }
      }
      numbers[id] = builder.add(circuit.node(id).reading(inputs));
    }
    List<GroupLaw> all = renumbered(groups, numbers);
    pivots.forEach(
        (leaf, twins) ->
            all.add(new GroupLaw(twins.build().toArray(), allOrNone(circuit.works(leaf)))));
    return new DependentCircuit(builder.build(numbers[circuit.root()]), all);
  }

  private static JointLaw allOrNone(Probability works) {
    return JointLaw.Mixture.of(
        new Condition(works.value(), q -> Probability.ZERO),
        new Condition(works.complement(), q -> Probability.ONE));
  }

  /** Writes the chosen groups as logic on independent leaves, for a diagram to solve. */
  private DependentCircuit unlinked(Predicate<GroupLaw> chosen) {
    if (groups.stream().noneMatch(chosen)) {
      return this;
    }
    Circuit.Builder builder = new Circuit.Builder();
    int[] numbers = circuit.unnumbered();
    for (GroupLaw group : groups.stream().filter(chosen).toList()) {
      Stop.check();
      int[] standIns = new LawAsLogic(builder).members(group.law(), failures(group));
      for (int i = 0; i < standIns.length; i++) {
        numbers[group.members()[i]] = standIns[i];
      }
    }
    builder.copy(circuit, numbers);
    return new DependentCircuit(
        builder.build(numbers[circuit.root()]),
        renumbered(groups.stream().filter(chosen.negate()).toList(), numbers));
  }

  private static List<GroupLaw> renumbered(List<GroupLaw> groups, int[] numbers) {
    return groups.stream()
        .map(group -> new GroupLaw(Circuit.renumber(group.members(), numbers), group.law()))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
