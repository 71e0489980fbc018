package dev.kofn.report.chart;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.kofn.model.Probability;
import dev.kofn.report.words.CaseWords;
import dev.kofn.report.words.Conclusion;
import dev.kofn.report.words.Digits;
import dev.kofn.report.words.Varied;
import dev.kofn.report.words.Wording;
import dev.kofn.result.Crossing;
import dev.kofn.result.Form;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Simulated;
import dev.kofn.result.Subject;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Exact curves and simulated points against a varied quantity. */
public final class SweepChart {
  /** Grey, since the bounds of several cases coincide. */
  static final Style UPPER_BOUND = Style.dots(Theme.MUTED, SeriesMarkers.TRIANGLE_DOWN);

  private static final int MOST_CURVES = 14;

  private final Results all;
  private final Varied along;
  private final Wording wording;

  /** The chart of a sweep. */
  public SweepChart(Results all) {
    this.all = all;
    this.along =
        Varied.of(all, all.first(), requireNonNull(all.first().at()).keySet().iterator().next());
    this.wording = Wording.of(all, all.results());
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
            .map(target -> Probability.parse(target).complement())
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
      double at = along.value(requireNonNull(crossing.at().get(along.name()))).doubleValue();
      Style style =
          figure.key("crossing", new Style(Theme.INK, Theme.THIN, SeriesMarkers.DIAMOND, false));
      panel
          .add(style.lineOnly())
          .segment(at, y.mirrored() ? y.to() : y.from(), at, crossing.pFailure());
      panel.add(style.dotsOnly()).point(at, crossing.pFailure());
    }
    return figure;
  }

  private Axis yAxis(List<Double> targets) {
    // An interval that reaches far towards 0 would take up all of a log axis.
    boolean linear = wording.form() == Form.SUCCESS;
    DoubleStream heights =
        all.results().stream()
            .flatMapToDouble(
                result ->
                    ComparisonCharts.values(result)
                        .filter(
                            value ->
                                linear
                                    || result.exact() == null
                                    || value >= result.exact().pFailure() / 10));
    return Axis.ofFailure(
        wording,
        DoubleStream.concat(heights, targets.stream().mapToDouble(target -> target))
            .filter(height -> linear || height > 0));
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
      return Axis.log(along.title(), xs[0], last);
    }
    return last - xs[0] <= 20
            && last > 1
            && last < 1e9
            && Arrays.stream(xs).allMatch(x -> x == Math.rint(x))
        ? Axis.counting(along.title(), (int) xs[0], (int) last)
        : Axis.linear(along.title(), xs[0], last);
  }

  private void curve(Figure figure, Panel panel, List<Result> results, Style style) {
    Panel.Series line = panel.add(style.lineOnly());
    Panel.Series bars = panel.add(Style.line(style.colour(), Theme.THIN));
    Panel.Series dots = panel.add(style.dotsOnly());
    Panel.Series bounds = panel.add(UPPER_BOUND);
    for (Result result : results) {
      line.point(
          x(result),
          result.exact() == null || result.exact().pFailure() < panel.y.from()
              ? Double.NaN
              : result.exact().pFailure());
      Simulated simulated = result.simulated();
      if (simulated != null && simulated.pFailure() == 0 && panel.y.logarithmic()) {
        figure.key(Marks.noneSeen(panel.y), UPPER_BOUND);
        bounds.point(x(result), simulated.interval().high());
      } else if (simulated != null) {
        bars.segment(x(result), simulated.interval().low(), x(result), simulated.interval().high());
        dots.point(x(result), simulated.pFailure());
      }
    }
  }

  private String finding(Map.Entry<String, List<Result>> first) {
    if (!all.crossings().isEmpty()) {
      return Conclusion.crossings(all, Varied::words).get(0);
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
          + Varied.point(all, widest.get(), requireNonNull(widest.get().at()), Varied::words)
          + ", failure is "
          + Digits.ratio(ComparisonCharts.ratio(widest.get()))
          + " times as likely as "
          + CaseWords.baseline(requireNonNull(widest.get().versusIndependent()));
    }

    return from.scenario()
        + (all.results().size() > first.getValue().size() ? " (" + first.getKey() + ")" : "")
        + ": the "
        + wording.name()
        + " goes from "
        + wording.brief(from)
        + " to "
        + wording.brief(to)
        + " as the "
        + along.words()
        + " goes from "
        + along.inProse(setting(from))
        + " to "
        + along.inProse(setting(to));
  }

  private String curveName(Result result) {
    Map<String, BigDecimal> family = new LinkedHashMap<>(requireNonNull(result.at()));
    family.remove(along.name());
    boolean severalScenarios = all.scenarios().size() > 1;
    return Stream.of(
            severalScenarios ? result.scenario() : "",
            severalScenarios && result.independent() ? "" : result.caseName(),
            Varied.point(all, result, family, Varied::words))
        .filter(piece -> !piece.isEmpty())
        .collect(joining(", "));
  }

  private BigDecimal setting(Result result) {
    return requireNonNull(requireNonNull(result.at()).get(along.name()));
  }

  private double x(Result result) {
    return along.value(setting(result)).doubleValue();
  }
}
