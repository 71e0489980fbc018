package dev.kofn.report.chart;

import static java.util.Objects.requireNonNull;

import dev.kofn.report.words.Verdicts;
import dev.kofn.result.DistributionRow;
import dev.kofn.result.Histogram;
import dev.kofn.result.Outline;
import dev.kofn.result.Result;
import dev.kofn.result.Subject;
import dev.kofn.result.Verdict;
import dev.kofn.study.StoredScenarios;
import dev.kofn.support.Decimals;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The number of working members, exact against simulated. */
public final class DistributionChart {
  private static final double VISIBLE_MASS = 1e-7;

  private DistributionChart() {}

  /** How many members work: exact as bars and simulated as points, case beside case. */
  public static Optional<Figure> of(Verdicts verdicts) {
    List<Result> all =
        verdicts.results().stream()
            .filter(result -> result.workings().distribution() != null)
            .toList();
    List<Result> results = Marks.harshest(all);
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
                (isFaultTree(verdicts)
                        ? "Inputs of the top gate that do not occur"
                        : "Members working")
                    + ", of "
                    + Decimals.grouped(members),
                span.getMin(),
                span.getMax()),
            y);
    Figure figure =
        new Figure(
            "distribution",
            verdicts.scenario().name() + ": " + histogramFinding(results),
            "Bars are exact"
                + (results.get(0).histogram() == null
                    ? "."
                    : ", and points simulated. A count that never came up has no point.")
                + Marks.shown(results, all),
            panel);
    for (int i = 0; i < results.size(); i++) {
      Histogram histogram = results.get(i).histogram();
      List<Double> exact = rows(results.get(i)).stream().map(DistributionRow::exactly).toList();
      Style style = figure.key(results.get(i).caseName(), Theme.series(i).barAndDots());
      double offset = Marks.bars(panel, style, exact, i, results.size());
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

  private static boolean isFaultTree(Verdicts verdicts) {
    return StoredScenarios.outline(verdicts.scenario()).map(Outline::gate).isPresent();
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
}
