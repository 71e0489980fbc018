package dev.kofn.report.chart;

import static java.util.Objects.requireNonNull;

import dev.kofn.report.words.Conclusion;
import dev.kofn.report.words.Digits;
import dev.kofn.report.words.Verdicts;
import dev.kofn.result.Exact;
import dev.kofn.result.Result;
import dev.kofn.result.Simulated;
import dev.kofn.result.Verdict;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The estimate against the trials of one run. */
public final class ConvergenceChart {
  private ConvergenceChart() {}

  /** The estimate and its band as the trials came in. */
  public static Optional<Figure> of(Verdicts verdicts) {
    List<Result> all =
        verdicts.results().stream()
            .filter(
                result -> result.simulated() != null && !result.simulated().convergence().isEmpty())
            .toList();
    List<Result> results = Marks.harshest(all);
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
            Axis.ofFailure(verdicts.wording(), heights));
    String finding =
        results.stream()
                .allMatch(result -> result.verdict() == Verdict.AGREES && result.exact() != null)
            ? "the estimate closes on the exact value"
            : Verdicts.lower(Conclusion.agreement(results));
    Figure figure =
        new Figure(
            "convergence",
            verdicts.scenario().name() + ": " + finding,
            "The estimate and its "
                + Digits.percent(verdicts.all().confidence())
                + " band during the run. Until a failure is seen, the band is only a bound."
                + Marks.shown(results, all),
            panel);
    for (int i = 0; i < results.size(); i++) {
      List<Simulated.Point> path = path(results.get(i));
      Style style = Theme.series(i);
      Marks.band(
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

  private static List<Simulated.Point> path(Result result) {
    Simulated simulated = requireNonNull(result.simulated());
    return Stream.concat(
            simulated.convergence().stream(),
            Stream.of(
                new Simulated.Point(
                    simulated.trials(), simulated.pFailure(), simulated.interval())))
        .toList();
  }
}
