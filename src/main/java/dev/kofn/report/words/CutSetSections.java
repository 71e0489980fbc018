package dev.kofn.report.words;

import dev.kofn.result.CutSet;
import dev.kofn.result.CutSets;
import dev.kofn.support.Decimals;
import dev.kofn.support.Lazy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Minimal cut sets in words and tables. */
final class CutSetSections {
  /** Longer lists of names are whole only in the JSON and CSV. */
  private static final int MOST_NAMES = 20;

  private static final int NAMES_AT_EACH_END = 3;

  /** Below this, a product of probabilities loses its digits. */
  private static final double SMALLEST_SHOWN = 1e-300;

  private CutSetSections() {}

  static List<Section> of(CutSets sets) {
    if (sets.count().signum() == 0) {
      return List.of(
          new Section(
              "Minimal cut sets", List.of("There are none: no failures fail the system."), null));
    }
    return List.of(counts(sets), mostProbable(sets));
  }

  private static Section counts(CutSets sets) {
    Table table = Table.of("order", "cut sets");
    for (int order = 1; order <= sets.byOrder().size(); order++) {
      BigInteger count = sets.byOrder().get(order - 1);
      if (count.signum() > 0) {
        table.add(Integer.toString(order), count(count));
      }
    }
    List<String> singles = sets.singlePoints();
    return new Section(
        "Minimal cut sets",
        List.of(
            "A minimal cut set is a set of failures that fails the system, with none to spare. Its"
                + " order is its size. This system has "
                + count(sets.count())
                + ".",
            singles.isEmpty()
                ? "There is no single point of failure."
                : (singles.size() == 1 ? "Single point" : "Single points")
                    + " of failure: "
                    + names(singles)
                    + "."),
        table);
  }

  private static Section mostProbable(CutSets sets) {
    List<CutSet> rows = sets.rows();
    BigInteger unlisted = sets.count().subtract(BigInteger.valueOf(rows.size()));
    return new Section(
        "The most probable cut sets",
        List.of(
            unlisted.signum() == 0
                ? "All are listed."
                : "Listed: "
                    + Decimals.grouped(rows.size())
                    + ". Left out: "
                    + count(unlisted)
                    + ", none more probable than the last row."),
        new Table(
            List.of("failures", "order", "probability"),
            Lazy.list(rows.size(), rank -> cells(rows.get(rank)))));
  }

  private static List<String> cells(CutSet set) {
    return List.of(
        names(set.parts()) + (set.parts().size() == 1 ? " (single point)" : ""),
        Integer.toString(set.parts().size()),
        set.probability() < SMALLEST_SHOWN
            ? "below 1e-300"
            : Decimals.significant(set.probability(), 6));
  }

  /** Keeps both ends of a long list, since rows of like probability often share their start. */
  private static String names(List<String> names) {
    if (names.size() <= MOST_NAMES) {
      return String.join(", ", names);
    }
    return String.join(", ", names.subList(0, NAMES_AT_EACH_END))
        + ", ("
        + Decimals.grouped(names.size() - 2L * NAMES_AT_EACH_END)
        + " more), "
        + String.join(", ", names.subList(names.size() - NAMES_AT_EACH_END, names.size()));
  }

  private static String count(BigInteger count) {
    return count.bitLength() < Long.SIZE
        ? Decimals.grouped(count.longValue())
        : "about "
            + new BigDecimal(count, new MathContext(6))
                .toString()
                .toLowerCase(Locale.ROOT)
                .replace("+", "");
  }
}
