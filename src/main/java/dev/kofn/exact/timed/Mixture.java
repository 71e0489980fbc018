package dev.kofn.exact.timed;

import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.markov.Moment;
import dev.kofn.exact.markov.Subsystem;
import dev.kofn.exact.numeric.NonNegative;
import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.Probability;
import dev.kofn.structure.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A subsystem with a random factor: the mean of its courses for each value of the factor.
 *
 * <p>The trapezoidal rule converges geometrically under a normal density. See Trefethen and
 * Weideman, "The exponentially convergent trapezoidal rule", SIAM Review 56 (2014).
 */
final class Mixture implements Course {
  /** A sum this close to the last has far more digits, since halving the step squares the error. */
  private static final double TOLERANCE = 1e-7;

  private static final double FINEST_STEP = 1.0 / 256;

  /** A tail ends where all that it could still hold is this share of the sum. */
  private static final double NEGLIGIBLE = 1e-13;

  /** Beyond this the density underflows. */
  private static final int REACH = 38;

  /** Making a course takes as long as so many arithmetic steps for each node. */
  private static final int STEPS_OF_NODE = 5000;

  private final Subsystem system;
  private final int factor;
  private final Courses courses;
  private final Map<Double, Course> given = new HashMap<>();

  /** Conditions on the factor with the most members, which is the likeliest to free the rest. */
  Mixture(Subsystem system, Courses courses) {
    List<Timeline.RandomFactor> factors = system.timeline().factors();
    this.system = system;
    this.courses = courses;
    this.factor =
        IntStream.range(0, factors.size())
            .boxed()
            .max(Comparator.comparingInt(i -> factors.get(i).members().length))
            .orElseThrow();
  }

  @Override
  public Probability at(Moment moment) {
    return probability(course -> course.at(moment));
  }

  @Override
  public Probability average(TimeIntegral integral, double end) {
    return probability(course -> course.average(integral, end));
  }

  @Override
  public double meanLife(TimeIntegral integral) {
    return mean(course -> new double[] {course.meanLife(integral)}, 0)[0];
  }

  private Probability probability(Function<Course, Probability> question) {
    double[] tails = mean(question.andThen(TimeIntegral::tails), 1);
    return Probability.ofOdds(tails[0], tails[1]);
  }

  /** The bound is what a value further out could reach, where that is known. */
  private double[] mean(Function<Course, double[]> question, double bound) {
    DoubleFunction<double[]> value =
        normal -> question.apply(given.computeIfAbsent(normal, this::courseGiven));
    double[] sum = NonNegative.plus(new double[0], density(0), value.apply(0));
    int[] ends = new int[2];
    for (int side = 0; side < 2; side++) {
      boolean matters = true;
      while (matters && Math.abs(ends[side]) < REACH) {
        ends[side] += 2 * side - 1;
        double density = density(ends[side]);
        double[] values = value.apply(ends[side]);
        NonNegative.plus(sum, density, values);
        matters =
            IntStream.range(0, sum.length)
                .anyMatch(
                    i -> sum[i] > 0 && density * Math.max(bound, values[i]) > NEGLIGIBLE * sum[i]);
      }
    }
    for (double step = 0.5; step >= FINEST_STEP; step /= 2) {
      double[] coarse = sum.clone();
      Arrays.setAll(sum, i -> coarse[i] / 2);
      for (double normal = ends[0] + step; normal < ends[1]; normal += 2 * step) {
        NonNegative.plus(sum, step * density(normal), value.apply(normal));
      }
      if (step < 0.5
          && IntStream.range(0, sum.length)
              .noneMatch(
                  i ->
                      Math.abs(sum[i] - coarse[i])
                          > TOLERANCE * sum[i] + Rounding.SMALLEST_RELIABLE)) {
        return sum;
      }
    }
    throw new UnsolvedException("an integral does not reach its accuracy");
  }

  private static double density(double normal) {
    return StrictMath.exp(-normal * normal / 2) / Math.sqrt(2 * Math.PI);
  }

  private Course courseGiven(double normal) {
    courses.effort().spend((double) STEPS_OF_NODE * system.circuit().size());
    Timeline timeline = system.timeline();
    List<Timeline.RandomFactor> others = new ArrayList<>(timeline.factors());
    Timeline.RandomFactor drawn = others.remove(factor);
    double value = drawn.ofNormal().applyAsDouble(normal);
    Map<Integer, Double> shares = new HashMap<>(timeline.ownShares());
    Arrays.stream(drawn.members())
        .forEach(leaf -> shares.put(leaf, value * timeline.ownShare(leaf)));
    List<Timeline.CommonEvent> events =
        timeline.commonEvents().stream()
            .map(
                event ->
                    new Timeline.CommonEvent(
                        event.members(),
                        event.size(),
                        event.rate() * (event.factor() == factor ? value : 1),
                        event.fails(),
                        event.factor() == factor
                            ? -1
                            : event.factor() - (event.factor() > factor ? 1 : 0)))
            .toList();
    return courses.of(system.with(events, others, shares));
  }
}
