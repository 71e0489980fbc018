package dev.kofn.simulate.rare.history;

import dev.kofn.model.Probability;

/** The binomial law in strict arithmetic, since it decides draws. */
final class Binomial {
  private Binomial() {}

  /** The probability of each count from 0 to {@code tries}. */
  static double[] chances(int tries, Probability each) {
    double[] chances = new double[tries + 1];
    if (each.smaller() == 0) {
      chances[each.value() == 0 ? 0 : tries] = 1;
      return chances;
    }
    double logChance = -tries * each.hazard();
    double logOdds = each.hazard() - each.not().hazard();
    for (int count = 0; count <= tries; count++) {
      chances[count] = StrictMath.exp(logChance);
      logChance += logOdds + StrictMath.log((tries - count) / (count + 1.0));
    }
    return chances;
  }

  static double logChoose(int of, int chosen) {
    double sum = 0;
    for (int i = 0; i < Math.min(chosen, of - chosen); i++) {
      sum += StrictMath.log((of - i) / (i + 1.0));
    }
    return sum;
  }
}
