package dev.kofn.formula;

import java.util.Arrays;

/**
 * Open-PSA's reliability formulas, and the means of its random deviates. Each is undefined for
 * arguments outside its domain.
 */
final class BuiltIns {
  private BuiltIns() {}

  /** Of the failure rate and the time. */
  static Tails exponential(Tails[] a) {
    return where(noneNegative(a), Tails.failedBy(a[0].value() * a[1].value()));
  }

  /** Of the chance of failure on demand, the failure rate, the repair rate and the time. */
  static Tails glm(Tails[] a) {
    Tails pace = a[1].plus(a[2]);
    Tails settled = Tails.failedBy(pace.value() * a[3].value());
    Tails down =
        pace.value() == 0
            ? a[0]
            : new Tails(
                a[1].value() / pace.value() * settled.value() + a[0].value() * settled.complement(),
                a[2].value() / pace.value() * settled.value()
                    + a[0].complement() * settled.complement());
    return where(noneNegative(a) && a[0].complement() >= 0, down);
  }

  /** Of the scale, the shape, the shift and the time. */
  static Tails weibull(Tails[] a) {
    double age = Math.max(0, a[3].value() - a[2].value());
    return where(
        noneNegative(a) && a[0].value() > 0 && a[1].value() > 0,
        Tails.failedBy(StrictMath.pow(age / a[0].value(), a[1].value())));
  }

  static Tails periodicTest(Tails[] arguments) {
    double[] a = Arrays.stream(arguments).mapToDouble(Tails::value).toArray();
    if (!noneNegative(arguments)) {
      return Tails.UNDEFINED;
    }
    if (a.length == 4) {
      double sinceTest = (a[3] - a[2]) % a[1];
      double age = a[3] <= a[2] ? a[3] : sinceTest == 0 ? a[1] : sinceTest;
      return where(a[1] > 0, Tails.failedBy(a[0] * age));
    }
    return a.length == 5
        ? new PeriodicTest(a[0], a[0], a[1], a[2], a[3], 0, 0, true, 1, 0).unavailability(a[4])
        : new PeriodicTest(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7] != 0, a[8], a[9])
            .unavailability(a[10]);
  }

  static Tails uniformMean(Tails[] a) {
    return where(a[0].excessOver(a[1]) < 0, Tails.mean(a));
  }

  static Tails normalMean(Tails[] a) {
    return where(a[1].value() > 0, a[0]);
  }

  /** Of the logarithm's mean and deviation, or of the mean, an error factor and its level. */
  static Tails lognormalMean(Tails[] a) {
    double spread = a[1].value();
    return a.length == 2
        ? where(spread > 0, Tails.exp(a[0].value() + spread * spread / 2))
        : where(a[0].value() > 0 && spread > 1 && a[2].value() > 0 && a[2].value() < 1, a[0]);
  }

  static Tails gammaMean(Tails[] a) {
    return where(a[0].value() > 0 && a[1].value() > 0, a[0].times(a[1]));
  }

  static Tails betaMean(Tails[] a) {
    double total = a[0].value() + a[1].value();
    return where(
        a[0].value() > 0 && a[1].value() > 0,
        new Tails(a[0].value() / total, a[1].value() / total));
  }

  private static boolean noneNegative(Tails[] arguments) {
    return Arrays.stream(arguments).allMatch(argument -> argument.value() >= 0);
  }

  private static Tails where(boolean valid, Tails value) {
    return valid ? value : Tails.UNDEFINED;
  }
}
