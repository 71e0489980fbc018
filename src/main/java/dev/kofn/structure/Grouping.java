package dev.kofn.structure;

import static java.util.Objects.requireNonNull;

import dev.kofn.dependence.DependenceModel;
import dev.kofn.dependence.Group;
import dev.kofn.model.Behaviour;
import dev.kofn.model.Dependence;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The groups that one entry of a contrast forms.
 *
 * @param groups the leaves of each
 */
record Grouping(Layout layout, Dependence dependence, List<int[]> groups) {
  private static final int MOST_NAMED = 6;

  static Grouping of(Layout layout, Dependence dependence) {
    Set<String> parts = new HashSet<>(dependence.parts());
    String within = dependence.within();
    Stream<int[]> candidates =
        within == null
            ? Stream.of(layout.leaves())
            : requireNonNull(layout.blockNodes().get(within)).stream().map(layout::leavesUnder);
    List<int[]> groups =
        candidates
            .map(
                leaves ->
                    Arrays.stream(leaves)
                        .filter(leaf -> parts.contains(layout.instance(leaf).name()))
                        .toArray())
            .filter(members -> members.length > 0)
            .toList();
    groups.stream()
        .flatMapToInt(Arrays::stream)
        .forEach(leaf -> parts.remove(layout.instance(leaf).name()));
    for (String part : dependence.parts()) {
      if (parts.contains(part)) {
        throw dependence
            .location()
            .error(
                "the system has no "
                    + Spelling.quote(part)
                    + (within == null ? "" : " within " + Spelling.quote(within))
                    + " to group");
      }
    }
    return new Grouping(layout, dependence, groups);
  }

  /** A group as its model sees it. */
  Group group(int[] members) {
    return Group.of(
        dependence,
        Arrays.stream(members).mapToObj(leaf -> layout.circuit().works(leaf).not()).toList());
  }

  /** The same, where the order of events matters. */
  Group groupOverTime(int[] members) {
    return group(members)
        .overTime(layout.scenario(), Arrays.stream(members).mapToObj(layout::part).toList());
  }

  /** Whether any member has a life of that kind. */
  boolean anyLife(Predicate<Behaviour.WithLife> test) {
    return dependence.parts().stream()
        .anyMatch(
            name ->
                requireNonNull(layout.scenario().parts().get(name))
                    .behaviour()
                    .life()
                    .filter(test)
                    .isPresent());
  }

  /** Marks the members as taken, and refuses any that another group has. */
  void claim(BitSet taken, int[] members) {
    for (int leaf : members) {
      if (taken.get(leaf)) {
        throw dependence
            .location()
            .error(
                Spelling.quote(layout.instance(leaf).toString())
                    + " is in two groups of one contrast that have no meaning together; put the"
                    + " models in separate contrasts. Common causes that take a share of its"
                    + " failures do combine, and one with 'extra: true' goes on top of any");
      }
      taken.set(leaf);
    }
  }

  /** What the model does, after the parts that it does it to. */
  String assumption(DependenceModel model, Function<int[], Group> view) {
    List<String> parts = dependence.parts();
    String names =
        parts.size() > MOST_NAMED
            ? String.join(", ", parts.subList(0, MOST_NAMED - 1))
                + " and "
                + (parts.size() - MOST_NAMED + 1)
                + " more"
            : String.join(", ", parts);
    return (parts.size() == 1 ? Decimals.grouped(groups.get(0).length) + " x " + names : names)
        + (dependence.within() == null ? "" : " within each " + dependence.within())
        + ": "
        + model.describe(view.apply(groups.get(0)));
  }
}
