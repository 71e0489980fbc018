package dev.kofn.simulate;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The chances of going from each state of one part to each other. Products never subtract, so that
 * the smallest chance keeps its digits.
 */
record Transitions(double[][] chances) {
  /**
   * With so few changes expected in a step, Taylor's series ends below rounding after its terms.
   */
  private static final double FEW_CHANGES = 0x1p-12;

  private static final int TERMS = 6;

  /** Each state goes for certain to the one given for it. */
  static Transitions certain(int... targets) {
    double[][] chances = new double[targets.length][targets.length];
    for (int from = 0; from < targets.length; from++) {
      chances[from][targets[from]] = 1;
    }
    return new Transitions(chances);
  }

  /**
   * What happens in a time, if each state is left at a constant rate for the one given for it.
   * Takes a short step, and doubles it by Chapman and Kolmogorov.
   */
  static Transitions during(double time, double[] rates, int... targets) {
    double fastest = Arrays.stream(rates).max().orElseThrow();
    double step = time;
    int doublings = 0;
    for (; fastest * step > FEW_CHANGES; doublings++) {
      step /= 2;
    }
    double[][] sum = identity(rates.length).chances;
    for (int term = TERMS; term >= 1; term--) {
      double[][] inner = sum;
      sum = identity(rates.length).chances;
      for (int from = 0; from < rates.length; from++) {
        for (int to = 0; to < rates.length; to++) {
          sum[from][to] += rates[from] * step / term * (inner[targets[from]][to] - inner[from][to]);
        }
      }
    }
    Transitions whole = new Transitions(sum);
    for (; doublings > 0; doublings--) {
      whole = whole.then(whole);
    }
    return whole;
  }

  private static Transitions identity(int states) {
    return certain(IntStream.range(0, states).toArray());
  }

  Transitions then(Transitions next) {
    double[][] product = new double[chances.length][chances.length];
    for (int from = 0; from < chances.length; from++) {
      for (int via = 0; via < chances.length; via++) {
        for (int to = 0; to < chances.length; to++) {
          product[from][to] += chances[from][via] * next.chances[via][to];
        }
      }
      // Left alone, the rounding in a row's total would double with each squaring.
      double total = Arrays.stream(product[from]).sum();
      for (int to = 0; to < chances.length; to++) {
        product[from][to] /= total;
      }
    }
    return new Transitions(product);
  }

  /** The same so many times over, by squaring. */
  Transitions repeated(double times) {
    Transitions result = identity(chances.length);
    Transitions square = this;
    for (double left = Math.min(times, Double.MAX_VALUE); left > 0; left = Math.floor(left / 2)) {
      result = left % 2 == 1 ? result.then(square) : result;
      square = square.then(square);
    }
    return result;
  }
}
