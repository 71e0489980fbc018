package dev.kofn.structure;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Block;
import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import dev.kofn.model.Part;
import dev.kofn.model.Probability;
import dev.kofn.model.Relation;
import dev.kofn.model.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes out a scenario's copies and resolves each name in its scope. */
final class Expansion {

  private final Scenario scenario;
  private final Function<Scenario, Function<Part, Probability>> states;
  private final Function<Part, Probability> works;
  private final Circuit.Builder circuit = new Circuit.Builder();
  private final List<@Nullable Instance> instances = new ArrayList<>();
  private final Map<String, List<Integer>> blockNodes = new HashMap<>();
  private final Map<String, Node.Leaf> leaves = new HashMap<>();
  private final Scope top = new Scope(null);

  private final Folding folding;
  private final Set<SizeLimit.Use> folded;

  Expansion(
      Scenario scenario, Function<Scenario, Function<Part, Probability>> states, Folding folding) {
    this.folding = folding;
    this.folded = SizeLimit.check(scenario, folding);
    this.states = states;
    this.works = states.apply(scenario);
    this.scenario = scenario;
    for (Contrast contrast : scenario.contrasts()) {
      contrast.models().stream()
          .map(Dependence::within)
          .filter(Objects::nonNull)
          .forEach(block -> blockNodes.put(block, new ArrayList<>()));
    }
  }

  Layout layout() {

    int root = expand(scenario.system(), top);
    return new Layout(scenario, states, circuit.build(root), instances, blockNodes, folding);
  }

  private int expand(Block block, Scope scope) {
    if (block instanceof Block.Named named) {
      return named(named.name(), scope);
    }
    if (block instanceof Block.Copies copies) {
      return copy(copies.name(), scope);
    }
    int[] inputs = expandMembers(block, scope);
    if (block instanceof Block.Vote vote) {
      if (inputs.length == 1 && vote.size() > 1) {
        return inputs[0];
      }
      Relation relation = vote.relation();
      return add(
          new Node.Count(
              relation.fewestWorking(vote.k(), inputs.length),
              relation.mostWorking(vote.k(), inputs.length),
              inputs),
          null);
    }
    return add(
        block instanceof Block.Network network
            ? new Node.Connection(Graph.of(network), inputs)
            : new Node.Count(0, 0, inputs),
        null);
  }

  private int[] expandMembers(Block block, Scope scope) {
    IntStream.Builder inputs = IntStream.builder();
    for (Block member : block.members()) {
      if (block instanceof Block.Vote vote && folded.contains(new SizeLimit.Use(vote, member))) {
        inputs.add(repeat(vote, member, scope));
        continue;
      }
      for (int copy = 0; copy < member.width(); copy++) {

        inputs.add(expand(member, scope));
      }
    }
    return inputs.build().toArray();
  }

  /** The vote over these copies alone. If it has other members, it needs all or any. */
  private int repeat(Block.Vote vote, Block copies, Scope scope) {
    int count = copies.width();
    return add(
        new Node.Repeat(
            count,
            vote.relation().fewestWorking(vote.k(), count),
            vote.relation().mostWorking(vote.k(), count),
            new int[] {expand(copies, scope)}),
        null);
  }

  private int named(String name, Scope scope) {
    Part part = scenario.parts().get(name);
    Scope home = part != null && part.shared() ? top : scope;
    Integer known = home.named.get(name);
    if (known != null) {
      return known;
    }
    int node = part == null ? block(name, home) : leaf(part, new Instance(home.copy, name, 0));
    home.named.put(name, node);
    return node;
  }

  private int copy(String name, Scope scope) {
    Instance instance = new Instance(scope.copy, name, scope.copies.merge(name, 1, Integer::sum));
    Part part = scenario.parts().get(name);
    return part == null ? block(name, new Scope(instance)) : leaf(part, instance);
  }

  private int block(String name, Scope scope) {
    int node = expand(requireNonNull(scenario.blocks().get(name)), scope);
    List<Integer> wanted = blockNodes.get(name);
    if (wanted != null) {
      wanted.add(node);
    }
    return node;
  }

  private int leaf(Part part, Instance instance) {

    // Only copies come again, and so gain by sharing a node.
    boolean once = instance.scope() == null && instance.copy() == 0;
    return add(
        once
            ? new Node.Leaf(works.apply(part))
            : leaves.computeIfAbsent(part.name(), name -> new Node.Leaf(works.apply(part))),
        instance);
  }

  private int add(Node node, @Nullable Instance instance) {
    instances.add(instance);
    return circuit.add(node);
  }

  private static final class Scope {
    final @Nullable Instance copy;
    final Map<String, Integer> named = new HashMap<>();
    final Map<String, Integer> copies = new HashMap<>();

    Scope(@Nullable Instance copy) {
      this.copy = copy;
    }
  }
}
