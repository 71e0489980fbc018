package dev.kofn.simulate.history;

import dev.kofn.structure.Timeline;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A few repairers, and the queue for them. */
final class RepairShop {
  private final int repairers;
  private final Deque<Component> queue;
  private int busy;

  RepairShop(Timeline.RepairQueue group) {
    this.repairers = group.repairers();
    this.queue = new ArrayDeque<>(group.members().length);
  }

  void renew() {
    busy = 0;
    queue.clear();
  }

  /** Whether a repairer takes the component at once. If not, it queues. */
  boolean admit(Component component) {
    if (busy == repairers) {
      queue.add(component);
      return false;
    }
    busy++;
    return true;
  }

  /** Frees a repairer, and returns the component that it goes on to, if any. */
  @Nullable Component finish() {
    Component next = queue.poll();
    busy -= next == null ? 1 : 0;
    return next;
  }
}
