package dev.kofn.study;

import dev.kofn.model.Behaviour;
import dev.kofn.model.Measure;
import dev.kofn.model.Scenario;
import dev.kofn.support.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Where to look at an availability that jumps at each proof test.
 *
 * @param edges time 0, the times of the tests, and the end of what is drawn
 */
record Teeth(List<Double> edges) {
  /** More teeth could not be told apart on a chart, so that only the first are drawn. */
  private static final int MOST = 60;

  private static final int POINTS = 360;

  /** Shares of a tooth that show the drop after a test, and a repair that follows it. */
  private static final double[] EARLY = {1e-4, 0.003, 0.02};

  /** Tests that differ by less than this share of the time are one. */
  private static final double SAME = 1e-6;

  /** Its multiples fall evenly on any period (Weyl), so that no phase of the teeth is favoured. */
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  /** Empty unless an availability is asked, and a test falls before the end. */
  static Optional<Teeth> of(Scenario scenario) {
    double end = scenario.time().orElse(0);
    double[] tests =
        scenario.parts().values().stream()
            .flatMap(
                part -> part.behaviour().life().flatMap(Behaviour.WithLife::proofTest).stream())
            .distinct()
            .flatMapToDouble(
                test ->
                    IntStream.range(0, (int) Math.min(MOST + 1, test.countBefore(end)))
                        .mapToDouble(test::time))
            .sorted()
            .toArray();
    if (scenario.measure() == Measure.RELIABILITY || tests.length == 0) {
      return Optional.empty();
    }
    List<Double> edges = new ArrayList<>(List.of(0.0));
    DoubleStream.concat(Arrays.stream(tests), DoubleStream.of(end))
        .forEachOrdered(
            time -> {
              if (edges.size() <= MOST && time > edges.get(edges.size() - 1) * (1 + SAME)) {
                edges.add(time);
              }
            });
    return Optional.of(new Teeth(edges));
  }

  /** Times in order, close enough to draw every tooth. Each test's own time is a peak. */
  double[] outline() {
    int steps = Math.min(16, POINTS / (edges.size() - 1));
    return IntStream.range(1, edges.size())
        .boxed()
        .flatMapToDouble(
            tooth ->
                DoubleStream.concat(
                        Arrays.stream(EARLY),
                        IntStream.rangeClosed(1, steps).mapToDouble(step -> (double) step / steps))
                    .map(
                        share ->
                            edges.get(tooth)
                                - (1 - share) * (edges.get(tooth) - edges.get(tooth - 1))))
        .toArray();
  }

  /** So many times in order, one in each equal span, at scattered phases. */
  double[] scattered(int points) {
    double end = edges.get(edges.size() - 1);
    return IntStream.range(0, points)
        .mapToDouble(point -> end * (point + (point + 1) * GOLDEN_RATIO % 1) / points)
        .map(time -> Double.parseDouble(Decimals.significant(time, 4)))
        .toArray();
  }
}
