package dev.kofn.simulate;

import dev.kofn.model.Probability;
import dev.kofn.support.Bisection;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * What follows from the way a history draws a duration, and from nothing else: it draws a unit
 * exponential hazard, and takes the duration at which that is reached.
 */
record SampledDuration(DoubleUnaryOperator atHazard) {
  /** The chance that a drawn hazard exceeds this is too small for a double. */
  private static final double MOST_HAZARD = 746;

  /** A guess stands if the sampler shows that the true hazard is within this share of it. */
  private static final double TOLERANCE = 1e-13;

  /** Far enough from 1 to measure a power law to the last digit. */
  private static final double SECOND_HAZARD = 0x1p-32;

  /**
   * The quadrature's finest step, and the ends past which its weights are under 1e-24 and 1e-300.
   */
  private static final double STEP = 1.0 / 64;

  private static final double FIRST_POINT = -4;
  private static final double LAST_POINT = 6.5;

  /** The coarsest rule takes every so many points. */
  private static final int WIDEST_STRIDE = 16;

  /** Halving the step squares the error, so two rules this close leave only rounding. */
  private static final double CONVERGED = 1e-11;

  private static final List<Point> POINTS =
      DoubleStream.iterate(FIRST_POINT, u -> u <= LAST_POINT, u -> u + STEP)
          .mapToObj(Point::at)
          .toList();

  /**
   * The substitution hazard = exp(u - exp(-u)), after which the integrand dies doubly
   * exponentially.
   */
  private record Point(double hazard, double weight) {
    static Point at(double u) {
      double hazard = StrictMath.exp(u - StrictMath.exp(-u));
      return new Point(hazard, StrictMath.exp(-hazard) * hazard * (1 + StrictMath.exp(-u)));
    }
  }

  /** The chance that a draw lasts to a time. */
  Probability reaches(double time) {
    double hazard = hazardAt(time);
    return new Probability(StrictMath.exp(-hazard), -StrictMath.expm1(-hazard));
  }

  /** Inverts the sampler. Most lives follow a power law, for which the first guess is right. */
  private double hazardAt(double time) {
    DoublePredicate endsEarlier = hazard -> atHazard.applyAsDouble(hazard) < time;
    double typical = atHazard.applyAsDouble(1);
    double power =
        StrictMath.log(SECOND_HAZARD)
            / StrictMath.log(atHazard.applyAsDouble(SECOND_HAZARD) / typical);
    double guess = StrictMath.pow(time / typical, power);
    return guess < MOST_HAZARD
            && endsEarlier.test(guess * (1 - TOLERANCE))
            && !endsEarlier.test(guess * (1 + TOLERANCE))
        ? guess
        : Bisection.edge(0, MOST_HAZARD, endsEarlier).inside();
  }

  /**
   * The mean of the draws, by the double exponential rule of Takahasi and Mori (Publ. RIMS 9,
   * 1974).
   */
  double mean() {
    if (Double.isInfinite(atHazard.applyAsDouble(1))) {
      return Double.POSITIVE_INFINITY;
    }
    double mean = sum(0, WIDEST_STRIDE) * WIDEST_STRIDE * STEP;
    for (int stride = WIDEST_STRIDE / 2; stride >= 1; stride /= 2) {
      double coarser = mean;
      mean = coarser / 2 + sum(stride, 2 * stride) * stride * STEP;
      if (Math.abs(mean - coarser) <= CONVERGED * mean) {
        break;
      }
    }
    return mean;
  }

  private double sum(int first, int stride) {
    double sum = 0;
    for (int i = first; i < POINTS.size(); i += stride) {
      double duration = atHazard.applyAsDouble(POINTS.get(i).hazard());
      // A long tail overflows where its weight has long since ceased to count.
      sum += Double.isFinite(duration) ? duration * POINTS.get(i).weight() : 0;
    }
    return sum;
  }
}
