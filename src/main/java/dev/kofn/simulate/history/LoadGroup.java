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

  /** The group's slot on the main agenda. */
  final int slot;

  private final double[] multipliers;
  private final Clock[] clocks;
  private final Clock[] clockOf;
  private final int[] placeOf;
  private int working;
  private Clock soonest;

  LoadGroup(int slot, Timeline.Load rule, List<Unit> members) {
    this.slot = slot;
    this.multipliers = rule.multipliers();
    this.clockOf = new Clock[members.size()];
    this.placeOf = new int[members.size()];
    // An ageing part that gets repaired has an age of its own.
    Function<Unit, Object> pace =
        unit ->
            unit.lifetime.constantRate().isPresent()
                ? STEADY
                : unit.repair.happens() ? unit : unit.lifetime;
    this.clocks =
        members.stream()
            .collect(Collectors.groupingBy(pace, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(Clock::new)
            .toArray(Clock[]::new);
    for (Clock clock : clocks) {
      for (int place = 0; place < clock.units.size(); place++) {
        clockOf[clock.units.get(place).rank] = clock;
        placeOf[clock.units.get(place).rank] = place;
      }
    }
    this.soonest = clocks[0];
  }

  void renew() {
    working = 0;
    for (Clock clock : clocks) {
      clock.agenda.clear();
      clock.restart(0);
    }
  }

  /** A new unit joins. It will fail when it has borne this much hazard. */
  void join(Unit unit, double endurance, double now) {
    Clock clock = clockOf[unit.rank];
    catchUp(now);
    if (!clock.steady && now > 0) {
      clock.restart(now);
    }
    working++;
    clock.agenda.set(
        placeOf[unit.rank],
        clock.borne + (clock.steady ? unit.lifetime.ageAt(endurance) : endurance));
  }

  void leave(Unit unit, double now) {
    catchUp(now);
    working--;
    clockOf[unit.rank].agenda.set(placeOf[unit.rank], Double.POSITIVE_INFINITY);
  }

  /** The time of the next failure at the present load. */
  double nextFailure() {
    double first = Double.POSITIVE_INFINITY;
    for (Clock clock : clocks) {
      double left = Math.max(0, clock.agenda.firstTime() - clock.borne);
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

  Unit nextToFail() {
    return soonest.units.get(soonest.agenda.firstSlot());
  }

  private void catchUp(double now) {
    for (int i = 0; i < clocks.length && now > 0; i++) {
      Clock clock = clocks[i];
      double unloaded = clock.profile.hazardBy(now - clock.birth);
      clock.borne +=
          Double.isInfinite(clock.agenda.firstTime())
              ? 0
              : multipliers[working] * (unloaded - clock.unloaded);
      clock.unloaded = unloaded;
    }
  }

  private static final class Clock {
    final List<Unit> units;
    final boolean steady;
    final Lifetime profile;
    final Agenda agenda;
    double birth;

    /** The hazard since birth as it would be at the usual load, and as it really was. */
    double unloaded;

    double borne;

    Clock(List<Unit> units) {
      this.units = units;
      this.steady = units.get(0).lifetime.constantRate().isPresent();
      this.profile = steady ? STEADY : units.get(0).lifetime;
      this.agenda = new Agenda(units.size());
    }

    void restart(double now) {
      birth = now;
      unloaded = 0;
      borne = 0;
    }
  }
}
