package dev.kofn.dependence;

import dev.kofn.model.InputException;

/**
 * A model that acts over time, and so needs the order of events.
 *
 * <p>It says once what happens to the group. The simulator plays that event by event, and the exact
 * engine makes a Markov chain of it. A model that also has a meaning for final states declares the
 * key {@link #OVER_TIME}, and overrides {@link #mechanism} and {@link #law}.
 *
 * @since 0.2.0
 */
public interface DynamicModel extends DeclaredModel {
  /**
   * For a model with both meanings, which one is wanted where final states would do. Left out, that
   * is the one over time for tested parts, and else the one for final states.
   */
  Key OVER_TIME = Key.flag("over_time");

  /**
   * Declares what happens to the group's members.
   *
   * @throws InputException if the model has no meaning for them
   */
  void act(Group group, Dynamics dynamics);

  /** Whether these keys ask for histories even where final states would do for the parts. */
  default boolean needsHistories(Group keys) {
    return !declaredKeys().contains(OVER_TIME) || keys.flag(OVER_TIME.name());
  }

  @Override
  default Mechanism mechanism(Group group) {
    throw group.invalid("acts only over time");
  }

  @Override
  default JointLaw law(Group group) {
    throw group.invalid("acts only over time");
  }

  @Override
  default boolean keepsMarginals(Group group) {
    return false;
  }
}
