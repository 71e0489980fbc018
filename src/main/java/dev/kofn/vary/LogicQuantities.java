package dev.kofn.vary;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Block;
import dev.kofn.model.Scenario;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;

/** The counts in a scenario's logic that can be varied: copies, and the top block's k. */
final class LogicQuantities {
  private LogicQuantities() {}

  static Stream<Quantity> of(Scenario scenario) {
    return Stream.concat(
        copied(scenario).stream()
            .map(
                name ->
                    new Quantity(
                        name + ".copies",
                        Quantity.Kind.COUNT,
                        (base, value) -> withCopies(base, name, value.intValue()))),
        Stream.of(
            new Quantity(
                "k", Quantity.Kind.COUNT, (base, value) -> withK(base, value.intValue()))));
  }

  private static Scenario.Builder withK(Scenario scenario, int k) {
    String name = null;
    Block top = scenario.system();
    while (top instanceof Block.Named named && scenario.blocks().containsKey(named.name())) {
      name = named.name();
      top = requireNonNull(scenario.blocks().get(name));
    }
    if (!(top instanceof Block.Vote vote && vote.relation().hasThreshold())) {
      throw top.location()
          .error("k cannot be varied, since the top block has none; write it with at_least");
    }
    Block changed = new Block.Vote(vote.relation(), k, vote.members(), vote.location());
    return name == null
        ? scenario.toBuilder().system(changed)
        : scenario.toBuilder().block(name, changed);
  }

  private static Set<String> copied(Scenario scenario) {
    Set<String> names = new LinkedHashSet<>();
    Deque<Block> open = new ArrayDeque<>(scenario.blocks().values());
    open.push(scenario.system());
    while (!open.isEmpty()) {
      Block block = open.pop();
      open.addAll(block.members());
      if (block instanceof Block.Copies copies) {
        names.add(copies.name());
      }
    }
    return names;
  }

  private static Scenario.Builder withCopies(Scenario scenario, String name, int count) {
    Scenario.Builder changed =
        scenario.toBuilder().system(withCopies(scenario.system(), name, count));
    scenario.blocks().forEach((key, block) -> changed.block(key, withCopies(block, name, count)));
    return changed;
  }

  private static Block withCopies(Block block, String name, int count) {
    if (block instanceof Block.Copies copies && copies.name().equals(name)) {
      return new Block.Copies(count, name, copies.location());
    }
    if (block instanceof Block.Vote vote) {
      return new Block.Vote(
          vote.relation(),
          vote.k(),
          vote.members().stream().map(member -> withCopies(member, name, count)).toList(),
          vote.location());
    }
    if (block instanceof Block.Network network) {
      return new Block.Network(
          network.from(),
          network.to(),
          network.links().stream()
              .map(
                  link ->
                      new Block.Link(link.a(), link.b(), withCopies(link.member(), name, count)))
              .toList(),
          network.location());
    }
    return block instanceof Block.Not not
        ? new Block.Not(withCopies(not.member(), name, count), not.location())
        : block;
  }
}
