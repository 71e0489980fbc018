package dev.kofn.exact.numeric;

/** Arithmetic on quantities that are never negative, in which only the impossible is 0. */
public final class NonNegative {
  private NonNegative() {}

  /** A product that stays positive when it underflows. */
  public static double times(double a, double b) {
    double product = a * b;
    return product == 0 && a > 0 && b > 0 ? Double.MIN_VALUE : product;
  }

  /** Adds weighted values to a total, which may start out empty. */
  public static double[] plus(double[] total, double weight, double[] values) {
    double[] sum = total.length == 0 ? new double[values.length] : total;
    for (int i = 0; i < values.length; i++) {
      sum[i] += times(weight, values[i]);
    }
    return sum;
  }

  /** Adds weighted values to the start of a total, in a loop that the JIT vectorises. */
  public static void addScaled(double[] total, double weight, double[] values) {
    for (int i = 0; i < values.length && weight > 0; i++) {
      total[i] += weight * values[i];
    }
  }
}
