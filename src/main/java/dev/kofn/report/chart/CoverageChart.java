package dev.kofn.report.chart;

import static java.util.Objects.requireNonNull;

import dev.kofn.report.words.CaseWords;
import dev.kofn.report.words.Verdicts;
import dev.kofn.result.Coverage;
import dev.kofn.result.Interval;
import dev.kofn.result.Result;
import dev.kofn.support.Decimals;
import java.util.List;
import java.util.stream.DoubleStream;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The intervals of independent runs against the exact value. */
public final class CoverageChart {
  private static final double NEAR_ZERO = 10;

  private CoverageChart() {}

  /** The first replicates' intervals, with the misses picked out. */
  public static Figure of(Verdicts verdicts, Result result) {
    Coverage coverage = requireNonNull(result.coverage());
    double exact = requireNonNull(result.exact()).pFailure();
    List<Interval> intervals = coverage.intervals();
    DoubleStream heights =
        DoubleStream.concat(
                DoubleStream.of(exact),
                intervals.stream()
                    .flatMapToDouble(interval -> DoubleStream.of(interval.low(), interval.high())))
            // On a log scale, an end near 0 would take up the whole axis.
            .map(end -> end < exact / NEAR_ZERO ? 0 : end);
    Panel panel =
        new Panel(
            Axis.counting("Run", 1, intervals.size()), Axis.ofFailure(verdicts.wording(), heights));
    Figure figure =
        new Figure(
            "coverage",
            result.scenario()
                + ", "
                + result.caseName()
                + ": "
                + new CaseWords(verdicts.all()).coverage(coverage),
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
}
