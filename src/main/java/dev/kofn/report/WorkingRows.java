package dev.kofn.report;

import dev.kofn.result.CutSet;
import dev.kofn.result.CutSets;
import dev.kofn.result.DistributionRow;
import dev.kofn.result.ImportanceRow;
import dev.kofn.result.Polynomial;
import dev.kofn.result.Result;
import dev.kofn.result.StateRow;
import dev.kofn.result.Sums;
import dev.kofn.result.Working;
import dev.kofn.result.Workings;
import dev.kofn.support.Decimals;
import dev.kofn.support.Lazy;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The workings of a result as CSV rows, which are made as they are written. */
final class WorkingRows {
  private WorkingRows() {}

  /** The rows of each working that the result holds, by the working's name. */
  static Map<String, List<Map<String, String>>> of(Result result, List<Working> wanted) {
    Workings workings = result.workings().only(wanted);
    Map<String, List<Map<String, String>>> tables = new LinkedHashMap<>();
    List<DistributionRow> distribution = workings.distribution();
    if (distribution != null) {
      tables.put(
          "distribution",
          Lazy.list(
              distribution.size(),
              k -> {
                Map<String, String> row = Csv.flatten(distribution.get(k));
                if (result.histogram() != null) {
                  row.put("simulated_count", result.histogram().counts().get(k).toString());
                }
                return row;
              }));
    }
    List<StateRow> states = workings.states();
    if (states != null) {
      tables.put("states", Lazy.list(states.size(), index -> state(states.get(index))));
    }
    Sums sums = workings.sums();
    if (sums != null) {
      int first = Math.min(1, sums.k());
      tables.put(
          "sums",
          IntStream.rangeClosed(first, sums.symmetric().size())
              .mapToObj(
                  j ->
                      row(
                          "j",
                          j,
                          "symmetric",
                          j == 0 ? 1 : Decimals.plain(sums.symmetric().get(j - 1)),
                          "coefficient",
                          at(sums.coefficients(), j - sums.k())))
              .toList());
    }
    Polynomial polynomial = workings.polynomial();
    if (polynomial != null) {
      tables.put(
          "polynomial",
          IntStream.range(0, polynomial.failure().size())
              .mapToObj(
                  j ->
                      row(
                          "power",
                          j,
                          "failure_coefficient",
                          at(polynomial.failure(), j),
                          "success_coefficient",
                          at(polynomial.success(), j),
                          "moment",
                          polynomial.moments() == null
                              ? ""
                              : Decimals.plain(polynomial.moments().get(j))))
              .toList());
    }
    List<ImportanceRow> importance = workings.importance();
    if (importance != null) {
      tables.put(
          "importance", Lazy.list(importance.size(), index -> Csv.flatten(importance.get(index))));
    }
    CutSets cutsets = workings.cutsets();
    if (cutsets != null && !cutsets.rows().isEmpty()) {
      List<BigInteger> counts = cutsets.byOrder();
      tables.put(
          "cutsets", Lazy.list(cutsets.rows().size(), rank -> cutSet(cutsets.rows().get(rank))));
      tables.put(
          "cutsets_by_order",
          Lazy.list(counts.size(), i -> row("order", i + 1, "count", counts.get(i))));
    }
    return tables;
  }

  private static Map<String, String> cutSet(CutSet set) {
    return row(
        "parts",
        Csv.text(String.join("; ", set.parts())),
        "order",
        set.parts().size(),
        "probability",
        Decimals.plain(set.probability()),
        "single_point",
        set.parts().size() == 1);
  }

  private static Map<String, String> state(StateRow state) {
    return row(
        "working",
        Csv.text(String.join("; ", state.working())),
        "failed",
        Csv.text(String.join("; ", state.failed())),
        "product",
        state.product(),
        "probability",
        Decimals.plain(state.probability()),
        "success",
        state.success());
  }

  private static BigInteger at(List<BigInteger> coefficients, int index) {
    return index >= 0 && index < coefficients.size() ? coefficients.get(index) : BigInteger.ZERO;
  }

  private static Map<String, String> row(Object... columnsAndValues) {
    Map<String, String> row = new LinkedHashMap<>();
    for (int i = 0; i < columnsAndValues.length; i += 2) {
      row.put(columnsAndValues[i].toString(), columnsAndValues[i + 1].toString());
    }
    return row;
  }
}
