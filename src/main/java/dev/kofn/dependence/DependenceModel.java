package dev.kofn.dependence;

import java.util.List;

/**
 * A way in which the members of a group fail together.
 *
 * <p>A model describes itself twice: as a {@link Mechanism} that the simulator plays out, and as a
 * {@link JointLaw} that the exact engine sums. Derive the two apart, and each checks the other.
 * Models are found by {@link java.util.ServiceLoader}, and must be safe to share between threads.
 *
 * @since 0.1.0
 */
public interface DependenceModel {
  /** The name that follows {@code model:} in a scenario file. */
  String name();

  /** The keys that the model reads. Any other key is refused. */
  List<String> keys();

  /** How one trial of the group is drawn. */
  Mechanism mechanism(Group group);

  /** The joint distribution of the members' failures. */
  JointLaw law(Group group);

  /** What the model does to this group, as a sentence for the report. */
  String describe(Group group);

  /** Whether each member, taken alone, still fails with exactly its own q. */
  boolean keepsMarginals(Group group);

  /** Whatever the user should know about how the model treats this group. */
  default List<String> warnings(Group group) {
    return List.of();
  }
}
