package dev.kofn.fit;

import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The highest point that Nelder and Mead's simplex search finds. */
record Maximum(double[] at, double value) {
  private static final int MOST_ITERATIONS = 500;
  private static final double FIRST_STEP = 0.3;

  static Maximum of(ToDoubleFunction<double[]> function, double[] start) {
    return of(function, start, 1e-9);
  }

  /** Searches until the corners and the centre of the simplex are level within the tolerance. */
  static Maximum of(ToDoubleFunction<double[]> function, double[] start, double tolerance) {
    Function<double[], Maximum> probe = point -> new Maximum(point, function.applyAsDouble(point));
    int last = start.length;
    Maximum[] corners = new Maximum[last + 1];
    Arrays.setAll(
        corners,
        corner ->
            probe.apply(
                IntStream.range(0, last)
                    .mapToDouble(i -> start[i] + (i == corner ? FIRST_STEP : 0))
                    .toArray()));
    for (int iteration = 0; ; iteration++) {
      Stop.check();
      Arrays.sort(corners, Comparator.comparingDouble(corner -> -corner.value));
      Maximum best = corners[0];
      Maximum worst = corners[last];
      double level = best.value - tolerance - 1e-14 * Math.abs(best.value);
      // Corners can be level on either side of a peak, so the point between them must be too.
      if (iteration == MOST_ITERATIONS
          || (worst.value >= level
              && probe.apply(along(best.at, worst.at, 0.5)).value - best.value
                  <= best.value - level)) {
        return best;
      }
      double[] centre =
          IntStream.range(0, last)
              .mapToDouble(
                  i ->
                      Arrays.stream(corners, 0, last).mapToDouble(corner -> corner.at[i]).sum()
                          / last)
              .toArray();
      Maximum next = probe.apply(along(centre, worst.at, -1));
      if (next.value > best.value) {
        Maximum further = probe.apply(along(centre, worst.at, -2));
        next = further.value > next.value ? further : next;
      } else if (!(next.value > corners[Math.max(0, last - 1)].value)) {
        next = probe.apply(along(centre, worst.at, next.value > worst.value ? -0.5 : 0.5));
      }
      if (next.value > worst.value) {
        corners[last] = next;
      } else {
        Arrays.setAll(corners, corner -> probe.apply(along(best.at, corners[corner].at, 0.5)));
      }
    }
  }

  private static double[] along(double[] from, double[] to, double share) {
    return IntStream.range(0, from.length)
        .mapToDouble(i -> from[i] + share * (to[i] - from[i]))
        .toArray();
  }
}
