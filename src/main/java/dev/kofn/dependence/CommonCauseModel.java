package dev.kofn.dependence;

import java.util.Optional;

/**
 * A model whose common events can be told from the members' own failures. Several such groups can
 * then share a part.
 *
 * @since 0.2.0
 */
public interface CommonCauseModel extends DynamicModel {
  /** Whether the common events come on top of each member's own figure, and not out of it. */
  Key EXTRA = Key.flag("extra");

  /** The group's common events alone; empty if these keys do not set them apart. */
  Optional<CommonEvents> commonEvents(Group group);

  /**
   * Common events, as a group whose members never fail by themselves.
   *
   * @param mechanism how they are drawn
   * @param law their joint distribution
   * @param hazard what they take out of each member's cumulative hazard
   * @param probability what they take out of each member's probability of failure
   */
  record CommonEvents(Mechanism mechanism, JointLaw law, double hazard, double probability) {}
}
