package dev.kofn.vary;

import dev.kofn.model.InputException;
import dev.kofn.model.Measure;
import dev.kofn.model.Probability;
import dev.kofn.model.Scenario;
import dev.kofn.result.Results;
import dev.kofn.result.Solved;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import dev.kofn.structure.Rhythms;
import dev.kofn.study.Findings;
import dev.kofn.study.Judge;
import dev.kofn.study.Prepared;
import dev.kofn.study.estimate.Settings;
import dev.kofn.support.DeepStack;
import dev.kofn.support.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Answers design questions: at what value of a quantity does each case just meet the target? */
public final class Design {
  private final Settings settings;
  private final Cases cases;

  /** A solver with these settings. */
  public Design(Settings settings) {
    this.settings = settings;
    this.cases = new Cases(settings.models());
  }

  private static Solved search(Curve curve, String caseName, Probability target) {
    String name = curve.along.name();
    // Reliability only falls as time passes, whatever is tested.
    boolean wavers =
        name.equals("time")
            && !(curve.scenario.measure() == Measure.RELIABILITY
                    ? Rhythms.ofFormulas(curve.given(caseName))
                    : Rhythms.of(curve.given(caseName)))
                .isSmooth();
    if (wavers) {
      return new TimeSearch(curve, caseName, target).solve();
    }
    return ScheduleSearch.applies(curve)
        ? new ScheduleSearch(curve, caseName, target).solve()
        : new TargetSearch(curve, caseName, target).solve();
  }

  /** Each result is that of its case at the value found, or as given if there is none. */
  public Results solve(String quantity, List<Scenario> given) {
    List<Scenario> scenarios =
        given.stream()
            .map(
                scenario ->
                    Quantity.ready(scenario, List.of(quantity)).toBuilder().withoutClaim().build())
            .toList();
    List<Prepared> all = Prepared.all(scenarios, settings);
    List<Findings> findings = new ArrayList<>();
    for (Prepared prepared : all) {
      Scenario scenario = prepared.scenario();
      Probability target =
          scenario
              .target()
              .orElseThrow(
                  () ->
                      new InputException(
                          Spelling.quote(scenario.name())
                              + " has no target; give one with --target"));
      Curve curve = new Curve(scenario, quantity, Map.of(), cases);
      for (int i = 0; i < prepared.cases().size(); i++) {
        String caseName = prepared.cases().get(i).name();
        // Else each of the thousands of points would start deep threads of its own.
        Solved solved = DeepStack.call(() -> search(curve, caseName, target));
        Case subject =
            (solved.value() == null ? prepared : curve.prepare(solved.value())).cases().get(i);
        findings.add(Findings.ofDesign(scenario, subject, solved));
      }
    }
    return Judge.results(
        "solve", settings, findings, all.stream().map(Prepared::subject).toList(), List.of());
  }
}
