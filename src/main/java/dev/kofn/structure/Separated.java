package dev.kofn.structure;

import dev.kofn.model.Probability;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A case in which no two groups overlap. Each group that acts on top has leaves of its own, which
 * stand in series with the parts that it strikes.
 *
 * @param numbers for each node of the original case, the node here that has its state
 * @param own for each leaf of the original case, its leaf here
 */
public record Separated(Circuit circuit, List<DependentGroup> groups, int[] numbers, int[] own) {

  /** Separates a case's groups. */
  public static Separated of(Case subject) {
    Circuit given = subject.circuit();
    if (subject.groups().stream().noneMatch(DependentGroup::onTop)) {
      int[] same = IntStream.range(0, given.size()).toArray();
      return new Separated(given, subject.groups(), same, same);
    }
    Circuit.Builder builder = new Circuit.Builder();
    int[] own = given.unnumbered();
    Map<Integer, IntStream.Builder> causes = new TreeMap<>();
    for (int id = 0; id < given.size(); id++) {
      if (given.node(id) instanceof Node.Leaf) {
        own[id] = builder.add(given.node(id));
      }
    }
    List<DependentGroup> groups = new ArrayList<>();
    for (DependentGroup group : subject.groups()) {
      int[] leaves = Circuit.renumber(group.members(), own);
      for (int member = 0; group.onTop() && member < leaves.length; member++) {
        leaves[member] = builder.leaf(Probability.ONE);
        causes
            .computeIfAbsent(group.members()[member], leaf -> IntStream.builder().add(own[leaf]))
            .add(leaves[member]);
      }
      groups.add(
          new DependentGroup(
              leaves, group.mechanism(), group.law(), group.keepsMarginals(), false));
    }
    int[] numbers = own.clone();
    causes.forEach((leaf, inSeries) -> numbers[leaf] = builder.all(inSeries.build().toArray()));
    builder.copy(given, numbers);
    return new Separated(builder.build(numbers[given.root()]), groups, numbers, own);
  }
}
