package dev.kofn.simulate.rare.history;

import dev.kofn.model.ProofTest;
import dev.kofn.model.Repair;
import java.util.ArrayList;
import java.util.List;

/** One history as it stands, with its weight. Lives are never drawn ahead, so it can be split. */
final class Situation {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** Without these last bits, tests at 3 x 0.1 and at 0.3 are one moment. */
  private static final long ROUNDING_BITS = 0xff;

  final Census census;
  final double end;
  double now;
  double weight = 1;
  double factor = 1;

  private final Rules rules;

  /** For kinds that age, when each working member was new, the oldest first. */
  private final double[] births;

  /** For each kind, those whose repair is under way and has a rate in place of a due time. */
  private final int[] mending;

  /** The other failed parts that will be repaired. Those that queue stand in their order. */
  private final List<Outage> outages;

  private final int[] busyRepairers;

  private enum Stage {
    HIDDEN,
    QUEUED,
    IN_REPAIR
  }

  private record Outage(int kind, Stage stage, double due) {}

  /** Every part is new, and nothing has been drawn. */
  Situation(Rules rules, double end) {
    this.rules = rules;
    this.end = end;
    this.census = new Census(rules.twins);
    this.births = new double[rules.ageing ? rules.leaves : 0];
    this.mending = new int[rules.kinds.length];
    this.outages = new ArrayList<>();
    this.busyRepairers = new int[rules.subsystem.repairers().size()];
    census.setTossed(rules.nextToToss(0));
    for (Subsystem.Spares group : rules.subsystem.spares()) {
      int places = group.active();
      for (int kind : group.kinds()) {
        int running = Math.min(places, rules.kinds[kind].size());
        census.change(kind, 0, rules.kinds[kind].size() - running);
        places -= running;
      }
    }
  }

  Situation(Situation other) {
    this.rules = other.rules;
    this.end = other.end;
    this.now = other.now;
    this.factor = other.factor;
    this.census = new Census(other.census);
    this.births = other.births.clone();
    this.mending = other.mending.clone();
    this.outages = new ArrayList<>(other.outages);
    this.busyRepairers = other.busyRepairers.clone();
  }

  int working(int kind) {
    return rules.kinds[kind].size() - census.down(kind);
  }

  int mending(int kind) {
    return mending[kind];
  }

  double birth(int kind, int member) {
    return births[rules.kinds[kind].first() + member];
  }

  /** What multiplies the own hazard of a running member. */
  double strain(int kind) {
    Kind parts = rules.kinds[kind];
    double strain = parts.uncertain() ? factor * parts.ownShare() : parts.ownShare();
    if (parts.load() == Kind.NONE) {
      return strain;
    }
    Subsystem.Load load = rules.subsystem.loads().get(parts.load());
    int bearing = 0;
    for (int each : load.kinds()) {
      bearing += working(each);
    }
    return strain * load.multipliers().get(bearing);
  }

  /** Whether a repaired member would have to wait as a spare. */
  boolean wouldWait(int kind) {
    return rules.kinds[kind].spares() != Kind.NONE && isFull(rules.spares(kind));
  }

  /** The kind of the spare that must now be started, or none. */
  int spareCalled() {
    for (int group = 0; group < rules.subsystem.spares().size(); group++) {
      Subsystem.Spares spares = rules.subsystem.spares().get(group);
      if (!isFull(spares)) {
        for (int kind : spares.kinds()) {
          if (census.waiting(kind) > 0) {
            return kind;
          }
        }
      }
    }
    return Kind.NONE;
  }

  private boolean isFull(Subsystem.Spares group) {
    int running = 0;
    for (int kind : group.kinds()) {
      running += working(kind) - census.waiting(kind);
    }
    return running == group.active();
  }

  void startSpare(int kind) {
    census.change(kind, 0, -1);
    if (rules.ages[kind]) {
      births[rules.kinds[kind].first()] =
          now - rules.spares(kind).dormant() * (now - birth(kind, 0));
    }
  }

  void failToStart(int kind, Dice dice) {
    fail(kind, 0, true, dice);
    if (rules.spares(kind).stops()) {
      for (int other : rules.spares(kind).kinds()) {
        while (census.waiting(other) > 0) {
          fail(other, 0, true, dice);
        }
      }
    }
  }

  void strike(Strike strike, Dice dice) {
    for (Strike.Hit hit : strike.hits()) {
      int kind = hit.kind();
      for (int drawn = 0; drawn < hit.count(); drawn++) {
        // Those that work come first among the members not yet hit.
        int member = dice.below(rules.kinds[kind].size() - drawn);
        if (member < working(kind)) {
          fail(kind, member, member < census.waiting(kind), dice);
        }
      }
    }
  }

  /** Fails a working member, given by its place in the order of age. */
  void fail(int kind, int member, boolean waiting, Dice dice) {
    if (rules.ages[kind]) {
      int at = rules.kinds[kind].first() + member;
      System.arraycopy(births, at + 1, births, at, working(kind) - member - 1);
    }
    census.change(kind, 1, waiting ? -1 : 0);
    ProofTest test = rules.kinds[kind].test();
    if (test == null) {
      seekRepair(kind, dice);
    } else {
      outages.add(new Outage(kind, Stage.HIDDEN, nextTest(test)));
    }
  }

  /** A part that is failed from the start is found by a test at 0; any other has passed it. */
  private double nextTest(ProofTest test) {
    double number =
        now == 0 ? 0 : Math.max(0, Math.floor((now - test.first()) / test.interval()) + 1);
    if (number >= test.countBefore(end)) {
      return NEVER;
    }
    long bits = Double.doubleToRawLongBits(test.time(number)) + ROUNDING_BITS / 2;
    return Math.max(now, Math.min(end, Double.longBitsToDouble(bits & ~ROUNDING_BITS)));
  }

  private void seekRepair(int kind, Dice dice) {
    int queue = rules.kinds[kind].queue();
    if (queue != Kind.NONE) {
      if (busyRepairers[queue] == rules.subsystem.repairers().get(queue)) {
        outages.add(new Outage(kind, Stage.QUEUED, NEVER));
        return;
      }
      busyRepairers[queue]++;
    }
    beginRepair(kind, dice);
  }

  private void beginRepair(int kind, Dice dice) {
    Repair repair = rules.kinds[kind].repair();
    if (rules.repairRates[kind] > 0) {
      mending[kind]++;
    } else if (repair.happens()) {
      outages.add(new Outage(kind, Stage.IN_REPAIR, now + repair.durationAt(dice.hazard())));
    }
  }

  /** Ends one of the repairs that have a rate. */
  void mend(int kind, Dice dice) {
    mending[kind]--;
    restore(kind, dice);
  }

  private void restore(int kind, Dice dice) {
    if (rules.ages[kind]) {
      births[rules.kinds[kind].first() + working(kind)] = now;
    }
    census.change(kind, -1, wouldWait(kind) ? 1 : 0);
    int queue = rules.kinds[kind].queue();
    if (queue == Kind.NONE) {
      return;
    }
    for (int i = 0; i < outages.size(); i++) {
      Outage next = outages.get(i);
      if (next.stage() == Stage.QUEUED && rules.kinds[next.kind()].queue() == queue) {
        beginRepair(outages.remove(i).kind(), dice);
        return;
      }
    }
    busyRepairers[queue]--;
  }

  /** The time of the next test or repair that is due, or else of the end. */
  double nextDue() {
    double first = end;
    for (int i = 0; i < outages.size(); i++) {
      first = Math.min(first, outages.get(i).due());
    }
    return first;
  }

  /** The counts as they will be when all that is due by a time has happened. */
  Census censusAt(double time) {
    Census later = outages.isEmpty() ? census : new Census(census);
    for (int i = 0; i < outages.size(); i++) {
      Outage outage = outages.get(i);
      int kind = outage.kind();
      if (outage.due() <= time
          && (outage.stage() == Stage.IN_REPAIR || rules.kinds[kind].repair().mean() == 0)) {
        later.change(kind, -1, wouldWait(kind) ? 1 : 0);
      }
    }
    return later;
  }

  /** Plays the tests and repairs that are due now, in the order in which parts were written. */
  void playDue(Dice dice) {
    while (true) {
      int first = -1;
      for (int i = 0; i < outages.size(); i++) {
        if (outages.get(i).due() <= now
            && (first < 0 || outages.get(i).kind() < outages.get(first).kind())) {
          first = i;
        }
      }
      if (first < 0) {
        return;
      }
      Outage outage = outages.remove(first);
      if (outage.stage() == Stage.HIDDEN) {
        seekRepair(outage.kind(), dice);
      } else {
        restore(outage.kind(), dice);
      }
    }
  }
}
