package dev.kofn.structure;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Block;
import dev.kofn.model.InputException;
import dev.kofn.model.Part;
import dev.kofn.model.Scenario;
import dev.kofn.support.Decimals;
import dev.kofn.support.DeepStack;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Refuses a scenario whose copies multiply too far, by arithmetic and before any is made. */
final class SizeLimit {
  static final int MOST_PARTS = 2_000_000;
  private static final int MOST_MEMBERS = 8_000_000;

  private final Scenario scenario;
  private final Map<String, Size> ofCopy = new HashMap<>();

  private final Folding folding;
  private final Set<Use> folded = new HashSet<>();

  /** Some copies, and the block of which they are members. */
  record Use(Block parent, Block member) {
    // Comparing blocks by value would walk through all their members.
    @Override
    public boolean equals(Object other) {
      return other instanceof Use use && parent == use.parent && member == use.member;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(member);
    }
  }

  private SizeLimit(Scenario scenario, Folding folding) {
    this.scenario = scenario;
    this.folding = folding;
  }

  /** Returns the copies that are to be folded. */
  static Set<Use> check(Scenario scenario, Folding folding) {
    SizeLimit limit = new SizeLimit(scenario, folding);
    limit.size(scenario.system(), scenario.system(), new HashSet<>());
    return limit.folded;
  }

  static boolean fits(Scenario scenario) {
    try {
      DeepStack.call(() -> check(scenario, Folding.NONE));
      return true;
    } catch (InputException tooLarge) {
      return false;
    }
  }

  /** What a block adds to a scope in which these names are in use. Shared parts are not counted. */
  private Size size(Block block, Block parent, Set<String> named) {
    Size size = new Size(0, 1);
    if (block instanceof Block.Named use && named.add(use.name())) {
      size = size.plus(sizeOfName(use.name(), named), 1);
    } else if (block instanceof Block.Copies copies) {
      Size each =
          ofCopy.containsKey(copies.name())
              ? ofCopy.get(copies.name())
              : sizeOfName(copies.name(), new HashSet<>());
      ofCopy.put(copies.name(), each);
      int written = copies.count();
      if (folding.folds(scenario, parent, copies, each.parts())) {
        folded.add(new Use(parent, copies));
        written = 1;
      }
      size = new Size(0, written).plus(each, written);
    }
    for (Block member : block.members()) {
      size = size.plus(size(member, block, named), 1);
    }
    if (size.parts() > MOST_PARTS || size.members() > MOST_MEMBERS) {
      String limit =
          size.parts() > MOST_PARTS
              ? Decimals.grouped(MOST_PARTS) + " part instances"
              : Decimals.grouped(MOST_MEMBERS) + " members of blocks";
      throw block
          .location()
          .error(
              "the copies multiply to more than the limit of "
                  + limit
                  + (folding.equals(Folding.NONE)
                      ? "; 'kofn exact' takes more, where copies are independent"
                      : "; more are solved only where no shared part or group spans them, and they"
                          + " are in all_of, any_of or a block of their own"));
    }
    return size;
  }

  private Size sizeOfName(String name, Set<String> named) {
    Part part = scenario.parts().get(name);
    if (part != null) {
      return new Size(part.shared() ? 0 : 1, 0);
    }
    Block block = requireNonNull(scenario.blocks().get(name));
    return size(block, block, named);
  }

  private record Size(long parts, long members) {
    Size plus(Size other, long times) {
      return new Size(parts + times * other.parts, members + times * other.members);
    }
  }
}
