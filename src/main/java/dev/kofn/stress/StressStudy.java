package dev.kofn.stress;

import dev.kofn.exact.Solution;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.model.InputException;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.result.Results;
import dev.kofn.result.Stress;
import dev.kofn.stress.bounds.Bounds;
import dev.kofn.stress.bounds.FailureRange;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import dev.kofn.structure.Layout;
import dev.kofn.study.Finding;
import dev.kofn.study.Findings;
import dev.kofn.study.Prepared;
import dev.kofn.study.Ranges;
import dev.kofn.study.Study;
import dev.kofn.study.estimate.Settings;
import dev.kofn.support.DeepStack;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The command {@code stress}: bounds and ranks each scenario's independent case.
 *
 * @param correlation that between two members' failures, to which the models are tuned
 * @param parts the one group to try; if empty, all likely ones are
 */
public record StressStudy(Settings settings, double correlation, List<String> parts) {
  /** A usual beta factor gives about this correlation. */
  public static final double USUAL_CORRELATION = 0.1;

  /** Checks the correlation. */
  public StressStudy {
    if (!(correlation > 0 && correlation < 1)) {
      throw new InputException("the correlation must lie between 0 and 1, such as 0.1");
    }
  }

  /** One result for each scenario. Their contrasts play no part. */
  public Results run(List<Scenario> scenarios) {
    List<Prepared> all =
        Prepared.all(scenarios, settings).stream().map(Prepared::independentOnly).toList();
    all.forEach(prepared -> candidates(prepared.layout()));
    return new Study(settings)
        .stress(all, (subject, known) -> known.with(DeepStack.call(() -> find(subject, known))));
  }

  private List<Candidate> candidates(Layout layout) {
    return parts.isEmpty() ? Candidate.in(layout) : List.of(Candidate.named(layout, parts));
  }

  private Finding find(Case subject, Findings known) {
    Probability target = subject.layout().scenario().target().orElse(null);
    GroupRanking.Ranked ranked = rank(subject, known, target);
    List<String> notes = new ArrayList<>(ranked.notes());
    if (subject.timeline() != null) {
      notes.add(
          0,
          "There are no bounds, since the order of events matters here: each part's own figure says"
              + " how often it is down, and not when.");
      return Finding.of(
          notes,
          result -> result.stress = new Stress(List.of(), null, correlation, parts, ranked.rows()));
    }
    Bounds bounds = new Bounds(subject.circuit());
    FailureRange free = bounds.assumingNothingInDetail();
    List<Stress.Bound> rows =
        new ArrayList<>(List.of(Ranges.row(Stress.Assumption.NOTHING, free, target)));
    bounds
        .assumingPairs()
        .ifPresentOrElse(
            range -> rows.add(Ranges.row(Stress.Assumption.PAIRS, range, target)),
            () ->
                notes.add(
                    "There is no range for independent pairs, which takes up to "
                        + Bounds.MOST_ENUMERATED
                        + " parts, or one block of alike ones."));
    if (!free.sharp()) {
      return Finding.of(
          notes,
          result -> result.stress = new Stress(rows, null, correlation, parts, ranked.rows()));
    }
    Finding.Row<Stress.WorstCase> worst =
        new WorstCases(settings, subject, known.key()).of(free, bounds.isBlockOfAlikeParts());
    return new Finding(
        List.of(worst.comparison()),
        notes,
        (result, level) ->
            result.stress =
                new Stress(
                    rows,
                    worst.judged().apply(worst.comparison().verdict(level)),
                    correlation,
                    parts,
                    ranked.rows()));
  }

  private GroupRanking.Ranked rank(Case subject, Findings known, @Nullable Probability target) {
    Layout layout = subject.layout();
    List<Candidate> candidates = candidates(layout);
    Solution exact = known.exact();
    if (candidates.isEmpty()) {
      return without("No parts are alike, so there are no groups to rank; name one with --parts.");
    }
    if (exact == null) {
      return without("The groups cannot be ranked without an exact value.");
    }
    GroupRanking ranking = new GroupRanking(exact.works().not(), target, correlation);
    Cases cases = new Cases(settings.models());
    try {
      return subject.timeline() == null
          ? ranking.rank(
              candidates,
              StaticSensitivity.of(layout, candidates, cases.models(), correlation),
              StaticSensitivity.MOST_SCREENED_PARTS / layout.leaves().length)
          : ranking.rank(
              candidates,
              number -> new TimedSensitivity(layout, cases, correlation),
              TimedSensitivity.MOST_GROUPS);
    } catch (UnsolvedException e) {
      return without("The groups cannot be ranked: " + e.getMessage() + ".");
    }
  }

  private static GroupRanking.Ranked without(String why) {
    return new GroupRanking.Ranked(List.of(), List.of(why));
  }
}
