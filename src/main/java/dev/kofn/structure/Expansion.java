package dev.kofn.structure;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Block;
import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import dev.kofn.model.Part;
import dev.kofn.model.Relation;
import dev.kofn.model.Scenario;
import dev.kofn.support.Decimals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes out a scenario's copies and resolves each name in its scope. */
final class Expansion {
  private static final int MOST_PARTS = 2_000_000;
  private static final int MOST_USES = 8_000_000;

  private final Scenario scenario;
  private final Circuit.Builder circuit = new Circuit.Builder();
  private final List<@Nullable Instance> instances = new ArrayList<>();
  private final Map<String, List<Integer>> blockNodes = new HashMap<>();
  private final Map<String, Node.Leaf> leaves = new HashMap<>();
  private final Scope top = new Scope(null);
  private final Map<String, Double> partsInCopy = new HashMap<>();
  private long parts;
  private long uses;

  Expansion(Scenario scenario) {
    this.scenario = scenario;
    for (Contrast contrast : scenario.contrasts()) {
      contrast.models().stream()
          .map(Dependence::within)
          .filter(Objects::nonNull)
          .forEach(block -> blockNodes.put(block, new ArrayList<>()));
    }
  }

  Layout layout() {
    // Copies that double at each of many levels are found by arithmetic, before any is made.
    checkSize(
        scenario.system(),
        (long) Math.min(MOST_PARTS + 1, copiedParts(scenario.system(), new HashSet<>())),
        0);
    int root = expand(scenario.system(), top);
    return new Layout(scenario, circuit.build(root), instances, blockNodes);
  }

  /** The number of parts that a block adds to a scope, with shared ones left out. */
  private double copiedParts(Block block, Set<String> named) {
    if (block instanceof Block.Named use) {
      return named.add(use.name()) ? partsOf(use.name(), named) : 0;
    }
    if (block instanceof Block.Copies copies) {
      if (!partsInCopy.containsKey(copies.name())) {
        partsInCopy.put(copies.name(), partsOf(copies.name(), new HashSet<>()));
      }
      return copies.count() * partsInCopy.getOrDefault(copies.name(), 0.0);
    }
    double sum = 0;
    for (Block member : block.members()) {
      sum += copiedParts(member, named);
    }
    return sum;
  }

  private double partsOf(String name, Set<String> named) {
    Part part = scenario.parts().get(name);
    return part == null
        ? copiedParts(requireNonNull(scenario.blocks().get(name)), named)
        : part.shared() ? 0 : 1;
  }

  private int expand(Block block, Scope scope) {
    checkSize(block, 0, 1);
    uses++;
    if (block instanceof Block.Named named) {
      return named(named.name(), scope);
    }
    if (block instanceof Block.Copies copies) {
      return copy(copies.name(), scope);
    }
    int[] inputs = expandMembers(block, scope);
    if (block instanceof Block.Vote vote) {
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
      for (int done = 1; done <= member.width(); done++) {
        long partsBefore = parts;
        long usesBefore = uses;
        inputs.add(expand(member, scope));
        // The second copy brings no shared parts, so it tells what the rest will cost.
        if (done == 2) {
          long rest = (long) member.width() - done;
          checkSize(member, rest * (parts - partsBefore), rest * (uses - usesBefore));
        }
      }
    }
    return inputs.build().toArray();
  }

  private void checkSize(Block block, long moreParts, long moreUses) {
    if (parts + moreParts > MOST_PARTS) {
      throw block
          .location()
          .error(
              "the copies multiply to more than the limit of "
                  + Decimals.grouped(MOST_PARTS)
                  + " part instances");
    }
    if (uses + moreUses > MOST_USES) {
      throw block
          .location()
          .error(
              "the copies multiply to more than the limit of "
                  + Decimals.grouped(MOST_USES)
                  + " members of blocks");
    }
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
    parts++;
    return add(
        leaves.computeIfAbsent(part.name(), name -> new Node.Leaf(FinalState.of(part, scenario))),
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
