package dev.kofn.study;

import dev.kofn.exact.OverTime;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.Measure;
import dev.kofn.model.Scenario;
import dev.kofn.result.Interval;
import dev.kofn.result.MeanLife;
import dev.kofn.simulate.history.Histories;
import dev.kofn.stats.Sample;
import dev.kofn.structure.Case;
import dev.kofn.structure.Timeline;
import dev.kofn.study.estimate.CaseKey;
import dev.kofn.study.estimate.Settings;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the mean time to a system's first failure, with both engines. */
record MeanLives(Settings settings, Case subject, CaseKey key) {
  /** These give an exponential life's mean to 0.5%. */
  private static final int MOST_LIVES = 200_000;

  /** Fewer are too skewed for Student's interval. */
  private static final int FEWEST_LIVES = 200;

  /** About a second of one core. Starting a life costs a quarter of an event for each node. */
  private static final long MOST_EVENTS = 5_000_000;

  private static final int NODES_PER_EVENT = 4;

  /** The digits that the quadrature vouches for. */
  private static final int EXACT_DIGITS = 10;

  Finding find(boolean simulate) {
    if (!TimeCurve.applies(subject) || !hasLife()) {
      return Finding.NONE;
    }
    Double exact = exact();
    List<Double> lives = simulate ? lives() : List.of();
    Consumer<ResultBuilder> exactAlone = result -> result.mttf = new MeanLife(exact, null, null, 0);
    if (lives.size() < FEWEST_LIVES || lives.contains(Double.POSITIVE_INFINITY)) {
      return Finding.of(List.of(), exactAlone);
    }
    Sample sample = Sample.of(lives);
    if (!sample.isNearlyNormal()) {
      return Finding.of(
          List.of("A few very long lives dominate the simulated ones, so their mean is left out."),
          exactAlone);
    }
    Interval interval = sample.interval(settings.confidence(), Double.POSITIVE_INFINITY);
    Comparison comparison = compare(sample, exact);
    return new Finding(
        List.of(comparison),
        List.of(),
        (result, level) ->
            result.mttf =
                new MeanLife(
                    exact,
                    sample.mean(),
                    interval,
                    sample.size(),
                    comparison.pValue(),
                    comparison.verdict(level)));
  }

  private static Comparison compare(Sample sample, @Nullable Double exact) {
    if (exact == null) {
      return Comparison.UNCHECKED;
    }
    // An endless life, or any life at all, may be too rare for the sample to hold one.
    return exact.isInfinite() || sample.variation() == 0
        ? new Comparison(1.0, false)
        : new Comparison(sample.skewedPValue(exact), true);
  }

  /**
   * A static model says how parts stand at one time, and so gives no life. Nor has a system one
   * that is judged only at the end and may work again after failing.
   */
  private boolean hasLife() {
    Scenario scenario = subject.layout().scenario();
    return scenario.measure() == Measure.RELIABILITY
        && subject.groups().isEmpty()
        && scenario.parts().values().stream()
            .allMatch(part -> part.behaviour().match(fixed -> true, life -> true, varying -> false))
        && (subject.timeline() != null || subject.circuit().isMonotone());
  }

  private @Nullable Double exact() {
    try {
      return settings.options().exact()
          ? Rounding.of(OverTime.meanLife(subject), EXACT_DIGITS)
          : null;
    } catch (UnsolvedException noExactValue) {
      return null;
    }
  }

  private List<Double> lives() {
    Timeline timeline =
        Objects.requireNonNullElse(subject.timeline(), Timeline.of(subject.layout().scenario()))
            .untilFailure();
    long affordable =
        Math.min(MOST_LIVES, NODES_PER_EVENT * MOST_EVENTS / subject.circuit().size());
    int wanted = (int) Math.min(affordable, settings.options().trials());
    return new Histories(subject.layout(), timeline)
        .lives(settings.streams(key).branch("lives").block(0), wanted, MOST_EVENTS)
        .times();
  }
}
