package dev.kofn.vary;

import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.Probability;
import dev.kofn.result.Crossing;
import dev.kofn.support.Bisection;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds where the exact curves of different scenarios cross. Curves that only touch do not. */
record Crossings(Curve first, Curve second, String caseName) {
  private static final int FEWEST_SAMPLES = 64;

  /** Curves this close, relative to the smaller tail, differ only by rounding. */
  private static final double EQUAL = 1e-13;

  static List<Crossing> among(List<Curve> curves, List<BigDecimal> values) {
    List<Crossing> crossings = new ArrayList<>();
    for (int i = 0; i < curves.size(); i++) {
      Curve first = curves.get(i);
      for (Curve second : curves.subList(i + 1, curves.size())) {
        if (first.fixed.equals(second.fixed)) {
          first.caseNames().stream()
              .filter(second.caseNames()::contains)
              .forEach(name -> crossings.addAll(new Crossings(first, second, name).find(values)));
        }
      }
    }
    return crossings;
  }

  private List<Crossing> find(List<BigDecimal> values) {
    List<Crossing> crossings = new ArrayList<>();
    double before = Double.NaN;
    int orderBefore = 0;
    for (double x :
        samples(values.stream().mapToDouble(BigDecimal::doubleValue).sorted().toArray())) {
      int order = order(x);
      if (order * orderBefore < 0) {
        crossings.add(refine(before, x, order));
      }
      if (order != 0) {
        before = x;
        orderBefore = order;
      }
    }
    return crossings;
  }

  /** The sweep's points and some between them, lest a coarse sweep step over two crossings. */
  private double[] samples(double[] points) {
    int parts = FEWEST_SAMPLES / points.length + 1;
    return IntStream.rangeClosed(0, parts * (points.length - 1))
        .mapToDouble(
            i -> {
              double from = points[i / parts];
              return i % parts == 0
                  ? from
                  : snap(from + (points[i / parts + 1] - from) * (i % parts) / parts);
            })
        .distinct()
        .toArray();
  }

  private Crossing refine(double low, double high, int orderAbove) {
    Bisection.Edge edge =
        Bisection.edge(high, low, (a, b) -> snap((a + b) / 2), x -> order(x) == orderAbove);
    BigDecimal at = new BigDecimal(edge.inside(), new MathContext(10));
    double failure =
        first
            .works(caseName, at)
            .map(works -> Rounding.of(works, 9).complement())
            .orElse(Double.NaN);
    return new Crossing(
        caseName,
        first.point(at),
        failure,
        (orderAbove > 0 ? second : first).scenario.name(),
        (orderAbove > 0 ? first : second).scenario.name());
  }

  private double snap(double x) {
    return first.along.kind() == Quantity.Kind.COUNT ? Math.floor(x) : x;
  }

  /** 1 if the first is better, -1 if the second is, and 0 if neither or it is not known. */
  private int order(double x) {
    Probability a = first.works(caseName, BigDecimal.valueOf(x)).orElse(null);
    Probability b = second.works(caseName, BigDecimal.valueOf(x)).orElse(null);
    if (a == null
        || b == null
        || Math.abs(a.minus(b)) <= EQUAL * a.smaller() + Rounding.SMALLEST_RELIABLE) {
      return 0;
    }
    return a.minus(b) > 0 ? 1 : -1;
  }
}
