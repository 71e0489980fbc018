package dev.kofn.report.chart;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.kofn.model.Probability;
import dev.kofn.report.words.Conclusion;
import dev.kofn.report.words.Digits;
import dev.kofn.report.words.Verdicts;
import dev.kofn.result.Crossing;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Simulated;
import dev.kofn.result.Subject;
import dev.kofn.support.Decimals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Exact curves and simulated points against a varied quantity. */
public final class SweepChart {
  /** Grey, since the bounds of several cases coincide. */
  static final Style UPPER_BOUND = Style.dots(Theme.MUTED, SeriesMarkers.TRIANGLE_DOWN);

  static final String NONE_SEEN = "no failure seen: upper bound";

  private static final int MOST_CURVES = 14;

  private final Results all;
  private final String along;
  private final boolean failure;

  /** The chart of a sweep. It shows failure if that spans decades, and else success. */
  public SweepChart(Results all) {
    this.all = all;
    this.along = requireNonNull(all.first().at()).keySet().iterator().next();
    this.failure =
        all.results().stream()
            .flatMap(result -> result.failure().stream())
            .anyMatch(chance -> chance.value() > 0 && chance.value() < 1e-3);
  }

  /** Draws it. */
  public Figure figure() {
    List<Map.Entry<String, List<Result>>> curves =
        List.copyOf(
            all.results().stream()
                .sorted(Comparator.comparingDouble(this::x))
                .collect(
                    Collectors.groupingBy(this::curveName, LinkedHashMap::new, Collectors.toList()))
                .entrySet());
    // A case that the second quantity does not touch would be drawn over itself.
    Set<List<Object>> drawn = new HashSet<>();
    List<Map.Entry<String, List<Result>>> distinct =
        curves.stream()
            .filter(
                curve ->
                    drawn.add(
                        List.of(
                            curve.getValue().get(0).scenario(),
                            curve.getValue().get(0).caseName(),
                            curve.getValue().stream().map(Result::failure).toList())))
            .toList();
    List<Map.Entry<String, List<Result>>> shown =
        distinct.subList(0, Math.min(MOST_CURVES, distinct.size()));
    List<Double> targets =
        all.scenarios().stream()
            .map(Subject::target)
            .filter(Objects::nonNull)
            .map(target -> y(Probability.parse(target).complement()))
            .distinct()
            .toList();
    Axis y = yAxis(targets);
    Panel panel = new Panel(xAxis(), y);
    Figure figure =
        new Figure(
            "sweep",
            finding(curves.get(0)),
            "Lines are exact. Points are simulated, with "
                + Digits.percent(all.confidence())
                + " intervals that may be smaller than the point. "
                + Conclusion.agreement(all.results())
                + "."
                + Marks.shown(shown, distinct)
                + (distinct.size() < curves.size()
                    ? " Curves of one case that coincide are drawn once."
                    : ""),
            panel);
    for (int i = 0; i < shown.size(); i++) {
      curve(
          figure,
          panel,
          shown.get(i).getValue(),
          figure.key(shown.get(i).getKey(), Theme.series(i)));
    }
    targets.forEach(
        target ->
            panel.horizontal(figure.key("target", Style.line(Theme.INK, Theme.DOTTED)), target));
    for (Crossing crossing : all.crossings()) {
      double at = requireNonNull(crossing.at().get(along)).doubleValue();
      Style style =
          figure.key("crossing", new Style(Theme.INK, Theme.THIN, SeriesMarkers.DIAMOND, false));
      panel.add(style.lineOnly()).segment(at, y.from(), at, y(crossing.pFailure()));
      panel.add(style.dotsOnly()).point(at, y(crossing.pFailure()));
    }
    return figure;
  }

  private Axis yAxis(List<Double> targets) {
    DoubleStream heights =
        all.results().stream()
            .flatMapToDouble(
                result ->
                    ComparisonCharts.values(result)
                        .filter(
                            value ->
                                !failure
                                    || result.exact() == null
                                    || value >= result.exact().pFailure() / 10))
            .map(this::y);
    DoubleSummaryStatistics range =
        DoubleStream.concat(heights, targets.stream().mapToDouble(target -> target))
            .filter(height -> !failure || height > 0)
            .summaryStatistics();
    if (failure) {
      return Axis.covering(
          ComparisonCharts.failureTitle(all.first()),
          DoubleStream.of(range.getMin(), range.getMax()));
    }
    // A sweep that was stopped at once has no values.
    boolean empty = range.getCount() == 0;
    return Axis.linear(
        Verdicts.capital(all.first().measure().toString()),
        empty ? 0 : range.getMin(),
        empty ? 1 : range.getMax());
  }

  private Axis xAxis() {
    double[] xs = all.results().stream().mapToDouble(this::x).sorted().distinct().toArray();
    double last = xs[xs.length - 1];
    // Evenly spaced points stay on a linear axis, however near 0 they start.
    boolean spreading =
        xs.length > 2
            && xs[0] > 0
            && last > 30 * xs[0]
            && last - xs[xs.length - 2] > 3 * (xs[1] - xs[0]);
    if (spreading) {
      return Axis.log(along, xs[0], last);
    }
    return last - xs[0] <= 20
            && last > 1
            && last < 1e9
            && Arrays.stream(xs).allMatch(x -> x == Math.rint(x))
        ? Axis.counting(along, (int) xs[0], (int) last)
        : Axis.linear(along, xs[0], last);
  }

  private void curve(Figure figure, Panel panel, List<Result> results, Style style) {
    Panel.Series line = panel.add(style.lineOnly());
    Panel.Series bars = panel.add(Style.line(style.colour(), Theme.THIN));
    Panel.Series dots = panel.add(style.dotsOnly());
    Panel.Series bounds = panel.add(UPPER_BOUND);
    for (Result result : results) {
      line.point(
          x(result),
          result.exact() == null || y(result.exact().pFailure()) < panel.y.from()
              ? Double.NaN
              : y(result.exact().pFailure()));
      Simulated simulated = result.simulated();
      if (simulated != null && simulated.pFailure() == 0 && panel.y.logarithmic()) {
        figure.key(NONE_SEEN, UPPER_BOUND);
        bounds.point(x(result), simulated.interval().high());
      } else if (simulated != null) {
        bars.segment(
            x(result), y(simulated.interval().low()), x(result), y(simulated.interval().high()));
        dots.point(x(result), y(simulated.pFailure()));
      }
    }
  }

  private String finding(Map.Entry<String, List<Result>> first) {
    if (!all.crossings().isEmpty()) {
      return Conclusion.crossings(all).get(0);
    }
    Result from = first.getValue().get(0);
    Result to = first.getValue().get(first.getValue().size() - 1);
    Optional<Result> widest =
        all.results().stream()
            .filter(
                result ->
                    result.versusIndependent() != null
                        && result.versusIndependent().ratio() != null)
            .max(
                Comparator.comparingDouble(
                    result ->
                        Math.abs(Math.log(Math.max(1e-300, ComparisonCharts.ratio(result))))));
    if (widest.isPresent() && from.failure().equals(to.failure())) {
      return widest.get().scenario()
          + ": at "
          + Decimals.point(requireNonNull(widest.get().at()))
          + ", failure is "
          + Digits.ratio(ComparisonCharts.ratio(widest.get()))
          + " times as likely as with independent parts";
    }
    Function<Result, String> value =
        result ->
            result
                .failure()
                .map(chance -> Digits.of(failure ? chance : chance.not(), 3))
                .orElse("unknown");
    return from.scenario()
        + (all.results().size() > first.getValue().size() ? " (" + first.getKey() + ")" : "")
        + ": the "
        + (failure ? from.measure().opposite() : from.measure())
        + " goes from "
        + value.apply(from)
        + " to "
        + value.apply(to)
        + " as "
        + along
        + " goes from "
        + Decimals.brief(setting(from), 6)
        + " to "
        + Decimals.brief(setting(to), 6);
  }

  private String curveName(Result result) {
    Map<String, BigDecimal> family = new LinkedHashMap<>(requireNonNull(result.at()));
    family.remove(along);
    boolean severalScenarios = all.scenarios().size() > 1;
    return Stream.of(
            severalScenarios ? result.scenario() : "",
            severalScenarios && result.independent() ? "" : result.caseName(),
            Decimals.point(family))
        .filter(piece -> !piece.isEmpty())
        .collect(joining(", "));
  }

  private BigDecimal setting(Result result) {
    return requireNonNull(requireNonNull(result.at()).get(along));
  }

  private double x(Result result) {
    return setting(result).doubleValue();
  }

  private double y(double pFailure) {
    return failure ? pFailure : 1 - pFailure;
  }
}
