package dev.kofn.support;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;

/** Finds by halving where a test changes its answer. */
public final class Bisection {
  private Bisection() {}

  /** Two neighbouring points, of which only the one inside passes the test. */
  public record Edge(double inside, double outside) {}

  /** The edge to the last bit, in at most 64 steps, between two numbers that are not negative. */
  public static Edge edge(double inside, double outside, DoublePredicate test) {
    return edge(inside, outside, Bisection::middleDouble, test);
  }

  /**
   * The edge on a scale of the caller's. The two ends are not tested.
   *
   * @param middle the next point to try; one that is not strictly between ends the search
   */
  public static Edge edge(
      double inside, double outside, DoubleBinaryOperator middle, DoublePredicate test) {
    while (true) {
      double next = middle.applyAsDouble(inside, outside);
      if (!(next > Math.min(inside, outside) && next < Math.max(inside, outside))) {
        return new Edge(inside, outside);
      }
      if (test.test(next)) {
        inside = next;
      } else {
        outside = next;
      }
    }
  }

  /** Doubles that are not negative are ordered as their bits are. */
  private static double middleDouble(double a, double b) {
    return Double.longBitsToDouble((Double.doubleToLongBits(a) + Double.doubleToLongBits(b)) >>> 1);
  }
}
