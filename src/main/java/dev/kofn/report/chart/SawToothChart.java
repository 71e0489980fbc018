package dev.kofn.report.chart;

import static java.util.Objects.requireNonNullElse;

import dev.kofn.model.DurationUnit;
import dev.kofn.model.Measure;
import dev.kofn.model.Probability;
import dev.kofn.report.words.Digits;
import dev.kofn.report.words.Verdicts;
import dev.kofn.report.words.Wording;
import dev.kofn.result.CurvePoint;
import dev.kofn.result.Form;
import dev.kofn.result.Moment;
import dev.kofn.result.Result;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The availability from moment to moment under proof tests, with its average and the SIL limits.
 */
final class SawToothChart {
  private static final int HIGHEST_SIL = 4;

  /**
   * A test takes the curve to 0, which a log axis cannot reach; it stops this far below the mean.
   */
  private static final double DEPTH = 20;

  private final Verdicts verdicts;
  private final List<Result> all;
  private final List<Result> results;
  private final boolean averaged;

  /** The chart of those results, each of which has a curve. */
  SawToothChart(Verdicts verdicts, List<Result> all) {
    this.verdicts = verdicts;
    this.all = all;
    this.results = Marks.harshest(all);
    this.averaged = all.get(0).measure() == Measure.AVERAGE_AVAILABILITY;
  }

  static boolean applies(Result result) {
    return result.sawTooth() != null || result.measure() == Measure.AVERAGE_AVAILABILITY;
  }

  Figure figure() {
    double drawn =
        results.stream()
            .flatMap(SawToothChart::exact)
            .mapToDouble(CurvePoint::time)
            .max()
            .orElseGet(
                () ->
                    results.stream()
                        .flatMap(SawToothChart::moments)
                        .mapToDouble(Moment::time)
                        .max()
                        .orElse(1));
    DurationUnit unit = results.get(0).timeUnit();
    Panel panel =
        new Panel(
            Axis.linear(unit == null ? "Time" : "Time (" + unit.plural() + ")", 0, drawn),
            heights());
    boolean cutShort = drawn < 0.9 * requireNonNullElse(verdicts.scenario().time(), drawn);
    Figure figure =
        new Figure(
            "time",
            title(),
            "Curves are exact, where that is known. Points and their "
                + Digits.percent(verdicts.all().confidence())
                + " intervals come from a short run at each moment, and are left out where it saw"
                + " no failure."
                + (cutShort ? " Only the first tests are shown." : "")
                + Marks.shown(results, all),
            panel);
    for (int i = 0; i < results.size(); i++) {
      draw(figure, panel, results.get(i), i);
    }
    if (averaged) {
      figure.key(
          "its average: the " + verdicts.wording().name(), Style.line(Theme.MUTED, Theme.THICK));
      IntStream.rangeClosed(1, HIGHEST_SIL)
          .forEach(
              sil ->
                  mark(
                      figure,
                      panel,
                      "limit of a SIL band",
                      Style.line(Theme.INK, Theme.DASHED),
                      limit(sil)));
    }
    String target = verdicts.scenario().target();
    if (target != null
        && !(averaged && silAt(Probability.parse(target).complement()).isPresent())) {
      mark(
          figure,
          panel,
          "target",
          Style.line(Theme.INK, Theme.DOTTED),
          Probability.parse(target).complement());
    }
    return figure;
  }

  private String title() {
    Wording wording = verdicts.wording();
    Result worst = Collections.max(results, Comparator.comparingDouble(SawToothChart::failure));
    Integer sil = worst.sil();
    return verdicts.scenario().name()
        + (averaged ? ": the " : ": at the end the ")
        + wording.name()
        + " is "
        + wording.brief(worst)
        + (sil == null || sil == 0 ? "" : " (SIL " + sil + ")")
        + (results.size() > 1 ? " in the worst case, '" + worst.caseName() + "'" : "");
  }

  private Axis heights() {
    Wording wording = new Wording(verdicts.wording().form(), Measure.AVAILABILITY);
    double peak =
        results.stream()
            .flatMapToDouble(
                result ->
                    DoubleStream.concat(
                        exact(result).mapToDouble(CurvePoint::pFailure),
                        seen(result).mapToDouble(moment -> moment.interval().high())))
            .max()
            .orElse(0);
    DoubleSummaryStatistics figures =
        results.stream()
            .mapToDouble(SawToothChart::failure)
            .filter(figure -> figure > 0)
            .summaryStatistics();
    if (figures.getCount() == 0 || wording.form() == Form.SUCCESS) {
      return Axis.ofFailure(wording, DoubleStream.of(0, peak));
    }
    double least = figures.getMin() / DEPTH;
    double nextLimit = Math.pow(10, Math.ceil(Math.log10(figures.getMax())));
    double most = Math.max(peak, averaged ? nextLimit : figures.getMax());
    Axis axis =
        wording.form() == Form.NINES
            ? Axis.ofFailure(wording, DoubleStream.of(least, most))
            : Axis.log(wording.title(), least, most);
    return averaged
        ? new Axis(
            axis.title(),
            axis.from(),
            axis.to(),
            true,
            axis.mirrored(),
            axis.ticks().stream().map(tick -> withSil(tick, axis.mirrored())).toList())
        : axis;
  }

  private static Axis.Tick withSil(Axis.Tick tick, boolean mirrored) {
    return silAt(tick.at())
        .map(
            sil ->
                new Axis.Tick(
                    tick.at(), tick.label(), "SIL " + sil + (mirrored ? " above" : " below")))
        .orElse(tick);
  }

  private static Optional<Integer> silAt(double failure) {
    return IntStream.rangeClosed(1, HIGHEST_SIL)
        .filter(sil -> Math.abs(failure / limit(sil) - 1) < 1e-9)
        .boxed()
        .findAny();
  }

  private static double limit(int sil) {
    return Math.pow(10, -sil);
  }

  private static void mark(Figure figure, Panel panel, String meaning, Style style, double at) {
    if (at > panel.y.from() && at < panel.y.to()) {
      panel.horizontal(figure.key(meaning, style), at);
    }
  }

  private void draw(Figure figure, Panel panel, Result result, int index) {
    Style series = Theme.series(index);
    // Dashes would break up the teeth, so the markers tell the cases apart.
    Style style =
        figure.key(
            result.caseName(), new Style(series.colour(), Theme.THIN, series.marker(), false));
    Panel.Series line = panel.add(style.lineOnly());
    exact(result).forEach(point -> line.point(point.time(), point.pFailure()));
    if (averaged && failure(result) > 0) {
      panel.horizontal(Style.line(style.colour(), Theme.THICK), failure(result));
    }
    Panel.Series bars = panel.add(Style.line(style.fill(), Theme.THICK));
    Panel.Series dots = panel.add(style.dotsOnly());
    seen(result)
        .forEach(
            moment -> {
              bars.segment(
                  moment.time(), moment.interval().low(), moment.time(), moment.interval().high());
              dots.point(moment.time(), moment.simulated());
            });
  }

  /** With no tests, the curve's own points are enough to draw it. */
  private static Stream<CurvePoint> exact(Result result) {
    return result.sawTooth() != null
        ? result.sawTooth().stream()
        : moments(result)
            .flatMap(
                moment ->
                    Stream.ofNullable(moment.exact())
                        .map(exact -> new CurvePoint(moment.time(), exact)));
  }

  private static Stream<Moment> moments(Result result) {
    return Stream.ofNullable(result.curve()).flatMap(List::stream);
  }

  private static Stream<Moment> seen(Result result) {
    return moments(result).filter(moment -> moment.simulated() > 0);
  }

  private static double failure(Result result) {
    return result.failure().map(Probability::value).orElse(0.0);
  }
}
