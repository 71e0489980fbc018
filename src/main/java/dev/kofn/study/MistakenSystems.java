package dev.kofn.study;

import dev.kofn.exact.ExactEngine;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.model.Probability;
import dev.kofn.result.Subject.Threshold;
import dev.kofn.structure.Case;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Folding;
import dev.kofn.structure.Instance;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves the systems that a slip puts in the place of an independent case. */
record MistakenSystems(Case subject) {
  /** A larger tree would take seconds to write out. */
  private static final int MOST_UNSHARED_NODES = 2_000_000;

  /** Members that are written apart are solved one by one, to see whether they are alike. */
  private static final int MOST_COMPARED = 64;

  /** Alike members differ by rounding alone. */
  private static final double ALIKE = 1e-12;

  /** The probability of success with another threshold for the top block. */
  Probability with(Threshold threshold) {
    Circuit circuit = subject.circuit();
    Node top = new Node.Count(threshold.fewest(), threshold.most(), circuit.topMembers());
    Circuit.Builder builder = new Circuit.Builder();
    for (int id = 0; id < circuit.size(); id++) {
      builder.add(id == circuit.root() ? top : circuit.node(id));
    }
    return solve(builder.build(circuit.root()), subject.layout().instances());
  }

  /** The binomial sum without its coefficients; empty unless the top block counts alike members. */
  Optional<Probability> withoutCoefficients() {
    if (!(subject.circuit().node(subject.circuit().root()) instanceof Node.Count top)
        || top.inputs().length < 2) {
      return Optional.empty();
    }
    int n = top.inputs().length;
    return commonFigure(top.inputs())
        .map(
            p ->
                IntStream.rangeClosed(top.fewest(), top.most())
                    .mapToDouble(j -> Math.pow(p.value(), j) * Math.pow(p.complement(), n - j))
                    .sum())
        .map(sum -> Probability.of(Math.min(1, sum)));
  }

  private Optional<Probability> commonFigure(int[] members) {
    Probability first = alone(members[0]);
    boolean copies = Misreadings.top(subject.layout().scenario()).members().size() == 1;
    boolean comparable =
        members.length <= MOST_COMPARED
            || Arrays.stream(members)
                .allMatch(id -> subject.circuit().node(id) instanceof Node.Leaf);
    return copies
            || (comparable
                && Arrays.stream(members)
                    .skip(1)
                    .allMatch(id -> Math.abs(alone(id).minus(first)) <= ALIKE * first.smaller()))
        ? Optional.of(first)
        : Optional.empty();
  }

  /** A member's figure as a binomial formula takes it: from the final states of its parts. */
  private Probability alone(int member) {
    Circuit circuit = subject.circuit();
    if (circuit.node(member) instanceof Node.Leaf leaf) {
      return leaf.works();
    }
    Circuit only = circuit.toppedBy(new Node.Count(1, 1, new int[] {member}));
    return ExactEngine.solve(
            new Case(subject.name(), subject.layout(), only, List.of(), null, List.of(), List.of()))
        .works();
  }

  /** The probability of success with a new copy at each use; empty if nothing is used twice. */
  Optional<Probability> unshared() {
    if (Arrays.stream(subject.circuit().readers()).allMatch(readers -> readers <= 1)) {
      return Optional.empty();
    }
    Circuit.Builder tree = new Circuit.Builder();
    List<@Nullable Instance> instances = new ArrayList<>();
    int root = ExactEngine.guarded(() -> unfold(subject.circuit().root(), tree, instances));
    return Optional.of(solve(tree.build(root), instances));
  }

  private int unfold(int id, Circuit.Builder tree, List<@Nullable Instance> instances) {
    if (instances.size() > MOST_UNSHARED_NODES) {
      throw new UnsolvedException("the tree is too large");
    }
    Node node = subject.circuit().node(id);
    int[] inputs = node.inputs().clone();
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = unfold(inputs[i], tree, instances);
    }
    instances.add(subject.layout().instances().get(id));
    return tree.add(node.reading(inputs));
  }

  private Probability solve(Circuit circuit, List<@Nullable Instance> instances) {
    Layout layout =
        new Layout(
            subject.layout().scenario(),
            subject.layout().states(),
            circuit,
            instances,
            Map.of(),
            Folding.NONE);
    return ExactEngine.solve(
            new Case(
                subject.name(),
                layout,
                circuit,
                List.of(),
                subject.timeline(),
                List.of(),
                List.of()))
        .works();
  }
}
