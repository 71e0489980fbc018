package dev.kofn.read.mef;

import java.util.Arrays;
import java.util.function.BiFunction;

/** The format's reliability formulas, and the means of its random deviates. */
final class BuiltIns {
  private BuiltIns() {}

  /** The value, or NaN if an argument is outside its domain. */
  static double value(Element call, BiFunction<Integer, Integer, double[]> arguments) {
    double[] a =
        switch (call.tag()) {
          case "exponential",
              "uniform-deviate",
              "normal-deviate",
              "gamma-deviate",
              "beta-deviate" ->
              arguments.apply(2, 2);
          case "GLM", "Weibull" -> arguments.apply(4, 4);
          case "lognormal-deviate" -> arguments.apply(2, 3);
          case "periodic-test" -> arguments.apply(4, 11);
          default -> throw call.error("is not an expression");
        };
    boolean noneNegative = Arrays.stream(a).allMatch(argument -> argument >= 0);
    return switch (call.tag()) {
      case "exponential" -> where(noneNegative, failedBy(a[0] * a[1]));
      case "GLM" ->
          where(
              noneNegative && a[0] <= 1,
              a[1] + a[2] == 0
                  ? a[0]
                  : a[1] / (a[1] + a[2]) * failedBy((a[1] + a[2]) * a[3])
                      + a[0] * StrictMath.exp(-(a[1] + a[2]) * a[3]));
      case "Weibull" ->
          where(
              noneNegative && a[0] > 0 && a[1] > 0,
              failedBy(StrictMath.pow(Math.max(0, a[3] - a[2]) / a[0], a[1])));
      case "uniform-deviate" -> where(a[0] < a[1], (a[0] + a[1]) / 2);
      case "normal-deviate" -> where(a[1] > 0, a[0]);
      case "gamma-deviate" -> where(a[0] > 0 && a[1] > 0, a[0] * a[1]);
      case "beta-deviate" -> where(a[0] > 0 && a[1] > 0, a[0] / (a[0] + a[1]));
      case "lognormal-deviate" ->
          a.length == 2
              ? where(a[1] > 0, StrictMath.exp(a[0] + a[1] * a[1] / 2))
              : where(a[0] > 0 && a[1] > 1 && a[2] > 0 && a[2] < 1, a[0]);
      default -> where(noneNegative, periodicTest(call, a));
    };
  }

  private static double periodicTest(Element call, double[] a) {
    return switch (a.length) {
      case 4 -> {
        double sinceTest = (a[3] - a[2]) % a[1];
        yield where(
            a[1] > 0, failedBy(a[0] * (a[3] <= a[2] ? a[3] : sinceTest == 0 ? a[1] : sinceTest)));
      }
      case 5 ->
          new PeriodicTest(a[0], a[0], a[1], a[2], a[3], 0, 0, true, 1, 0).unavailability(a[4]);
      case 11 ->
          new PeriodicTest(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7] != 0, a[8], a[9])
              .unavailability(a[10]);
      default -> throw call.error("takes 4, 5 or 11 arguments, but has " + a.length);
    };
  }

  static double failedBy(double hazard) {
    return -StrictMath.expm1(-hazard);
  }

  private static double where(boolean valid, double value) {
    return valid ? value : Double.NaN;
  }
}
