package dev.kofn.study;

import dev.kofn.model.Block;
import dev.kofn.model.Part;
import dev.kofn.model.Scenario;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds the parts and blocks that are one thing, though they appear in several places. */
final class Repeats {
  private final Scenario scenario;
  private final IdentityHashMap<Block, Map<String, Integer>> usesByScope = new IdentityHashMap<>();
  private final Map<String, Integer> usesOfShared = new HashMap<>();

  Repeats(Scenario scenario) {
    this.scenario = scenario;
    if (scenario.parts().values().stream().anyMatch(Part::shared)) {
      countShared();
    }
  }

  /** A scope is the system, or the block of which a copy is made. */
  boolean isRepeated(String name, Block scope) {
    return usesOfShared.getOrDefault(name, 0) > 1
        || usesByScope.computeIfAbsent(scope, this::uses).getOrDefault(name, 0) > 1;
  }

  private Map<String, Integer> uses(Block scope) {
    Map<String, Integer> uses = new HashMap<>();
    walk(scope, uses, copies -> {});
    return uses;
  }

  /** A shared part is the same in every copy, so each scope is walked once, or twice if copied. */
  private void countShared() {
    Map<String, Integer> walks = new HashMap<>();
    Deque<Block> scopes = new ArrayDeque<>(List.of(scenario.system()));
    while (!scopes.isEmpty()) {
      Map<String, Integer> uses = new HashMap<>();
      walk(
          scopes.pop(),
          uses,
          copies -> {
            for (int copy = 0; copy < Math.min(2, copies.count()); copy++) {
              if (walks.merge(copies.name(), 1, Integer::sum) <= 2) {
                scopes.push(Block.named(copies.name()));
              }
            }
          });
      uses.forEach(
          (name, count) -> {
            Part part = scenario.parts().get(name);
            if (part != null && part.shared()) {
              usesOfShared.merge(name, count, Integer::sum);
            }
          });
    }
  }

  private void walk(Block scope, Map<String, Integer> uses, Consumer<Block.Copies> innerScopes) {
    Deque<Block> unseen = new ArrayDeque<>(List.of(scope));
    while (!unseen.isEmpty()) {
      Block block = unseen.pop();
      unseen.addAll(block.members());
      if (block instanceof Block.Copies copies) {
        innerScopes.accept(copies);
      } else if (block instanceof Block.Named named
          && uses.merge(named.name(), 1, Integer::sum) == 1) {
        Optional.ofNullable(scenario.blocks().get(named.name())).ifPresent(unseen::push);
      }
    }
  }
}
