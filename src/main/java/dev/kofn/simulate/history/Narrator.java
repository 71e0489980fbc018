package dev.kofn.simulate.history;

import dev.kofn.structure.Layout;
import dev.kofn.structure.Question;
import dev.kofn.structure.Timeline;
import dev.kofn.support.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Puts one trial's events into words. */
final class Narrator {
  /** A longer story would not be read. */
  private static final int MOST_EVENTS = 40;

  /** Nor would a longer list. */
  private static final int MOST_NAMES = 6;

  private final Layout layout;
  private final Timeline timeline;
  private final List<String> setting = new ArrayList<>();
  private final List<String> events = new ArrayList<>();
  private long unsaid;
  private boolean systemWorked = true;

  Narrator(Layout layout, Timeline timeline) {
    this.layout = layout;
    this.timeline = timeline;
  }

  /** Tells what is drawn before anything happens. */
  void begin(Draws draws, double end) {
    int factors = timeline.factors().size();
    for (int factor = 0; factor < Math.min(factors, MOST_NAMES); factor++) {
      setting.add(
          "the hazard of "
              + names(timeline.factors().get(factor).members())
              + " is multiplied by "
              + Decimals.significant(draws.factor(factor), 3));
    }
    if (factors > MOST_NAMES) {
      setting.add("other groups have factors of their own");
    }
    if (timeline.question() == Question.WORKS_ON_AVERAGE) {
      setting.add("the system is judged " + at(end));
    }
  }

  void failedAtStart(int leaf) {
    boolean byFormula =
        layout.part(leaf).behaviour().match(fixed -> false, life -> false, varying -> true);
    if (byFormula) {
      add(layout.instance(leaf) + " is failed, by its formula, when the system is judged");
    } else {
      part(0, leaf, "is failed from the start");
    }
  }

  void failure(double time, Component component) {
    part(
        time,
        component.leaf,
        component.waiting
            ? "fails while waiting"
            : component.test == null ? "fails" : "fails unnoticed");
  }

  /** An event that fails nothing is left out. */
  void commonEvent(double time, int[] failed) {
    if (failed.length > 0) {
      add(at(time) + ", a common event fails " + names(failed));
    }
  }

  void part(double time, int leaf, String happening) {
    add(at(time) + ", " + layout.instance(leaf) + " " + happening);
  }

  void system(boolean works) {
    if (works != systemWorked) {
      add(works ? "the system is up again" : "the system is down");
    }
    systemWorked = works;
  }

  private String at(double time) {
    String number = Decimals.significant(time, 5);
    return "at " + layout.scenario().timeUnit().map(unit -> unit.after(number)).orElse(number);
  }

  private String names(int[] leaves) {
    int listed = leaves.length > MOST_NAMES ? MOST_NAMES - 1 : leaves.length - 1;
    String last =
        leaves.length > MOST_NAMES
            ? Decimals.grouped(leaves.length - listed) + " more"
            : layout.instance(leaves[listed]).toString();
    return Arrays.stream(leaves, 0, listed)
            .mapToObj(leaf -> layout.instance(leaf).toString())
            .collect(Collectors.joining(", "))
        + (listed == 0 ? "" : " and ")
        + last;
  }

  private void add(String event) {
    if (events.size() < MOST_EVENTS) {
      events.add(event);
    } else {
      unsaid++;
    }
  }

  String story(boolean success) {
    return setting.stream().map(clause -> clause + "; ").collect(Collectors.joining())
        + (events.isEmpty() ? "no part fails" : String.join("; ", events))
        + (unsaid > 0 ? "; and " + unsaid + " more events" : "")
        + ". The system "
        + (success ? "succeeds." : "fails.");
  }
}
