package dev.kofn.dependence;

import dev.kofn.model.Figures;

/**
 * A model that puts other parts in place of a scenario's, before any other model of its contrast.
 *
 * @since 0.2.0
 */
public interface ChangeModel extends DeclaredModel {
  /** A part's figures in this case. Applying it twice must give the same. */
  Figures change(Figures figures, Group keys);

  @Override
  default Mechanism mechanism(Group group) {
    return Mechanism.independent(group);
  }

  @Override
  default JointLaw law(Group group) {
    return JointLaw.independent();
  }

  @Override
  default boolean keepsMarginals(Group group) {
    return false;
  }
}
