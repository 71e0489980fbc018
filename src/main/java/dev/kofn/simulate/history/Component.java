package dev.kofn.simulate.history;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Lifetime;
import dev.kofn.model.ProofTest;
import dev.kofn.model.Repair;
import org.jspecify.annotations.Nullable;

/** One part instance with a lifetime, as it stands in the present trial. */
final class Component {
  /** Its slot on the agenda. Components are numbered in the order in which they were written. */
  final int slot;

  final int leaf;
  final Lifetime lifetime;
  final Repair repair;
  final @Nullable ProofTest test;

  /** The share of its hazard that common events have left to it. */
  final double ownShare;

  /** The number of the random factor on its hazard. */
  int factor = Draws.NO_FACTOR;

  @Nullable Cohort cohort;
  @Nullable LoadGroup load;
  @Nullable SpareGroup spares;
  @Nullable RepairShop shop;

  /** Its number in its cohort or its load group, or among its spares. */
  int rank;

  /** While it is failed: whether no test has found that yet. */
  boolean hidden;

  /** Whether it is a spare that has not been called. */
  boolean waiting;

  /** For a spare: the running time that it had left when it began to wait, and when that was. */
  double lifeLeft;

  double waitingSince;

  Component(int slot, int leaf, Behaviour.WithLife behaviour, double ownShare) {
    this.slot = slot;
    this.leaf = leaf;
    this.lifetime = behaviour.lifetime();
    this.repair = behaviour.repair();
    this.test = behaviour.proofTest().orElse(null);
    this.ownShare = ownShare;
  }
}
