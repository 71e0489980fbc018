package dev.kofn.simulate.history;

import dev.kofn.structure.Layout;
import dev.kofn.support.Decimals;
import java.util.ArrayList;
import java.util.List;

/** Puts one trial's events into words. */
final class Narrator {
  /** A longer story would not be read. */
  private static final int MOST_EVENTS = 40;

  private final Layout layout;
  private final List<String> events = new ArrayList<>();
  private long unsaid;
  private boolean systemWorked = true;

  Narrator(Layout layout) {
    this.layout = layout;
  }

  void part(double time, int leaf, String happening) {
    add("at " + Decimals.significant(time, 5) + ", " + layout.instance(leaf) + " " + happening);
  }

  void system(boolean works) {
    if (works != systemWorked) {
      add(works ? "the system is up again" : "the system is down");
    }
    systemWorked = works;
  }

  private void add(String event) {
    if (events.size() < MOST_EVENTS) {
      events.add(event);
    } else {
      unsaid++;
    }
  }

  String story(boolean success) {
    return (events.isEmpty() ? "no part fails" : String.join("; ", events))
        + (unsaid > 0 ? "; and " + unsaid + " more events" : "")
        + ". The system "
        + (success ? "succeeds." : "fails.");
  }
}
