package dev.kofn.simulate.history;

import dev.kofn.structure.Timeline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Members of which only some run. The waiting ones are called in the order they were written. */
final class SpareGroup {
  final Timeline.Spares rule;
  private final List<Component> members;
  private final EventQueue waiting;
  private int running;

  SpareGroup(Timeline.Spares rule, List<Component> members) {
    this.rule = rule;
    this.members = members;
    this.waiting = new EventQueue(members.size());
  }

  void renew() {
    waiting.clear();
    running = 0;
  }

  /** A new or repaired component runs if it is needed, and else waits. */
  void join(Component component) {
    component.waiting = running == rule.active();
    if (component.waiting) {
      waiting.set(component.rank, component.rank);
    } else {
      running++;
    }
  }

  void leave(Component component) {
    running -= component.waiting ? 0 : 1;
    waiting.set(component.rank, Double.POSITIVE_INFINITY);
  }

  boolean anyWaits() {
    return Double.isFinite(waiting.firstTime());
  }

  Component firstWaiting() {
    return members.get(waiting.firstSlot());
  }

  /** The spare that now takes a free place, if there are both. */
  @Nullable Component call() {
    if (running == rule.active() || !anyWaits()) {
      return null;
    }
    Component spare = firstWaiting();
    leave(spare);
    join(spare);
    return spare;
  }
}
