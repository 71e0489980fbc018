package dev.kofn.study;

import dev.kofn.exact.ClosedForms;
import dev.kofn.model.Claim;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.result.Progress;
import dev.kofn.result.Subject;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import dev.kofn.structure.Folding;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Node;
import dev.kofn.study.estimate.Settings;
import dev.kofn.support.Stop;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scenario that has been written out and whose contrasts have been checked. */
public record Prepared(Layout layout, List<Case> cases) {
  /** Enough for the deepest chain of gates, each with an event; the text stays near 10 MB. */
  private static final int MOST_DEFINITIONS_IN_TEXT = 120_000;

  /** Prepares all before any runs, so that bad input is refused at once. */
  public static List<Prepared> all(List<Scenario> scenarios, Settings settings) {
    Cases cases = new Cases(settings.models());
    return distinctlyNamed(scenarios).stream().map(scenario -> of(scenario, cases)).toList();
  }

  public static Prepared of(Scenario scenario, Cases cases) {
    Layout layout = ClosedForms.layout(scenario);
    return new Prepared(layout, cases.of(layout));
  }

  /** For exact values alone: where it helps, one copy of a block stands for many. */
  public static Prepared folded(Scenario scenario, Cases cases) {
    Folding folding = Folding.helps(scenario) ? Folding.of(scenario, cases.models()) : Folding.NONE;
    Layout layout = Layout.folded(scenario, new ClosedForms(), folding);
    return new Prepared(layout, cases.of(layout));
  }

  /** A name keys the streams, the rows and the files, so a repeated one gets a number. */
  public static List<Scenario> distinctlyNamed(List<Scenario> scenarios) {
    Set<String> taken = new HashSet<>();
    List<Scenario> named = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      String name = scenario.name();
      for (int number = 2; !taken.add(name); number++) {
        name = scenario.name() + " (" + number + ")";
      }
      named.add(name.equals(scenario.name()) ? scenario : scenario.toBuilder().name(name).build());
    }
    return named;
  }

  /** The same, without its contrasts' cases. */
  public Prepared independentOnly() {
    return new Prepared(layout, cases.subList(0, 1));
  }

  public Scenario scenario() {
    return layout.scenario();
  }

  /** Takes each case through the steps; in a sweep, at that point. */
  public List<Findings> examine(
      Settings settings, @Nullable Map<String, BigDecimal> at, List<Step> steps) {
    return cases.stream()
        .map(subject -> examine(settings, subject, Findings.of(scenario(), subject, at), steps))
        .toList();
  }

  /** A stop keeps what the steps before it found. */
  private static Findings examine(
      Settings settings, Case subject, Findings start, List<Step> steps) {
    // What an earlier run counted must not be lost, so such a case is looked at even after a stop.
    Progress progress =
        settings.resumption().holds(start.key()) ? Progress.NONE : settings.progress();
    Findings known = start;
    try {
      for (Step step : steps) {
        Findings before = known;
        known = Stop.onRequest(progress::stopRequested, () -> step.take(subject, before));
      }
      return known;
    } catch (Stop.Requested stopped) {
      return known.stopped();
    }
  }

  public Subject subject() {
    Scenario scenario = scenario();
    Outliner outliner = new Outliner(scenario);
    double parts = layout.partCount();
    boolean vast = scenario.parts().size() + scenario.blocks().size() > MOST_DEFINITIONS_IN_TEXT;
    return new Subject(
        scenario.name(),
        scenario.about(),
        scenario.claim().map(Claim::toString).orElse(null),
        scenario.target().map(Probability::toString).orElse(null),
        scenario.time().stream().boxed().findAny().orElse(null),
        vast ? null : scenario.toText(),
        layout.circuit().node(layout.circuit().root()) instanceof Node.Count top
            ? new Subject.Threshold(top.fewest(), top.most())
            : null,
        outliner.outline(),
        parts <= Integer.MAX_VALUE ? Integer.valueOf((int) parts) : null,
        Stream.concat(outliner.extremes(layout).stream(), scenario.sourceNotes().stream())
            .toList());
  }
}
