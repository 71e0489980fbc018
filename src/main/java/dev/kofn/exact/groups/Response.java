package dev.kofn.exact.groups;

import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.JointLaw.Condition;
import dev.kofn.model.Probability;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A system's probability of failure under any law of one group.
 *
 * <p>With m alike members that each fail with x, it is a polynomial of degree m in x. So m + 1
 * passes over a large diagram, at Chebyshev points, serve for the thousands of values that an
 * integral needs. The polynomial's error is absolute, so a small answer is still found directly.
 */
public final class Response {
  private static final int MOST_INTERPOLATED = 64;

  /** The polynomial is good to 1e-14 of its greatest value, and so to 1e-9 of this share of it. */
  private static final double LEAST_TRUSTED = 1e-5;

  private final Function<Condition, Probability> works;
  private final List<Probability> failures;
  private double @Nullable [] atPoints;

  Response(Function<Condition, Probability> works, List<Probability> failures) {
    this.works = works;
    this.failures = failures;
  }

  /** The probability of failure under a mixture or a continuum, with a pass for each condition. */
  public Probability once(JointLaw law) {
    double[] tails =
        Averaging.mean(
            law,
            condition -> {
              Probability success = works.apply(condition);
              return new double[] {success.complement(), success.value()};
            });
    return Probability.ofOdds(tails[0], tails[1]);
  }

  /** The same, for one of many laws. */
  public Probability failure(JointLaw law) {
    if (failures.size() > MOST_INTERPOLATED || failures.stream().distinct().count() > 1) {
      return once(law);
    }
    double[] values = atPoints();
    // The floor keeps the integral from chasing the polynomial's rounding error near 0.
    double floor = LEAST_TRUSTED * Arrays.stream(values).max().orElseThrow();
    double mean =
        Averaging.mean(
                law,
                condition ->
                    new double[] {
                      floor
                          + interpolate(values, condition.failure().apply(failures.get(0)).value())
                    })[0]
            - floor;
    return mean > floor && mean < 1 - LEAST_TRUSTED ? new Probability(mean, 1 - mean) : once(law);
  }

  private double[] atPoints() {
    if (atPoints == null) {
      atPoints =
          IntStream.rangeClosed(0, failures.size())
              .mapToObj(i -> new Probability(point(i), point(failures.size() - i)))
              .mapToDouble(x -> works.apply(new Condition(1, own -> x)).complement())
              .toArray();
    }
    return atPoints;
  }

  private double point(int i) {
    double sine = StrictMath.sin(Math.PI * i / (2.0 * failures.size()));
    return sine * sine;
  }

  /** The barycentric formula (Berrut and Trefethen, 2004). */
  private double interpolate(double[] values, double x) {
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < values.length; i++) {
      double weight =
          (i % 2 == 0 ? 1 : -1) * (i == 0 || i == values.length - 1 ? 0.5 : 1) / (x - point(i));
      if (Math.abs(weight) > 1e200) {
        return values[i];
      }
      sum += weight * values[i];
      weights += weight;
    }
    return sum / weights;
  }
}
