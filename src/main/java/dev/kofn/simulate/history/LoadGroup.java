package dev.kofn.simulate.history;

import dev.kofn.model.Lifetime;
import dev.kofn.structure.Timeline;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Members that share a load. Members whose hazards move alike share a clock that counts hazard
 * borne, so a change of load reschedules the clock and not each of them.
 */
final class LoadGroup {
  private static final Lifetime STEADY = new Lifetime.Exponential(1);

  /** The group's slot on the main queue. */
  final int slot;

  private final double[] multipliers;
  private final Clock[] clocks;
  private final Clock[] clockOf;
  private final int[] placeOf;
  private int working;
  private Clock soonest;

  LoadGroup(int slot, Timeline.Load rule, List<Component> members) {
    this.slot = slot;
    this.multipliers = rule.multipliers();
    this.clockOf = new Clock[members.size()];
    this.placeOf = new int[members.size()];
    // An ageing part that gets repaired has an age of its own.
    Function<Component, Object> pace =
        component ->
            component.lifetime.constantRate().isPresent()
                ? STEADY
                : component.repair.happens() ? component : component.lifetime;
    this.clocks =
        members.stream()
            .collect(Collectors.groupingBy(pace, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(Clock::new)
            .toArray(Clock[]::new);
    for (Clock clock : clocks) {
      for (int place = 0; place < clock.components.size(); place++) {
        clockOf[clock.components.get(place).rank] = clock;
        placeOf[clock.components.get(place).rank] = place;
      }
    }
    this.soonest = clocks[0];
  }

  void renew() {
    working = 0;
    for (Clock clock : clocks) {
      clock.queue.clear();
      clock.restart(0);
    }
  }

  /** A new component joins. It will fail when it has borne this much hazard. */
  void join(Component component, double endurance, double now) {
    Clock clock = clockOf[component.rank];
    catchUp(now);
    if (!clock.steady && now > 0) {
      clock.restart(now);
    }
    working++;
    clock.queue.set(
        placeOf[component.rank],
        clock.borne + (clock.steady ? component.lifetime.ageAt(endurance) : endurance));
  }

  void leave(Component component, double now) {
    catchUp(now);
    working--;
    clockOf[component.rank].queue.set(placeOf[component.rank], Double.POSITIVE_INFINITY);
  }

  /** The time of the next failure at the present load. */
  double nextFailure() {
    double first = Double.POSITIVE_INFINITY;
    for (Clock clock : clocks) {
      double left = Math.max(0, clock.queue.firstTime() - clock.borne);
      double time =
          Double.isInfinite(left)
              ? left
              : clock.birth + clock.profile.ageAt(clock.unloaded + left / multipliers[working]);
      if (time < first) {
        first = time;
        soonest = clock;
      }
    }
    return first;
  }

  Component nextToFail() {
    return soonest.components.get(soonest.queue.firstSlot());
  }

  private void catchUp(double now) {
    for (int i = 0; i < clocks.length && now > 0; i++) {
      Clock clock = clocks[i];
      double unloaded = clock.profile.hazardBy(now - clock.birth);
      clock.borne +=
          Double.isInfinite(clock.queue.firstTime())
              ? 0
              : multipliers[working] * (unloaded - clock.unloaded);
      clock.unloaded = unloaded;
    }
  }

  private static final class Clock {
    final List<Component> components;
    final boolean steady;
    final Lifetime profile;
    final EventQueue queue;
    double birth;

    /** The hazard since birth as it would be at the usual load, and as it really was. */
    double unloaded;

    double borne;

    Clock(List<Component> components) {
      this.components = components;
      this.steady = components.get(0).lifetime.constantRate().isPresent();
      this.profile = steady ? STEADY : components.get(0).lifetime;
      this.queue = new EventQueue(components.size());
    }

    void restart(double now) {
      birth = now;
      unloaded = 0;
      borne = 0;
    }
  }
}
