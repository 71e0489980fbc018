package dev.kofn.structure;

import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.Mechanism;

/**
 * A group of leaves that fail together. The simulator reads only the mechanism, and the exact
 * engine only the law.
 *
 * @param onTop whether these are common events alone, which fail the members on top of whatever
 *     else does; the members of any other group are in no second such group
 */
public record DependentGroup(
    int[] members, Mechanism mechanism, JointLaw law, boolean keepsMarginals, boolean onTop) {

  /** The same law on other leaves. */
  public DependentGroup on(int[] leaves) {
    return new DependentGroup(leaves, mechanism, law, keepsMarginals, onTop);
  }
}
