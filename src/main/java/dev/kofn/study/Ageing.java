package dev.kofn.study;

import static java.util.Objects.requireNonNullElse;

import dev.kofn.exact.ExactEngine;
import dev.kofn.exact.OverTime;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.InputException;
import dev.kofn.model.Measure;
import dev.kofn.model.Scenario;
import dev.kofn.result.MeanLife;
import dev.kofn.result.Moment;
import dev.kofn.result.Progress;
import dev.kofn.simulate.BlockRunner;
import dev.kofn.simulate.history.Histories;
import dev.kofn.stats.Sample;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Rhythms;
import dev.kofn.structure.Timeline;
import dev.kofn.support.Decimals;
import dev.kofn.support.Tasks;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Adds what a system with lifetimes has to tell: its mean life, and its curve against time. */
record Ageing(Settings settings, Case subject, Findings findings, boolean simulate) {
  private static final int MOST_NODES = 3000;
  private static final int POINTS = 20;
  private static final long CURVE_TRIALS = 20_000;
  private static final int MOST_LIVES = 200_000;
  private static final int FEWEST_LIVES = 200;
  private static final long MOST_EVENTS = 5_000_000;

  void examine() {
    Layout layout = subject.layout();
    Scenario scenario = layout.scenario();
    if (scenario.time().isEmpty()
        || subject.circuit().size() > MOST_NODES
        // A few points would misrepresent a curve that jumps.
        || !Rhythms.of(scenario, subject.name()).isSmooth()
        || Arrays.stream(layout.leaves())
            .noneMatch(leaf -> layout.part(leaf).behaviour().life().isPresent())) {
      return;
    }
    // A static model says how parts stand at one time, and so gives no life. Nor has a system one
    // that is judged only at the end and may work again after failing.
    if (scenario.measure() == Measure.RELIABILITY
        && subject.groups().isEmpty()
        && scenario.parts().values().stream()
            .allMatch(part -> part.behaviour().match(fixed -> true, life -> true, varying -> false))
        && (subject.timeline() != null || subject.circuit().isMonotone())) {
      findings.meanLife = meanLife();
    }
    double end = scenario.time().getAsDouble();
    if (simulate && end > 0) {
      Cases cases = new Cases(settings.models());
      boolean solve = findings.exact != null && OverTime.isQuick(subject);
      findings.curve =
          Tasks.map(
                  settings.threads(),
                  POINTS,
                  point -> moment(cases, end * (point + 1) / POINTS, solve))
              .stream()
              .flatMap(Optional::stream)
              .toList();
    }
  }

  private MeanLife meanLife() {
    Double exact;
    try {
      exact = settings.options().exact() ? Rounding.of(OverTime.meanLife(subject), 10) : null;
    } catch (UnsolvedException noExactValue) {
      exact = null;
    }
    Timeline timeline =
        requireNonNullElse(subject.timeline(), Timeline.of(subject.layout().scenario()))
            .untilFailure();
    int wanted =
        (int)
            Math.min(
                Math.min(MOST_LIVES, 4 * MOST_EVENTS / subject.circuit().size()),
                settings.options().trials());
    List<Double> lives =
        simulate
            ? new Histories(subject.layout(), timeline)
                .lives(settings.streams(findings).branch("lives").block(0), wanted, MOST_EVENTS)
                .times()
            : List.of();
    if (lives.size() < FEWEST_LIVES || lives.contains(Double.POSITIVE_INFINITY)) {
      return new MeanLife(exact, null, null, 0);
    }
    Sample sample = Sample.of(lives);
    if (!sample.isNearlyNormal()) {
      findings.note(
          "A few very long lives dominate the simulated ones, so their mean is left out.");
      return new MeanLife(exact, null, null, 0);
    }
    return new MeanLife(
        exact,
        sample.mean(),
        sample.interval(settings.confidence(), Double.POSITIVE_INFINITY),
        lives.size());
  }

  /** Empty where a model does not fit the parts at that time, as a shock may not. */
  private Optional<Moment> moment(Cases cases, double time, boolean solve) {
    try {
      Case then =
          cases.named(
              Layout.of(subject.layout().scenario().toBuilder().time(time).build()),
              subject.name());
      long trials =
          Math.min(
              settings.options().trials(),
              then.timeline() == null ? 10 * CURVE_TRIALS : CURVE_TRIALS);
      long failures =
          new BlockRunner(1, Progress.NONE)
              .run(
                  new Trials(settings).experiment(then, false),
                  settings.streams(findings).branch("time " + Decimals.plain(time)),
                  0,
                  trials)
              .failures();
      return Optional.of(
          new Moment(
              Rounding.of(time),
              solve ? Judge.exact(ExactEngine.solve(then)).pFailure() : null,
              (double) failures / (double) trials,
              settings.interval(failures, trials)));
    } catch (InputException | UnsolvedException doesNotApply) {
      return Optional.empty();
    }
  }
}
