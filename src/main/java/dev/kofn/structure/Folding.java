package dev.kofn.structure;

import dev.kofn.dependence.ChangeModel;
import dev.kofn.model.Block;
import dev.kofn.model.Dependence;
import dev.kofn.model.Part;
import dev.kofn.model.Scenario;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Which copies are written only once, to stand for all. They must be many, and nothing may tie one
 * to another.
 *
 * @param ties the models of the contrasts that form groups
 * @param beyond the number of part instances above which copies count as many
 */
public record Folding(List<Dependence> ties, long beyond) {
  /** Every copy is written out. */
  public static final Folding NONE = new Folding(List.of(), Long.MAX_VALUE);

  /** More take a noticeable time to write out. */
  private static final int MANY_PARTS = 50_000;

  /** Counts up to this leave room in an int for the arithmetic of their law. */
  private static final int MOST_COPIES = 2_000_000_000;

  /** Folds what the scenario's contrasts allow. */
  public static Folding of(Scenario scenario, Models models) {
    return new Folding(
        scenario.contrasts().stream()
            .flatMap(contrast -> contrast.models().stream())
            .filter(entry -> !(models.of(entry) instanceof ChangeModel))
            .toList(),
        MANY_PARTS);
  }

  /** Whether writing out would be refused, or bring nothing, as histories have no workings. */
  public static boolean helps(Scenario scenario) {
    Question question = Question.of(scenario);
    return !SizeLimit.fits(scenario)
        || scenario.parts().values().stream()
            .flatMap(part -> part.behaviour().life().stream())
            .anyMatch(life -> EventOrder.needsHistory(life, question));
  }

  /** Whether these copies in a block, each with so many part instances, are folded. */
  boolean folds(Scenario scenario, Block parent, Block.Copies copies, long partsOfEach) {
    boolean counted =
        parent instanceof Block.Vote vote
            && (vote.members().size() == 1 || !vote.relation().hasThreshold());
    // Copies of a bare part are one class of a Markov chain, which needs them written out.
    boolean worthIt = partsOfEach > 1 || copies.count() > SizeLimit.MOST_PARTS;
    return counted
        && worthIt
        && copies.count() > 1
        && copies.count() <= MOST_COPIES
        && copies.count() * partsOfEach > beyond
        && areIndependent(scenario, copies.name());
  }

  private boolean areIndependent(Scenario scenario, String name) {
    Set<String> inside = namesUnder(scenario, name);
    return inside.stream()
            .map(scenario.parts()::get)
            .filter(Objects::nonNull)
            .noneMatch(Part::shared)
        && ties.stream()
            .filter(tie -> !Collections.disjoint(tie.parts(), inside))
            .map(tie -> Optional.ofNullable(tie.within()))
            .allMatch(
                within ->
                    within.isPresent()
                        && (within.get().equals(name)
                            || !namesUnder(scenario, within.get()).contains(name)));
  }

  /** The name, and all that it uses. */
  private static Set<String> namesUnder(Scenario scenario, String top) {
    Set<String> names = new HashSet<>();
    Deque<Block> open = new ArrayDeque<>(List.of(Block.named(top)));
    while (!open.isEmpty()) {
      Block block = open.pop();
      open.addAll(block.members());
      String name =
          block instanceof Block.Named named
              ? named.name()
              : block instanceof Block.Copies copies ? copies.name() : null;
      if (name != null && names.add(name) && scenario.blocks().containsKey(name)) {
        open.push(scenario.blocks().get(name));
      }
    }
    return names;
  }
}
