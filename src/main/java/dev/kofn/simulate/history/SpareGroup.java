package dev.kofn.simulate.history;

import dev.kofn.structure.Timeline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Members of which only some run. The waiting ones are called in the order they were written. */
final class SpareGroup {
  final Timeline.Spares rule;
  private final List<Unit> members;
  private final Agenda waiting;
  private int running;

  SpareGroup(Timeline.Spares rule, List<Unit> members) {
    this.rule = rule;
    this.members = members;
    this.waiting = new Agenda(members.size());
  }

  void renew() {
    waiting.clear();
    running = 0;
  }

  /** A new or repaired unit runs if it is needed, and else waits. */
  void join(Unit unit) {
    unit.waiting = running == rule.active();
    if (unit.waiting) {
      waiting.set(unit.rank, unit.rank);
    } else {
      running++;
    }
  }

  void leave(Unit unit) {
    running -= unit.waiting ? 0 : 1;
    waiting.set(unit.rank, Double.POSITIVE_INFINITY);
  }

  /** The spare that now takes a free place, if there are both. */
  @Nullable Unit call() {
    if (running == rule.active() || Double.isInfinite(waiting.firstTime())) {
      return null;
    }
    Unit spare = members.get(waiting.firstSlot());
    leave(spare);
    join(spare);
    return spare;
  }
}
