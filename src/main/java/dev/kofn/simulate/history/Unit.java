package dev.kofn.simulate.history;

import static java.util.Objects.requireNonNullElse;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Lifetime;
import org.jspecify.annotations.Nullable;

/** One part instance with a lifetime, as it stands in the present trial. */
final class Unit {
  final int leaf;
  final Lifetime lifetime;

  /** Infinite if it is never repaired. */
  final double meanRepair;

  @Nullable LoadGroup load;
  @Nullable SpareGroup spares;
  @Nullable RepairShop shop;

  /** Its number in its load or standby group. */
  int rank;

  /** Whether it is a spare that has not been called. */
  boolean waiting;

  /** For a spare: the running time that it had left when it began to wait, and when that was. */
  double lifeLeft;

  double waitingSince;

  Unit(int leaf, Behaviour.Timed behaviour) {
    this.leaf = leaf;
    this.lifetime = behaviour.lifetime();
    this.meanRepair = requireNonNullElse(behaviour.mttr(), Double.POSITIVE_INFINITY);
  }
}
