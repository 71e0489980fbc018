package dev.kofn.report.chart;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.DurationUnit;
import dev.kofn.model.Probability;
import dev.kofn.report.words.Digits;
import dev.kofn.report.words.Varied;
import dev.kofn.report.words.Verdicts;
import dev.kofn.report.words.Wording;
import dev.kofn.result.Form;
import dev.kofn.result.Moment;
import dev.kofn.result.Result;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reliability or availability against time, for each case. */
public final class TimeChart {
  private static final int MOST_CASES = 7;

  private TimeChart() {}

  /** Exact curves and simulated bands; empty if the scenario has no curve. */
  public static Optional<Figure> of(Verdicts verdicts) {
    List<Result> all =
        verdicts.results().stream().filter(result -> result.curve() != null).toList();
    List<Result> results = all.subList(0, Math.min(MOST_CASES, all.size()));
    List<Moment> moments =
        results.stream().flatMap(result -> requireNonNull(result.curve()).stream()).toList();
    if (moments.isEmpty()) {
      return Optional.empty();
    }
    if (all.stream().anyMatch(SawToothChart::applies)) {
      return Optional.of(new SawToothChart(verdicts, all).figure());
    }
    Wording wording = verdicts.wording();
    DurationUnit unit = results.get(0).timeUnit();
    double end = moments.stream().mapToDouble(Moment::time).max().orElseThrow();
    DoubleStream heights =
        moments.stream()
            .flatMap(
                moment ->
                    Stream.of(moment.exact(), moment.interval().high(), moment.interval().low()))
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue);
    Axis y = Axis.ofFailure(wording, heights);
    Panel panel =
        new Panel(Axis.linear(unit == null ? "Time" : "Time (" + unit.plural() + ")", 0, end), y);
    Result worst =
        Collections.max(
            results,
            Comparator.comparingDouble(
                result -> result.failure().map(Probability::value).orElse(0.0)));

    Figure figure =
        new Figure(
            "time",
            verdicts.scenario().name()
                + ": at "
                + Varied.time(end, worst)
                + " the "
                + wording.name()
                + " is "
                + wording.brief(worst)
                + (results.size() > 1 ? " in the worst case, '" + worst.caseName() + "'" : ""),
            "Lines are exact, where that is known. Points and their "
                + Digits.percent(verdicts.all().confidence())
                + " bands come from a short run at each time."
                + Marks.shown(results, all),
            panel);
    for (int i = 0; i < results.size(); i++) {
      draw(
          figure,
          panel,
          requireNonNull(results.get(i).curve()),
          figure.key(results.get(i).caseName(), Theme.series(i)),
          wording.form() != Form.SUCCESS);
    }
    Optional.ofNullable(verdicts.scenario().target())
        .map(target -> Probability.parse(target).complement())
        .filter(target -> target > y.from() && target < y.to())
        .ifPresent(
            target ->
                panel.horizontal(
                    figure.key("target", Style.line(Theme.INK, Theme.DOTTED)), target));
    return Optional.of(figure);
  }

  /** With {@code bounds}, a time at which no trial failed gets only its bound. */
  private static void draw(
      Figure figure, Panel panel, List<Moment> curve, Style style, boolean bounds) {
    List<Moment> seen = curve.stream().filter(moment -> moment.simulated() > 0 || !bounds).toList();
    Marks.band(
        panel,
        style,
        seen.stream().map(Moment::time).toList(),
        seen.stream().map(Moment::interval).toList());
    Panel.Series line = panel.add(style.lineOnly());
    Panel.Series dots = panel.add(style.dotsOnly());
    for (Moment moment : curve) {
      line.point(moment.time(), moment.exact() == null ? Double.NaN : moment.exact());
      if (seen.contains(moment)) {
        dots.point(moment.time(), moment.simulated());
      } else {
        panel
            .add(figure.key(Marks.noneSeen(panel.y), SweepChart.UPPER_BOUND))
            .point(moment.time(), moment.interval().high());
      }
    }
  }
}
