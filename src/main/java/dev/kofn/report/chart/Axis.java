package dev.kofn.report.chart;

import dev.kofn.report.words.Digits;
import dev.kofn.report.words.Wording;
import dev.kofn.support.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A scale with its title and ticks. A mirrored one has {@code to} at the origin. */
record Axis(
    String title, double from, double to, boolean logarithmic, boolean mirrored, List<Tick> ticks) {
  private static final double DECADES_FOR_LOG = 100;
  private static final int TICKS = 6;

  /** A labelled point. A row's label has a second, smaller line. */
  record Tick(double at, String label, String detail) {}

  private Axis(String title, double from, double to, boolean logarithmic, List<Tick> ticks) {
    this(title, from, to, logarithmic, false, ticks);
  }

  /** An axis that takes probabilities of failure, and reads in the wording's form. */
  static Axis ofFailure(Wording wording, DoubleStream failures) {
    return switch (wording.form()) {
      case FAILURE -> covering(wording.title(), failures);
      case SUCCESS ->
          ofSuccess(wording.title(), failures.filter(Double::isFinite).summaryStatistics());
      case NINES ->
          ofNines(
              wording.title(),
              failures
                  .filter(failure -> failure > 0)
                  .map(failure -> -Math.log10(failure))
                  .summaryStatistics());
    };
  }

  private static Axis ofSuccess(String title, DoubleSummaryStatistics failures) {
    Axis plain =
        failures.getCount() == 0
            ? linear(title, 0, 1)
            : linear(title, failures.getMin(), failures.getMax());
    List<Tick> ticks =
        plain.ticks.stream()
            .filter(tick -> tick.at >= 0 && tick.at <= 1)
            .map(tick -> new Tick(tick.at, Digits.fromOne(new BigDecimal(tick.label)), ""))
            .toList();
    return new Axis(title, plain.from, plain.to, false, true, ticks);
  }

  private static Axis ofNines(String title, DoubleSummaryStatistics nines) {
    Axis plain =
        nines.getCount() == 0 ? linear(title, 0, 1) : linear(title, nines.getMin(), nines.getMax());
    List<Tick> ticks =
        plain.ticks.stream().map(tick -> new Tick(Math.pow(10, -tick.at), tick.label, "")).toList();
    return new Axis(
        title,
        Math.max(Double.MIN_VALUE, Math.pow(10, -plain.to)),
        Math.pow(10, -plain.from),
        true,
        true,
        ticks);
  }

  /** An axis around the values: logarithmic if they span decades. */
  static Axis covering(String title, DoubleStream values) {
    double[] finite = values.filter(Double::isFinite).sorted().toArray();
    if (finite.length == 0) {
      return linear(title, 0, 1);
    }
    double greatest = finite[finite.length - 1];
    double leastPositive =
        Arrays.stream(finite).filter(value -> value > 0).findFirst().orElse(greatest);
    return finite[0] >= 0 && greatest > DECADES_FOR_LOG * leastPositive
        ? log(title, leastPositive, greatest)
        : linear(title, finite[0], greatest);
  }

  static Axis linear(String title, double least, double greatest) {
    double span =
        greatest - least > 1e-11 * Math.abs(greatest)
            ? greatest - least
            : greatest == 0 ? 1 : Math.abs(greatest);
    double from = least - 0.05 * span;
    double to = (greatest == 0 && least == 0 ? 1 : greatest) + 0.05 * span;
    double rough = (to - from) / TICKS;
    int exponent = (int) Math.floor(Math.log10(rough));
    int multiple =
        IntStream.of(1, 2, 5)
            .filter(m -> m * Math.pow(10, exponent) >= rough)
            .findFirst()
            .orElse(10);
    BigDecimal step = BigDecimal.valueOf(multiple).scaleByPowerOfTen(exponent);
    List<Tick> ticks = new ArrayList<>();
    BigDecimal first =
        BigDecimal.valueOf(from).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (BigDecimal at = first; at.doubleValue() <= to; at = at.add(step)) {
      ticks.add(new Tick(at.doubleValue(), Decimals.plain(at), ""));
    }
    return new Axis(title, from, to, false, ticks);
  }

  static Axis log(String title, double least, double greatest) {
    double margin = 0.05 * Math.max(0.5, Math.log10(greatest) - Math.log10(least));
    double from = Math.max(-307, Math.log10(least) - margin);
    double to = Math.log10(greatest) + margin;
    int stride = (int) Math.ceil((to - from) / (TICKS + 2));
    List<Tick> ticks = new ArrayList<>();
    for (int decade = (int) Math.floor(from); decade <= to; decade++) {
      for (int multiple : to - from < 2 ? new int[] {1, 2, 5} : new int[] {1}) {
        double at = Double.parseDouble(multiple + "e" + decade);
        if (decade % stride == 0 && Math.log10(at) >= from && Math.log10(at) <= to) {
          ticks.add(
              new Tick(
                  at, Math.abs(decade) > 3 ? multiple + "e" + decade : Decimals.plain(at), ""));
        }
      }
    }
    return new Axis(title + " (log scale)", Math.pow(10, from), Math.pow(10, to), true, ticks);
  }

  /** An axis of whole numbers. */
  static Axis counting(String title, int least, int greatest) {
    List<Tick> ticks =
        greatest - least <= 20
            ? IntStream.rangeClosed(least, greatest)
                .mapToObj(at -> new Tick(at, Integer.toString(at), ""))
                .toList()
            : linear(title, least, greatest).ticks();
    return new Axis(title, least - 0.7, greatest + 0.7, false, ticks);
  }

  /** An axis of rows, numbered from 0 at the top. */
  static Axis rows(List<Tick> rows) {
    return new Axis("", rows.size() - 0.5, -0.5, false, rows);
  }

  boolean isRows() {
    return from > to;
  }

  /** How far along the axis a value lies, from 0 to 1. One beyond an end lies at that end. */
  double fraction(double value) {
    double along =
        logarithmic
            ? (Math.log(Math.max(value, from)) - Math.log(from)) / (Math.log(to) - Math.log(from))
            : (value - from) / (to - from);
    return Math.max(0, Math.min(1, mirrored ? 1 - along : along));
  }
}
