package dev.kofn.exact.numeric;

import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Adaptive Gauss-Legendre integration of several functions that are never negative, each to its own
 * relative accuracy. The library's integrators take one function and share no evaluations.
 */
public final class Quadrature {
  /** How far a panel's value may lie from its rougher estimate, which errs far more. */
  private static final double TOLERANCE = 1e-9;

  /** An integrand that needs more is not smooth enough to trust the result. */
  private static final int MOST_PANELS = 20_000;

  private static final GaussIntegrator COARSE = clenshawCurtis(14);
  private static final GaussIntegrator FINE = new GaussIntegratorFactory().legendre(15);

  private Quadrature() {}

  /** The check must look at a panel's ends, where two Gauss rules would agree on missing a step. */
  private static GaussIntegrator clenshawCurtis(int n) {
    double[] points = new double[n + 1];
    double[] weights = new double[n + 1];
    for (int k = 0; k <= n; k++) {
      double sum = 1;
      for (int j = 1; j <= n / 2; j++) {
        sum -= (2 * j == n ? 1 : 2) * StrictMath.cos(2 * j * k * Math.PI / n) / (4 * j * j - 1);
      }
      points[k] = -StrictMath.cos(k * Math.PI / n);
      weights[k] = (k == 0 || k == n ? 1 : 2) * sum / n;
    }
    return new GaussIntegrator(points, weights);
  }

  /** The integrals from the first knot to the last. No feature may hide between two knots. */
  public static double[] integrate(List<Double> knots, DoubleFunction<double[]> functions) {
    List<Panel> panels =
        IntStream.range(1, knots.size())
            .mapToObj(i -> Panel.of(knots.get(i - 1), knots.get(i), functions))
            .toList();
    while (panels.size() <= MOST_PANELS) {
      double[] total = new double[panels.get(0).value().length];
      panels.forEach(panel -> Arrays.setAll(total, i -> total[i] + panel.value()[i]));
      List<Panel> refined = new ArrayList<>();
      for (Panel panel : panels) {
        double middle = (panel.from() + panel.to()) / 2;
        refined.addAll(
            panel.isAccurate(total, panels.size())
                ? List.of(panel)
                : List.of(
                    Panel.of(panel.from(), middle, functions),
                    Panel.of(middle, panel.to(), functions)));
      }
      if (refined.size() == panels.size()) {
        return total;
      }
      panels = refined;
    }
    throw new UnsolvedException("an integral does not reach its accuracy");
  }

  private record Panel(double from, double to, double[] value, double[] rough) {
    static Panel of(double from, double to, DoubleFunction<double[]> functions) {
      return new Panel(
          from, to, apply(FINE, from, to, functions), apply(COARSE, from, to, functions));
    }

    private static double[] apply(
        GaussIntegrator rule, double from, double to, DoubleFunction<double[]> functions) {
      double half = (to - from) / 2;
      double[] sums = {};
      for (int point = 0; point < rule.getNumberOfPoints(); point++) {
        Stop.check();
        sums =
            NonNegative.plus(
                sums,
                half * rule.getWeight(point),
                functions.apply(from + half * (1 + rule.getPoint(point))));
      }
      return sums;
    }

    boolean isAccurate(double[] total, int panels) {
      for (int i = 0; i < total.length; i++) {
        if (total[i] > Rounding.SMALLEST_RELIABLE
            && Math.abs(value[i] - rough[i]) > TOLERANCE * Math.max(value[i], total[i] / panels)) {
          return false;
        }
      }
      return true;
    }
  }
}
