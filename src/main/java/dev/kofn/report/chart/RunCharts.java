package dev.kofn.report.chart;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Contrast;
import dev.kofn.report.words.Conclusion;
import dev.kofn.report.words.Digits;
import dev.kofn.report.words.FitWords;
import dev.kofn.report.words.Verdicts;
import dev.kofn.result.Coverage;
import dev.kofn.result.DistributionRow;
import dev.kofn.result.Exact;
import dev.kofn.result.Fit;
import dev.kofn.result.Histogram;
import dev.kofn.result.Interval;
import dev.kofn.result.Result;
import dev.kofn.result.Simulated;
import dev.kofn.result.Subject;
import dev.kofn.result.Verdict;
import dev.kofn.support.Decimals;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The charts of what happened within a run: convergence, the histogram, and coverage. */
public final class RunCharts {
  /** More cases than this cannot be told apart on one pair of axes. */
  static final int MOST_CASES = 4;

  private static final double VISIBLE_MASS = 1e-7;

  private RunCharts() {}

  /** The estimate and its band as the trials came in. */
  public static Optional<Figure> convergence(Verdicts verdicts) {
    List<Result> all =
        verdicts.results().stream()
            .filter(
                result -> result.simulated() != null && !result.simulated().convergence().isEmpty())
            .toList();
    List<Result> results = harshest(all);
    if (results.isEmpty()) {
      return Optional.empty();
    }
    List<Simulated.Point> points =
        results.stream().flatMap(result -> path(result).stream()).toList();
    LongSummaryStatistics trials =
        points.stream().mapToLong(Simulated.Point::trials).summaryStatistics();
    DoubleStream heights =
        DoubleStream.concat(
            points.stream()
                .flatMapToDouble(
                    point ->
                        DoubleStream.of(
                            point.pFailure() == 0 ? point.interval().high() : point.pFailure(),
                            point.interval().high(),
                            point.interval().low() < point.pFailure() / 3
                                ? point.pFailure() / 3
                                : point.interval().low())),
            results.stream()
                .map(Result::exact)
                .filter(Objects::nonNull)
                .mapToDouble(Exact::pFailure));
    Panel panel =
        new Panel(
            Axis.log("Trials", (double) trials.getMin(), (double) trials.getMax()),
            Axis.covering(ComparisonCharts.failureTitle(results.get(0)), heights));
    String finding =
        results.stream().allMatch(result -> result.verdict() == Verdict.AGREES)
            ? "the estimate closes on the exact value"
            : Verdicts.lower(Conclusion.agreement(results));
    Figure figure =
        new Figure(
            "convergence",
            verdicts.scenario().name() + ": " + finding,
            "The estimate and its "
                + Digits.percent(verdicts.all().confidence())
                + " band during the run. Until a failure is seen, the band is an upper bound."
                + shown(results, all),
            panel);
    for (int i = 0; i < results.size(); i++) {
      List<Simulated.Point> path = path(results.get(i));
      Style style = Theme.series(i);
      band(
          panel,
          style,
          path.stream().map(point -> (double) point.trials()).toList(),
          path.stream().map(Simulated.Point::interval).toList());
      Panel.Series line = panel.add(figure.key(results.get(i).caseName(), style.lineOnly()));
      path.stream()
          .filter(point -> point.pFailure() > 0)
          .forEach(point -> line.point((double) point.trials(), point.pFailure()));
      Optional.ofNullable(results.get(i).exact())
          .ifPresent(
              exact -> {
                figure.key("exact, in the case's colour", Style.line(Theme.INK, Theme.THIN));
                panel.horizontal(Style.line(style.colour().darker(), Theme.THIN), exact.pFailure());
              });
    }
    return Optional.of(figure);
  }

  /** The first case and the harshest of the others, in their own order. */
  private static List<Result> harshest(List<Result> all) {
    List<Result> kept =
        Stream.concat(
                all.stream().limit(1),
                all.stream()
                    .skip(1)
                    .sorted(Comparator.comparingDouble(ComparisonCharts::ratio).reversed()))
            .limit(MOST_CASES)
            .toList();
    return all.stream().filter(kept::contains).toList();
  }

  static void band(Panel panel, Style style, List<Double> xs, List<Interval> intervals) {
    Panel.Series band = panel.add(style.tint());
    IntStream.range(0, xs.size()).forEach(i -> band.point(xs.get(i), intervals.get(i).high()));
    IntStream.range(0, xs.size())
        .map(i -> xs.size() - 1 - i)
        .forEach(i -> band.point(xs.get(i), intervals.get(i).low()));
  }

  static String shown(List<?> shown, List<?> all) {
    return shown.size() < all.size()
        ? " Only " + shown.size() + " of the " + all.size() + " are shown."
        : "";
  }

  private static List<Simulated.Point> path(Result result) {
    Simulated simulated = requireNonNull(result.simulated());
    return Stream.concat(
            simulated.convergence().stream(),
            Stream.of(
                new Simulated.Point(
                    simulated.trials(), simulated.pFailure(), simulated.interval())))
        .toList();
  }

  /** How many members work: exact as bars and simulated as points, case beside case. */
  public static Optional<Figure> distribution(Verdicts verdicts) {
    List<Result> all =
        verdicts.results().stream()
            .filter(result -> result.workings().distribution() != null)
            .toList();
    List<Result> results = harshest(all);
    if (results.isEmpty()) {
      return Optional.empty();
    }
    int members = rows(results.get(0)).size() - 1;
    double floor = members <= 20 ? 1e-30 : VISIBLE_MASS;
    List<DistributionRow> visible =
        results.stream()
            .flatMap(result -> rows(result).stream())
            .filter(row -> row.exactly() >= floor)
            .toList();
    Subject.Threshold working = verdicts.scenario().threshold();
    IntSummaryStatistics span =
        IntStream.concat(
                visible.stream().mapToInt(DistributionRow::k),
                working == null
                    ? IntStream.empty()
                    : IntStream.of(
                        Math.max(0, working.fewest() - 1), Math.min(members, working.fewest())))
            .summaryStatistics();
    Axis y =
        Axis.covering(
            "Probability",
            DoubleStream.concat(
                DoubleStream.of(0), visible.stream().mapToDouble(DistributionRow::exactly)));
    Panel panel =
        new Panel(
            Axis.counting(
                "Members working, of " + Decimals.grouped(members), span.getMin(), span.getMax()),
            y);
    Figure figure =
        new Figure(
            "distribution",
            verdicts.scenario().name() + ": " + histogramFinding(results),
            "Bars are exact"
                + (results.get(0).histogram() == null
                    ? "."
                    : ", and points simulated. A count that never came up has no point.")
                + shown(results, all),
            panel);
    for (int i = 0; i < results.size(); i++) {
      Histogram histogram = results.get(i).histogram();
      List<Double> exact = rows(results.get(i)).stream().map(DistributionRow::exactly).toList();
      Style style = figure.key(results.get(i).caseName(), Theme.series(i).barAndDots());
      double offset = bars(panel, style, exact, i, results.size());
      Panel.Series dots = panel.add(style.dotsOnly());
      for (int k = span.getMin(); histogram != null && k <= span.getMax(); k++) {
        if (histogram.counts().get(k) > 0) {
          dots.point(
              k + offset,
              (double) histogram.counts().get(k)
                  / (double) requireNonNull(results.get(i).simulated()).trials());
        }
      }
    }
    if (working != null) {
      Style threshold =
          figure.key(
              "threshold: works with "
                  + working.fewest()
                  + (working.most() == working.fewest() ? "" : " to " + working.most()),
              Style.line(Theme.INK, Theme.DASHED));
      DoubleStream.of(working.fewest() - 0.5, working.most() + 0.5)
          .filter(at -> at > 0 && at < members)
          .forEach(at -> panel.vertical(threshold, at));
    }
    return Optional.of(figure);
  }

  /** Draws one of several sets of bars side by side, and returns how far it is shifted. */
  static double bars(Panel panel, Style style, List<Double> heights, int index, int sets) {
    double width = 0.8 / sets;
    double offset = width * (index + 0.5) - 0.4;
    Panel.Series outline = panel.add(style.tint());
    Panel.Series tops = panel.add(Style.line(style.colour(), Theme.SOLID));
    for (int k = Math.max(0, (int) Math.ceil(panel.x.from()));
        k < heights.size() && k <= panel.x.to();
        k++) {
      double left = k + offset - 0.46 * width;
      double right = k + offset + 0.46 * width;
      outline
          .point(left, 0)
          .point(left, heights.get(k))
          .point(right, heights.get(k))
          .point(right, 0);
      if (heights.get(k) > Math.max(0, panel.y.from())) {
        tops.segment(left, heights.get(k), right, heights.get(k));
      }
    }
    return offset;
  }

  private static List<DistributionRow> rows(Result result) {
    return requireNonNull(result.workings().distribution());
  }

  private static String histogramFinding(List<Result> results) {
    Set<Verdict> verdicts =
        results.stream()
            .map(Result::histogram)
            .filter(Objects::nonNull)
            .map(Histogram::verdict)
            .collect(Collectors.toSet());
    if (verdicts.contains(Verdict.DISAGREES) || verdicts.equals(Set.of(Verdict.AGREES))) {
      return "the simulated counts "
          + (verdicts.contains(Verdict.DISAGREES) ? "DISAGREE with" : "match")
          + " the exact distribution";
    }
    return "most often, "
        + Collections.max(
                rows(results.get(0)), Comparator.comparingDouble(DistributionRow::exactly))
            .k()
        + " members work";
  }

  /** The first replicates' intervals, with the misses picked out. */
  public static Figure coverage(Verdicts verdicts, Result result) {
    Coverage coverage = requireNonNull(result.coverage());
    double exact = requireNonNull(result.exact()).pFailure();
    List<Interval> intervals = coverage.intervals();
    DoubleSummaryStatistics heights =
        DoubleStream.concat(
                DoubleStream.of(exact),
                intervals.stream()
                    .flatMapToDouble(interval -> DoubleStream.of(interval.low(), interval.high())))
            .summaryStatistics();
    Panel panel =
        new Panel(
            Axis.counting("Replicate", 1, intervals.size()),
            Axis.linear(ComparisonCharts.failureTitle(result), heights.getMin(), heights.getMax()));
    Figure figure =
        new Figure(
            "coverage",
            result.scenario() + ", " + result.caseName() + ": " + verdicts.coverage(coverage),
            "The "
                + verdicts.all().options().interval()
                + " intervals of the first "
                + intervals.size()
                + " runs, of "
                + Decimals.grouped(verdicts.all().options().trials())
                + " trials each.",
            panel);
    Panel.Series hits =
        panel.add(figure.key("holds the exact value", Style.line(Theme.BLUE, Theme.SOLID)));
    Style miss =
        figure.key(
            "misses it", new Style(Theme.VERMILION, Theme.THICK, SeriesMarkers.DIAMOND, false));
    Panel.Series misses = panel.add(miss.lineOnly());
    Panel.Series marks = panel.add(miss.dotsOnly());
    for (int i = 0; i < intervals.size(); i++) {
      Interval interval = intervals.get(i);
      (interval.contains(exact) ? hits : misses)
          .segment(i + 1, interval.low(), i + 1, interval.high());
      if (!interval.contains(exact)) {
        marks.point(i + 1, (interval.low() + interval.high()) / 2);
      }
    }
    panel.horizontal(figure.key("exact", Style.line(Theme.INK, Theme.SOLID)), exact);
    return figure;
  }

  /** Observed against expected counts, for the best model and for independence. */
  public static Figure fit(Fit fit) {
    FitWords words = new FitWords(fit);
    List<Fit.Model> models =
        fit.models().stream()
            .filter(
                model ->
                    model.equals(fit.models().get(0)) || model.model().equals(Contrast.INDEPENDENT))
            .toList();
    int[] counts = IntStream.range(0, fit.observed().size()).filter(words::matters).toArray();
    DoubleStream heights =
        DoubleStream.concat(
            fit.observed().stream().mapToDouble(count -> count),
            models.stream()
                .flatMap(model -> model.expected().stream())
                .mapToDouble(count -> Math.max(0.01, count)));
    Panel panel =
        new Panel(
            Axis.counting("Parts that failed in a mission", counts[0], counts[counts.length - 1]),
            Axis.covering("Missions", DoubleStream.concat(DoubleStream.of(0), heights)));
    Figure figure =
        new Figure(
            "fit",
            fit.name() + ": " + Verdicts.lower(words.headline()),
            Decimals.grouped(fit.missions())
                + " missions. The best model by AIC is "
                + fit.models().get(0).model()
                + ".",
            panel);
    bars(
        panel,
        figure.key("observed", Style.line(Theme.MUTED, Theme.SOLID).tint()),
        fit.observed().stream().map(Long::doubleValue).toList(),
        0,
        1);
    for (int i = 0; i < models.size(); i++) {
      List<Double> expected = models.get(i).expected();
      Panel.Series line =
          panel.add(figure.key("expected: " + models.get(i).model(), Theme.series(i)));
      Arrays.stream(counts)
          .filter(failed -> expected.get(failed) >= panel.y.from())
          .forEach(failed -> line.point(failed, expected.get(failed)));
    }
    return figure;
  }
}
