package dev.kofn.structure;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Part;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.support.DeepStack;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario with every copy written out.
 *
 * @param scenario what was written out
 * @param states the engine's route to the leaves' probabilities
 * @param circuit its logic, with one leaf for each part instance
 * @param instances for each node its part instance, or null for a gate
 * @param blockNodes for each block that a contrast names in {@code within}, its instances' nodes
 * @param folding which copies are left unwritten after all
 */
public record Layout(
    Scenario scenario,
    Function<Scenario, Function<Part, Probability>> states,
    Circuit circuit,
    List<@Nullable Instance> instances,
    Map<String, List<Integer>> blockNodes,
    Folding folding) {
  /** Writes a scenario out with one engine's probabilities, or refuses one that is too large. */
  public static Layout of(Scenario scenario, FinalState states) {
    return folded(scenario, states, Folding.NONE);
  }

  /** A layout in which one copy may stand for many. It can be solved, but not simulated. */
  public static Layout folded(Scenario scenario, FinalState states, Folding folding) {
    return DeepStack.call(() -> new Expansion(scenario, states::in, folding).layout());
  }

  /** The number of part instances, written out or not. */
  public double partCount() {
    double[] copies = new double[circuit.size()];
    copies[circuit.root()] = 1;
    double parts = 0;
    for (int id = circuit.root(); id >= 0; id--) {
      Node node = circuit.node(id);
      for (int input : node.inputs()) {
        copies[input] = copies[id] * (node instanceof Node.Repeat repeat ? repeat.copies() : 1);
      }
      parts += instances.get(id) == null ? 0 : copies[id];
    }
    return parts;
  }

  /** Another scenario, written out with the same engine's probabilities. */
  Layout of(Scenario other) {
    return DeepStack.call(() -> new Expansion(other, states, folding).layout());
  }

  /** The leaves of each kind of part, for which no probability is needed. */
  static Map<String, List<Integer>> leavesByPart(Scenario scenario) {
    return DeepStack.call(
            () -> new Expansion(scenario, any -> part -> Probability.ONE, Folding.NONE).layout())
        .leavesByPart();
  }

  /** The same nodes with another engine's probabilities, found once for each kind of part. */
  public Layout with(FinalState states) {
    Map<String, Node> leaves = new HashMap<>();
    Circuit.Builder builder = new Circuit.Builder();
    for (int id = 0; id < circuit.size(); id++) {
      Part part = instances.get(id) == null ? null : part(id);
      builder.add(
          part == null
              ? circuit.node(id)
              : leaves.computeIfAbsent(
                  part.name(), name -> new Node.Leaf(states.of(part, scenario))));
    }
    return new Layout(
        scenario, states::in, builder.build(circuit.root()), instances, blockNodes, folding);
  }

  /** The nodes of all part instances, in the order in which they were written. */
  public int[] leaves() {
    return IntStream.range(0, instances.size()).filter(id -> instances.get(id) != null).toArray();
  }

  /** The part instance at a leaf. */
  public Instance instance(int leaf) {
    return requireNonNull(instances.get(leaf));
  }

  /** The kind of part at a leaf. */
  public Part part(int leaf) {
    return requireNonNull(scenario.parts().get(instance(leaf).name()));
  }

  /** The leaves of each kind of part that the system uses. */
  public Map<String, List<Integer>> leavesByPart() {
    return Arrays.stream(leaves())
        .boxed()
        .collect(
            Collectors.groupingBy(
                leaf -> instance(leaf).name(), LinkedHashMap::new, Collectors.toList()));
  }

  /** The kinds of part that the system never names, which may be a slip. */
  List<String> unusedParts() {
    // A part has only one instance outside all copies, so a full count of those settles it.
    long outsideCopies =
        instances.stream()
            .filter(
                instance -> instance != null && instance.scope() == null && instance.copy() == 0)
            .count();
    if (outsideCopies == scenario.parts().size()) {
      return List.of();
    }
    Set<String> unused = new LinkedHashSet<>(scenario.parts().keySet());
    instances.stream().filter(Objects::nonNull).forEach(instance -> unused.remove(instance.name()));
    return List.copyOf(unused);
  }

  /** The leaves that a node reads, directly or not, in order. */
  int[] leavesUnder(int top) {
    Set<Integer> seen = new HashSet<>(List.of(top));
    Deque<Integer> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      for (int input : circuit.node(open.pop()).inputs()) {
        if (seen.add(input)) {
          open.push(input);
        }
      }
    }
    return seen.stream()
        .mapToInt(id -> id)
        .filter(id -> instances.get(id) != null)
        .sorted()
        .toArray();
  }
}
