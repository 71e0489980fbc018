package dev.kofn.study;

import dev.kofn.exact.ClosedForms;
import dev.kofn.exact.ExactEngine;
import dev.kofn.exact.OverTime;
import dev.kofn.exact.Solution;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.InputException;
import dev.kofn.model.Scenario;
import dev.kofn.result.CurvePoint;
import dev.kofn.result.Moment;
import dev.kofn.result.Progress;
import dev.kofn.simulate.BlockRunner;
import dev.kofn.simulate.Experiment;
import dev.kofn.simulate.Streams;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Question;
import dev.kofn.structure.Rhythms;
import dev.kofn.structure.Timeline;
import dev.kofn.study.estimate.Estimator;
import dev.kofn.study.estimate.Settings;
import dev.kofn.study.estimate.SimulatedCase;
import dev.kofn.support.Decimals;
import dev.kofn.support.Tasks;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the probability of failure at earlier times, with both engines. */
record TimeCurve(Settings settings, Case subject, Findings known) {
  /** A larger system would make the user wait for what they did not ask for. */
  private static final int MOST_NODES = 3000;

  private static final int POINTS = 20;

  /** The trials of each point: enough to draw it, and fewer where each is a history. */
  private static final long FINAL_STATES = 200_000;

  private static final long HISTORIES = 20_000;

  /** A tested system is seldom down, and its histories are short. */
  private static final long TESTED_HISTORIES = 100_000;

  /** Whether a case has parts that age, and is small enough to be followed over time. */
  static boolean applies(Case subject) {
    Layout layout = subject.layout();
    return layout.scenario().time().isPresent()
        && subject.circuit().size() <= MOST_NODES
        // A few points would misrepresent a formula that jumps.
        && Rhythms.ofFormulas(subject).isSmooth()
        && Arrays.stream(layout.leaves())
            .anyMatch(leaf -> layout.part(leaf).behaviour().life().isPresent());
  }

  /** What is known, and the curve. */
  Findings added() {
    Scenario scenario = subject.layout().scenario();
    double end = scenario.time().orElse(0);
    if (end == 0 || !applies(subject)) {
      return known;
    }
    Cases cases = new Cases(settings.models());
    boolean solve = known.exact() != null && OverTime.isQuick(subject);
    Optional<Teeth> teeth = Teeth.of(scenario);
    double[] times =
        teeth
            .map(found -> found.scattered(POINTS))
            .orElseGet(
                () ->
                    IntStream.rangeClosed(1, POINTS)
                        .mapToDouble(point -> end * point / POINTS)
                        .toArray());
    long most =
        subject.timeline() == null
            ? FINAL_STATES
            : teeth.isPresent() ? TESTED_HISTORIES : HISTORIES;
    long trials = Math.min(settings.options().trials(), most);
    List<Finding.Row<Moment>> rows =
        Tasks.map(settings.threads(), POINTS, point -> moment(cases, times[point], trials, solve))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    return known
        .with(Finding.ofRows(rows, (result, curve) -> result.curve = curve))
        .with(
            teeth
                .filter(found -> solve)
                .map(found -> sawTooth(cases, found.outline()))
                .orElse(Finding.NONE));
  }

  private Finding sawTooth(Cases cases, double[] times) {
    try {
      double[] failures =
          subject.groups().isEmpty()
              ? OverTime.failureAt(subject, times)
              : Arrays.stream(times)
                  .map(time -> ExactEngine.solve(at(cases, time)).works().complement())
                  .toArray();
      List<CurvePoint> points =
          IntStream.range(0, times.length)
              .mapToObj(
                  point -> new CurvePoint(Rounding.of(times[point]), Rounding.of(failures[point])))
              .toList();
      return Finding.of(List.of(), result -> result.sawTooth = points);
    } catch (InputException | UnsolvedException doesNotApply) {
      return Finding.NONE;
    }
  }

  /** An average keeps its own timeline, since a model may mean something else at one moment. */
  private Case at(Cases cases, double time) {
    Timeline timeline = subject.timeline();
    if (timeline != null && timeline.question() == Question.WORKS_ON_AVERAGE) {
      return new Case(
          subject.name(),
          subject.layout(),
          subject.circuit(),
          subject.groups(),
          timeline.asking(Question.WORKS_AT_END, time),
          List.of(),
          List.of());
    }
    return cases.named(
        ClosedForms.layout(subject.layout().scenario().toBuilder().time(time).build()),
        subject.name());
  }

  /** Empty where a model does not fit the parts at that time, as a shock may not. */
  private Optional<Finding.Row<Moment>> moment(
      Cases cases, double time, long trials, boolean solve) {
    try {
      Case then = at(cases, time);

      Experiment experiment =
          Estimator.experiment(
              SimulatedCase.of(then, settings.models()), settings.options().engine(), false);
      Streams streams = settings.streams(known.key()).branch("time " + Decimals.plain(time));
      long failures =
          new BlockRunner(1, Progress.NONE).run(experiment, streams, 0, trials).failures();
      Solution exact = solve ? ExactEngine.solve(then) : null;
      Comparison comparison =
          exact == null
              ? Comparison.UNCHECKED
              : Comparison.ofCount(failures, trials, exact.works().not());
      return Optional.of(
          new Finding.Row<>(
              comparison,
              verdict ->
                  new Moment(
                      Rounding.of(time),
                      exact == null ? null : Judge.exact(exact).pFailure(),
                      (double) failures / (double) trials,
                      settings.interval(failures, trials),
                      comparison.pValue(),
                      verdict)));
    } catch (InputException | UnsolvedException doesNotApply) {
      return Optional.empty();
    }
  }
}
