package dev.kofn.report.chart;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kofn.model.Probability;
import dev.kofn.report.words.Conclusion;
import dev.kofn.report.words.Digits;
import dev.kofn.report.words.Verdicts;
import dev.kofn.report.words.Wording;
import dev.kofn.result.Exact;
import dev.kofn.result.Interval;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Simulated;
import dev.kofn.result.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The charts with one row for each case: its simulated interval against its exact value. */
public final class ComparisonCharts {
  private static final int MOST_ROWS = 120;
  private static final double WIDEST_GAP = 6;
  private static final Style EXACT = Style.line(Theme.INK, Theme.SOLID);

  private static final String MAGNIFIED =
      "Magnified: simulated minus exact, in half-widths of the interval";
  private static final String GAP_IN_FAILURE =
      "Simulated minus exact probability of failure, in half-widths of the interval";

  private ComparisonCharts() {}

  /** The cases of one scenario side by side, and several magnified unless an overview does that. */
  public static Figure contrast(Verdicts verdicts) {
    List<Result> results = rows(verdicts.results());
    Result first = results.get(0);
    Wording wording = verdicts.wording();
    Axis rows =
        Axis.rows(
            IntStream.range(0, results.size())
                .mapToObj(
                    row ->
                        new Axis.Tick(
                            row, results.get(row).caseName(), figures(results.get(row), wording)))
                .toList());
    OptionalDouble target =
        Stream.ofNullable(verdicts.scenario().target())
            .mapToDouble(text -> Probability.parse(text).complement())
            .findAny();
    Panel plain =
        new Panel(
            Axis.ofFailure(
                wording,
                DoubleStream.concat(
                    results.stream().flatMapToDouble(ComparisonCharts::values), target.stream())),
            rows);
    Panel magnified = magnified(MAGNIFIED, results, rows);
    boolean compared =
        verdicts.all().scenarios().size() == 1
            && results.size() > 1
            && results.stream().anyMatch(ComparisonCharts::isCompared);
    String subtitle =
        first.simulated() == null
            ? "The exact value of each case."
            : Conclusion.agreement(verdicts.results())
                + ". "
                + Conclusion.method(verdicts.all()).orElse("")
                + Marks.shown(results, verdicts.results());
    Figure figure =
        new Figure(
            "contrast",
            verdicts.scenario().name() + ": " + finding(verdicts),
            subtitle,
            compared ? new Panel[] {plain, magnified} : new Panel[] {plain});
    if (results.size() > 1) {
      first
          .failure()
          .ifPresent(
              failure ->
                  plain.vertical(
                      figure.key("independent value", Style.line(Theme.MUTED, Theme.DASHED)),
                      failure.value()));
    }
    target.ifPresent(
        most ->
            plain.vertical(
                figure.key(
                    "target: stay " + (plain.x.mirrored() ? "right" : "left") + " of it",
                    Style.line(Theme.VERMILION, Theme.DOTTED)),
                most));
    plot(figure, plain, verdicts.all(), results);
    if (compared) {
      magnify(figure, magnified, verdicts.all(), results);
    }
    return figure;
  }

  /**
   * Every case of several scenarios against its exact value, on a common scale if they have one.
   */
  public static Optional<Figure> overview(Results all) {
    List<Result> compared = all.results().stream().filter(ComparisonCharts::isCompared).toList();
    if (all.scenarios().size() == 1 || compared.isEmpty()) {
      return Optional.empty();
    }
    List<Result> results = rows(compared);
    Axis rows =
        Axis.rows(
            IntStream.range(0, results.size())
                .mapToObj(
                    row ->
                        new Axis.Tick(
                            row, results.get(row).scenario(), results.get(row).caseName()))
                .toList());
    List<Wording> wordings =
        all.scenarios().stream()
            .map(scenario -> new Verdicts(all, scenario).wording())
            .distinct()
            .toList();
    List<Panel> panels = new ArrayList<>();
    if (wordings.size() == 1) {
      DoubleStream values = results.stream().flatMapToDouble(ComparisonCharts::values);
      panels.add(new Panel(Axis.ofFailure(wordings.get(0), values), rows));
    }
    Panel magnified = magnified(panels.isEmpty() ? GAP_IN_FAILURE : MAGNIFIED, results, rows);
    panels.add(magnified);
    Figure figure =
        new Figure(
            "overview",
            Conclusion.agreement(all.results()),
            Conclusion.method(all).orElse("") + Marks.shown(results, compared),
            panels.toArray(Panel[]::new));
    if (panels.size() > 1) {
      plot(figure, panels.get(0), all, results);
    }
    magnify(figure, magnified, all, results);
    return Optional.of(figure);
  }

  private static void plot(Figure figure, Panel panel, Results all, List<Result> results) {
    for (int row = 0; row < results.size(); row++) {
      Exact exact = results.get(row).exact();
      if (exact != null) {
        panel
            .add(figure.key("exact", EXACT))
            .segment(exact.pFailure(), row - 0.25, exact.pFailure(), row + 0.25);
      }
      interval(figure, panel, all, results.get(row), row, DoubleUnaryOperator.identity());
    }
  }

  private static List<Result> rows(List<Result> results) {
    return results.subList(0, Math.min(MOST_ROWS, results.size()));
  }

  private static String finding(Verdicts verdicts) {
    Result first = verdicts.results().get(0);
    Optional<Result> strongest =
        verdicts.results().stream()
            .filter(result -> ratio(result) > 0)
            .max(Comparator.comparingDouble(result -> Math.abs(Math.log(ratio(result)))));
    Wording wording = verdicts.wording();
    if (strongest.isPresent()) {
      return "with '"
          + strongest.get().caseName()
          + "', failure is "
          + Digits.ratio(ratio(strongest.get()))
          + " times as likely, and the "
          + wording.name()
          + " is "
          + wording.brief(strongest.get());
    }
    if (first.failure().isEmpty()) {
      return "the " + wording.name() + " is not known";
    }
    String value =
        first.exact() == null && first.simulated() != null
            ? wording.interval(first.simulated().interval())
            : wording.figure(first);
    return "the " + wording.name() + " is " + wording.inProse(value);
  }

  static double ratio(Result result) {
    return result.versusIndependent() == null
        ? 0
        : requireNonNullElse(result.versusIndependent().ratio(), 0.0);
  }

  private static String figures(Result result, Wording wording) {
    StringJoiner text = new StringJoiner(", ");
    if (result.exact() != null) {
      text.add("exact " + wording.figure(result.exact()));
    }

    Simulated simulated = result.simulated();
    if (simulated != null) {
      text.add(
          simulated.pFailure() == 0
              ? "no failure seen"
              : "simulated " + wording.estimate(simulated));
    }
    return text.toString();
  }

  static DoubleStream values(Result result) {
    return DoubleStream.concat(
        Stream.ofNullable(result.exact()).mapToDouble(Exact::pFailure),
        Stream.ofNullable(result.simulated())
            .flatMapToDouble(
                simulated ->
                    DoubleStream.of(simulated.interval().low(), simulated.interval().high())));
  }

  private static boolean isCompared(Result result) {
    return result.exact() != null && result.simulated() != null;
  }

  /** From a probability to its distance from the exact value, in half-widths of the interval. */
  private static DoubleUnaryOperator gap(Result result) {
    double exact = requireNonNull(result.exact()).pFailure();
    Interval interval = requireNonNull(result.simulated()).interval();
    double halfWidth = Math.max(Double.MIN_NORMAL, (interval.high() - interval.low()) / 2);
    return value -> Math.max(-WIDEST_GAP, Math.min(WIDEST_GAP, (value - exact) / halfWidth));
  }

  private static Panel magnified(String title, List<Result> results, Axis rows) {
    double reach =
        results.stream()
            .filter(ComparisonCharts::isCompared)
            .flatMapToDouble(result -> values(result).map(gap(result)))
            .map(Math::abs)
            .reduce(2, Math::max);
    return new Panel(Axis.linear(title, -reach, reach), rows);
  }

  private static void magnify(Figure figure, Panel panel, Results all, List<Result> results) {
    for (int row = 0; row < results.size(); row++) {
      if (isCompared(results.get(row))) {
        panel.add(figure.key("exact", EXACT)).segment(0, row - 0.5, 0, row + 0.5);
        DoubleUnaryOperator gap = gap(results.get(row));
        // More failures are less success, and fewer nines.
        boolean mirrored = figure.panels.get(0).x.mirrored();
        interval(
            figure,
            panel,
            all,
            results.get(row),
            row,
            mirrored ? gap.andThen(widths -> -widths) : gap);
      }
    }
  }

  private static void interval(
      Figure figure, Panel panel, Results all, Result result, int row, DoubleUnaryOperator scale) {
    Simulated simulated = result.simulated();
    if (simulated == null) {
      return;
    }
    String meaning = "simulated, with its " + Digits.percent(all.confidence()) + " interval";
    Style style = new Style(Theme.BLUE, Theme.THICK, SeriesMarkers.CIRCLE, false);
    double marked = simulated.pFailure();
    if (result.verdict() == Verdict.DISAGREES || Boolean.FALSE.equals(result.covered())) {
      boolean disagrees = result.verdict() == Verdict.DISAGREES;
      meaning = disagrees ? "DISAGREES with the exact value" : "interval misses, within chance";
      style =
          new Style(
              Theme.VERMILION,
              Theme.THICK,
              disagrees ? SeriesMarkers.SQUARE : SeriesMarkers.DIAMOND,
              false);
    } else if (marked == 0) {
      meaning = Marks.noneSeen(figure.panels.get(0).x);
      style = new Style(Theme.BLUE, Theme.DOTTED, SeriesMarkers.TRIANGLE_DOWN, false);
      marked = simulated.interval().high();
    }
    panel
        .add(figure.key(meaning, style).lineOnly())
        .segment(
            scale.applyAsDouble(simulated.interval().low()),
            row,
            scale.applyAsDouble(simulated.interval().high()),
            row);
    panel.add(style.dotsOnly()).point(scale.applyAsDouble(marked), row);
  }
}
