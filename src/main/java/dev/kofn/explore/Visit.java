package dev.kofn.explore;

import dev.kofn.Cancellation;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One open page: the job whose results it shows, and any that is about to replace it. */
final class Visit {
  private long latest = Long.MIN_VALUE;
  private @Nullable Job shown;
  private @Nullable Job waiting;
  private Cancellation menu = new Cancellation();

  /** A new job ends one whose text is still being read, unless it has itself been overtaken. */
  synchronized void begin(Job job, long number) {
    if (number < latest) {
      job.cancel();
      return;
    }
    latest = number;
    if (waiting != null) {
      waiting.cancel();
    }
    waiting = job;
  }

  /** Only a valid scenario ends the work before it, so that the last good result is finished. */
  synchronized void show(Job job) {
    if (job.equals(waiting)) {
      waiting = null;
      shown().ifPresent(Job::cancel);
      shown = job;
    }
  }

  synchronized Optional<Job> shown() {
    return Optional.ofNullable(shown);
  }

  /** A token for working out the menu of models, which ends the work on the menu before it. */
  synchronized Cancellation newMenu() {
    menu.cancel();
    menu = new Cancellation();
    return menu;
  }

  synchronized void end() {
    menu.cancel();
    Stream.of(shown, waiting).filter(Objects::nonNull).forEach(Job::cancel);
  }
}
