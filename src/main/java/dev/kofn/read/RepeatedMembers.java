package dev.kofn.read;

import dev.kofn.model.Block;
import dev.kofn.model.Location;
import dev.kofn.model.Part;
import dev.kofn.model.Scenario;
import dev.kofn.support.Spelling;
import dev.kofn.support.Stop;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Warns where a block lists one physical thing more than once. That is legal, but its author most
 * likely meant copies, and would get no redundancy.
 */
final class RepeatedMembers {
  private static final int MOST_WARNINGS = 10;

  private final Scenario scenario;
  private final Map<String, Integer> identityByName = new HashMap<>();
  private final Map<List<Object>, Integer> identityByLogic = new HashMap<>();
  private final Map<Location, String> warnings = new LinkedHashMap<>();
  private int identities;

  private RepeatedMembers(Scenario scenario) {
    this.scenario = scenario;
  }

  /** The scenario with its warnings. */
  static Scenario flagged(Scenario scenario) {
    RepeatedMembers search = new RepeatedMembers(scenario);
    search.identity(scenario.system());
    if (search.warnings.isEmpty()) {
      return scenario;
    }
    Scenario.Builder warned = scenario.toBuilder();
    search.warnings.forEach(warned::warning);
    return warned.build();
  }

  /** A number that two blocks of one scope share if they are the same logic on the same parts. */
  private int identity(Block block) {
    if (block instanceof Block.Named named) {
      return identity(named.name());
    }
    if (block instanceof Block.Copies copies) {
      identity(copies.name());
      return identities++;
    }
    List<Block> members = block.members();
    int[] ofMembers = new int[members.size()];
    for (int i = 0; i < ofMembers.length; i++) {
      Stop.check(i);
      ofMembers[i] = identity(members.get(i));
    }
    int[] sorted = IntStream.of(ofMembers).sorted().toArray();
    if (IntStream.range(1, sorted.length).anyMatch(i -> sorted[i] == sorted[i - 1])) {
      Map<Integer, List<Block>> alike = new TreeMap<>();
      for (int i = 0; i < ofMembers.length; i++) {
        alike.computeIfAbsent(ofMembers[i], unseen -> new ArrayList<>(1)).add(members.get(i));
      }
      alike.values().stream().filter(same -> same.size() > 1).forEach(same -> warn(block, same));
      return identities++;
    }
    return block instanceof Block.Vote vote
        ? identityByLogic.computeIfAbsent(
            List.of(vote.relation(), vote.k(), IntBuffer.wrap(sorted)), unseen -> identities++)
        : identities++;
  }

  private int identity(String name) {
    Integer known = identityByName.get(name);
    if (known == null) {
      Block definition = scenario.blocks().get(name);
      known = definition == null ? identities++ : identity(definition);
      identityByName.put(name, known);
    }
    return known;
  }

  private void warn(Block block, List<Block> same) {
    if (warnings.size() == MOST_WARNINGS) {
      return;
    }
    Set<String> names =
        same.stream()
            .map(member -> member instanceof Block.Named named ? named.name() : "")
            .collect(Collectors.toSet());
    String name = names.size() == 1 ? names.iterator().next() : "";
    Part part = scenario.parts().get(name);
    String warning;
    if (name.isEmpty()) {
      warning =
          same.size()
              + " members are the same logic on the same parts, and so count as one thing; for"
              + " separate ones, name one block and write '"
              + same.size()
              + " x NAME'";
    } else if (block instanceof Block.Network) {
      if (part != null && part.shared()) {
        return;
      }
      warning =
          Spelling.quote(name)
              + " carries "
              + same.size()
              + " links, which fail together; for separate ones write '1 x "
              + name
              + "' on each, or else mark the part as shared";
    } else {
      warning =
          Spelling.quote(name)
              + " is listed "
              + same.size()
              + " times, and is the same one each time; for separate ones write '"
              + same.size()
              + " x "
              + name
              + "'";
    }
    warnings.merge(same.get(1).location(), warning, (first, second) -> first + ". Also, " + second);
  }
}
