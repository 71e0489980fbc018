package dev.kofn.vary;

import dev.kofn.model.InputException;
import dev.kofn.model.Scenario;
import dev.kofn.result.Crossing;
import dev.kofn.result.Results;
import dev.kofn.result.Subject;
import dev.kofn.structure.Cases;
import dev.kofn.study.Findings;
import dev.kofn.study.Judge;
import dev.kofn.study.Prepared;
import dev.kofn.study.Step;
import dev.kofn.study.estimate.Estimator;
import dev.kofn.study.estimate.Settings;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import dev.kofn.support.Stop;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Varies one or two quantities, and solves and simulates every case at every point. */
public final class Sweep {
  private final Settings settings;
  private final Cases cases;

  /** A sweep with these settings. */
  public Sweep(Settings settings) {
    this.settings = settings;
    this.cases = new Cases(settings.models());
  }

  /** Sweeps the scenarios over the options' ranges. The first is the x axis of the curves. */
  public Results run(List<Scenario> given) {
    List<String> vary = settings.options().vary();
    List<Range> ranges = vary.stream().map(Range::parse).toList();
    if (ranges.isEmpty()
        || ranges.size() > 2
        || ranges.stream().map(Range::name).distinct().count() < ranges.size()) {
      throw new InputException("a sweep varies one quantity, or two different ones");
    }
    List<Scenario> scenarios = ready(Prepared.distinctlyNamed(given), vary);
    Range along = fitted(ranges.get(0), vary.get(0), scenarios);
    List<Map<String, BigDecimal>> families =
        ranges.size() == 1
            ? List.of(Map.of())
            : fitted(ranges.get(1), vary.get(1), scenarios).values().stream()
                .map(value -> Map.of(ranges.get(1).name(), value))
                .toList();
    if (along.values().size() * families.size() > Range.MOST_POINTS) {
      throw new InputException(
          "a sweep has at most " + Decimals.grouped(Range.MOST_POINTS) + " points");
    }
    List<Curve> curves =
        scenarios.stream()
            .flatMap(
                scenario ->
                    families.stream()
                        .map(family -> new Curve(scenario, along.name(), family, cases)))
            .toList();
    // A bad value is refused before anything is simulated.
    curves.forEach(curve -> along.values().forEach(curve::prepare));
    List<Findings> findings = new ArrayList<>();
    curves.forEach(
        curve -> along.values().forEach(value -> findings.addAll(examine(curve, value))));
    List<Subject> subjects =
        scenarios.stream().map(scenario -> Prepared.of(scenario, cases).subject()).toList();
    List<Crossing> crossings = List.of();
    if (settings.options().exact() && findings.stream().noneMatch(Findings::isPartial)) {
      try {
        crossings =
            Stop.onRequest(
                settings.progress()::stopRequested, () -> Crossings.among(curves, along.values()));
      } catch (Stop.Requested stopped) {
        findings.add(findings.remove(findings.size() - 1).stopped());
      }
    }
    return Judge.results("sweep", settings, findings, subjects, crossings);
  }

  /** Sweeps a quantity that only the caller knows how to set. */
  public Results run(
      String quantity, List<BigDecimal> values, Function<BigDecimal, Scenario> scenarioAt) {
    if (values.isEmpty() || values.size() > Range.MOST_POINTS) {
      throw new InputException(
          "a sweep has from 1 to " + Decimals.grouped(Range.MOST_POINTS) + " points");
    }
    Quantity along =
        new Quantity(
            quantity, Quantity.Kind.REAL, (base, value) -> scenarioAt.apply(value).toBuilder());
    Curve curve = new Curve(scenarioAt.apply(values.get(0)), along, Map.of(), cases);
    return Judge.results(
        "sweep",
        settings,
        values.stream().flatMap(value -> examine(curve, value).stream()).toList(),
        List.of(Prepared.of(curve.scenario, cases).subject()),
        List.of());
  }

  /** The scenarios as a sweep over these ranges takes them. */
  public static List<Scenario> ready(List<Scenario> scenarios, List<String> vary) {
    return scenarios.stream()
        .map(scenario -> ready(scenario, vary.stream().map(Range::parse).toList()))
        .toList();
  }

  /** The scenario with whatever the ranges need of it: a unit, a time or a beta model. */
  private static Scenario ready(Scenario scenario, List<Range> ranges) {
    Scenario lent = scenario;
    for (Range range : ranges) {
      lent = range.lendUnitTo(lent);
    }
    return Quantity.ready(lent, ranges.stream().map(Range::name).toList());
  }

  /** The range in the scenarios' unit. A spaced range of counts falls on whole numbers. */
  private Range fitted(Range range, String typed, List<Scenario> scenarios) {
    Scenario first = scenarios.get(0);
    Quantity quantity = Quantity.named(range.name(), first, cases.models());
    for (Scenario other : scenarios) {
      range.in(other, quantity.dimension());
      if (quantity.dimension() != Dimension.NONE && !other.timeUnit().equals(first.timeUnit())) {
        throw new InputException(
            Spelling.quote(first.name())
                + " and "
                + Spelling.quote(other.name())
                + " are in different units of time; give them one, as with --time 5y or --vary"
                + " time=0:5y:21");
      }
    }
    boolean spaced = typed.substring(typed.lastIndexOf('=')).contains(":");
    return quantity.kind() == Quantity.Kind.COUNT && spaced
        ? range.in(first, quantity.dimension()).whole()
        : range.in(first, quantity.dimension());
  }

  private List<Findings> examine(Curve curve, BigDecimal value) {
    Step solve = (subject, known) -> settings.options().exact() ? known.solving(subject) : known;
    Step simulate =
        (subject, known) ->
            known.with(
                new Estimator(settings, known.key(), subject).estimate(Estimator.Detail.NONE));
    return curve.prepare(value).examine(settings, curve.point(value), List.of(solve, simulate));
  }
}
