package dev.kofn.structure;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Block;
import dev.kofn.model.Part;
import dev.kofn.model.Scenario;
import dev.kofn.support.Decimals;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Refuses a scenario whose copies multiply too far, by arithmetic and before any is made. */
final class SizeLimit {
  private static final int MOST_PARTS = 2_000_000;
  private static final int MOST_MEMBERS = 8_000_000;

  private final Scenario scenario;
  private final Map<String, Size> ofCopy = new HashMap<>();

  private SizeLimit(Scenario scenario) {
    this.scenario = scenario;
  }

  static void check(Scenario scenario) {
    new SizeLimit(scenario).size(scenario.system(), new HashSet<>());
  }

  /** What a block adds to a scope in which these names are in use. Shared parts are not counted. */
  private Size size(Block block, Set<String> named) {
    Size size = new Size(0, 1);
    if (block instanceof Block.Named use && named.add(use.name())) {
      size = size.plus(sizeOfName(use.name(), named), 1);
    } else if (block instanceof Block.Copies copies) {
      Size each =
          ofCopy.containsKey(copies.name())
              ? ofCopy.get(copies.name())
              : sizeOfName(copies.name(), new HashSet<>());
      ofCopy.put(copies.name(), each);
      size = new Size(0, copies.count()).plus(each, copies.count());
    }
    for (Block member : block.members()) {
      size = size.plus(size(member, named), 1);
    }
    if (size.parts() > MOST_PARTS || size.members() > MOST_MEMBERS) {
      String limit =
          size.parts() > MOST_PARTS
              ? Decimals.grouped(MOST_PARTS) + " part instances"
              : Decimals.grouped(MOST_MEMBERS) + " members of blocks";
      throw block.location().error("the copies multiply to more than the limit of " + limit);
    }
    return size;
  }

  private Size sizeOfName(String name, Set<String> named) {
    Part part = scenario.parts().get(name);
    return part == null
        ? size(requireNonNull(scenario.blocks().get(name)), named)
        : new Size(part.shared() ? 0 : 1, 0);
  }

  private record Size(long parts, long members) {
    Size plus(Size other, long times) {
      return new Size(parts + times * other.parts, members + times * other.members);
    }
  }
}
