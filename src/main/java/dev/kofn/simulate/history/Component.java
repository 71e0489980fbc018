package dev.kofn.simulate.history;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Lifetime;
import dev.kofn.model.Repair;
import org.jspecify.annotations.Nullable;

/** One part instance with a lifetime, as it stands in the present trial. */
public final class Component {
  final int leaf;
  final Lifetime lifetime;

  final Repair repair;

  @Nullable LoadGroup load;
  @Nullable SpareGroup spares;
  @Nullable RepairShop shop;

  /** Its number in its load group, or among its spares. */
  int rank;

  /** Whether it is a spare that has not been called. */
  boolean waiting;

  /** For a spare: the running time that it had left when it began to wait, and when that was. */
  double lifeLeft;

  double waitingSince;

  Component(int leaf, Behaviour.WithLife behaviour) {
    this.leaf = leaf;
    this.lifetime = behaviour.lifetime();
    this.repair = behaviour.repair();
  }
}
