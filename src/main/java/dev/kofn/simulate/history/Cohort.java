package dev.kofn.simulate.history;

import dev.kofn.model.Lifetime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Components that have the same hazard at every moment, and so need only one clock: the first of n
 * fails at n times the hazard, and is any of them with equal chance. A member whose rate is
 * constant comes back after repair. One that ages is then younger than the rest, and does not.
 */
final class Cohort {
  /** The cohort's slot on the agenda. */
  final int slot;

  final boolean ages;
  private final Component[] members;
  private final Lifetime lifetime;
  private final int factor;

  /** By the number present, the mean hazard that each bears from one failure to the next. */
  private final double[] gaps;

  /** The members' ranks with those present first, and each rank's place in that order. */
  private final int[] order;

  private final int[] placeOf;
  private int present;

  /**
   * The cohorts whose hazard changes with this one's number: itself, and any that share its load.
   */
  Cohort[] peers = {this};

  /** By the number present in all of them, the multiplier of the hazard. */
  private double @Nullable [] loads;

  /** If they age: the hazard that each has borne, and what it will be at the next failure. */
  private double borne;

  private double borneWhenDue;
  private double due;

  Cohort(int slot, List<Component> members) {
    Component model = members.get(0);
    this.slot = slot;
    this.members = members.toArray(Component[]::new);
    this.lifetime = model.lifetime;
    this.ages = lifetime.constantRate().isEmpty();
    this.factor = model.factor;
    this.gaps =
        IntStream.rangeClosed(0, members.size())
            .mapToDouble(count -> 1 / (count * model.ownShare))
            .toArray();
    this.order = new int[members.size()];
    this.placeOf = new int[members.size()];
    sort();
  }

  void shareLoad(Cohort[] bearers, double[] multipliers) {
    peers = bearers;
    loads = multipliers;
  }

  /** Forgets earlier trials' order, so that a stream's trials depend on nothing but the stream. */
  void sort() {
    Arrays.setAll(order, rank -> rank);
    Arrays.setAll(placeOf, rank -> rank);
  }

  void renew() {
    present = members.length;
    borne = 0;
  }

  boolean holds(Component component) {
    return placeOf[component.rank] < present;
  }

  void join(Component component) {
    moveTo(present++, component.rank);
  }

  void leave(Component component, double now) {
    moveTo(--present, component.rank);
    if (ages) {
      borne = now >= due ? borneWhenDue : now > 0 ? lifetime.hazardBy(now) : 0;
    }
  }

  /** Draws the time of the next failure among those present. */
  double nextFailure(double now, Draws draws) {
    double hazard = draws.hazard(gaps[present] / load(), factor);
    if (!ages) {
      return now + lifetime.ageAt(hazard);
    }
    borneWhenDue = borne + hazard;
    due = Double.isInfinite(hazard) ? hazard : lifetime.ageAt(borneWhenDue);
    return due;
  }

  Component nextToFail(Draws draws) {
    return members[order[draws.below(present)]];
  }

  private double load() {
    if (loads == null) {
      return 1;
    }
    int working = 0;
    for (Cohort peer : peers) {
      working += peer.present;
    }
    return loads[working];
  }

  private void moveTo(int place, int rank) {
    int other = order[place];
    order[placeOf[rank]] = other;
    placeOf[other] = placeOf[rank];
    order[place] = rank;
    placeOf[rank] = place;
  }
}
