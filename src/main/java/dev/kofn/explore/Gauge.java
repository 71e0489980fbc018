package dev.kofn.explore;

import dev.kofn.model.Probability;
import dev.kofn.report.words.Wording;
import dev.kofn.result.Form;
import dev.kofn.support.Decimals;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The axis on which the cases stand side by side. Its ends are round, so that it holds still while
 * a slider moves.
 *
 * @param left the probability of failure at its left end
 * @param right that at its right end
 */
record Gauge(Wording wording, double left, double right) {
  /** How much of the way down from certain success the axis may show. */
  private static final double[] SPANS = {0.005, 0.02, 0.1, 0.5, 1};

  private static final int MOST_STEPS = 5;
  private static final int LEAST_EXPONENT = -300;

  /**
   * The axis for these probabilities of failure: in powers of ten, unless figures are of success.
   */
  static Gauge covering(Wording wording, List<Double> failures) {
    DoubleSummaryStatistics all =
        failures.stream()
            .mapToDouble(failure -> failure)
            .filter(failure -> failure > 0)
            .summaryStatistics();
    if (wording.form() == Form.SUCCESS) {
      return new Gauge(
          wording,
          Arrays.stream(SPANS).filter(span -> span >= 1.1 * all.getMax()).findFirst().orElse(1),
          0);
    }
    if (all.getCount() == 0) {
      return new Gauge(wording, 1e-5, 1);
    }
    double high = Math.min(0, Math.ceil(Math.log10(all.getMax()) + 0.3));
    double low = Math.max(LEAST_EXPONENT, Math.floor(Math.log10(all.getMin()) - 0.3));
    return new Gauge(wording, Math.pow(10, Math.min(low, high - 1)), Math.pow(10, high));
  }

  /** Where a probability of failure lies, from 0 at the left to 1 at the right. */
  double place(double failure) {
    double share =
        wording.form() == Form.SUCCESS
            ? (left - failure) / left
            : Math.log(failure / left) / Math.log(right / left);
    return Math.max(0, Math.min(1, share));
  }

  List<Tick> ticks() {
    DoubleStream failures;
    if (wording.form() == Form.SUCCESS) {
      failures = IntStream.rangeClosed(0, MOST_STEPS).mapToDouble(i -> left * i / MOST_STEPS);
    } else {
      int decades = (int) Math.round(Math.log10(right / left));
      int step = (decades + MOST_STEPS - 1) / MOST_STEPS;
      failures =
          IntStream.rangeClosed(0, decades / step).mapToDouble(i -> right / Math.pow(10, i * step));
    }
    return failures
        .map(failure -> Double.parseDouble(Decimals.significant(failure, 2)))
        .mapToObj(failure -> new Tick(place(failure), wording.figure(Probability.of(failure), 2)))
        .toList();
  }

  record Tick(double place, String label) {}
}
