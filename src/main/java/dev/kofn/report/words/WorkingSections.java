package dev.kofn.report.words;

import static java.util.Objects.requireNonNullElse;

import dev.kofn.model.Measure;
import dev.kofn.model.Probability;
import dev.kofn.result.DistributionRow;
import dev.kofn.result.Histogram;
import dev.kofn.result.ImportanceRow;
import dev.kofn.result.Marginal;
import dev.kofn.result.Polynomial;
import dev.kofn.result.Result;
import dev.kofn.result.StateRow;
import dev.kofn.result.StateTotals;
import dev.kofn.result.Sums;
import dev.kofn.result.Verdict;
import dev.kofn.result.Working;
import dev.kofn.result.Workings;
import dev.kofn.support.Decimals;
import dev.kofn.support.Lazy;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The workings of a result, in words and tables. */
public final class WorkingSections {
  private WorkingSections() {}

  /** One section for each of the wanted workings that the result holds. */
  public static List<Section> of(Result result, List<Working> wanted) {
    Workings workings = result.workings().only(wanted);
    List<Section> sections = new ArrayList<>();
    if (workings.distribution() != null) {
      sections.add(distribution(workings.distribution(), result.histogram()));
    }
    if (workings.states() != null && workings.stateTotals() != null) {
      sections.add(states(workings.states(), workings.stateTotals(), result.measure()));
    }
    if (workings.sums() != null) {
      sections.add(sums(workings.sums(), result.measure()));
    }
    if (workings.polynomial() != null) {
      sections.add(polynomial(workings.polynomial(), result.measure()));
    }
    if (workings.importance() != null) {
      sections.add(importance(workings.importance(), result.measure()));
    }
    if (workings.cutsets() != null) {
      sections.addAll(CutSetSections.of(workings.cutsets()));
    }
    List<String> trace = result.trace();
    if (trace != null) {
      sections.add(
          new Section(
              "The first trials",
              Lazy.list(trace.size(), trial -> "Trial " + (trial + 1) + ": " + trace.get(trial)),
              null));
    }
    return sections;
  }

  /** What the contrasts do to single parts and to pairs; empty if there are none. */
  public static Optional<Section> marginals(List<Result> results) {
    Table table =
        Table.of(
            "case",
            "part",
            "stated q",
            "exact q",
            "simulated q",
            "exact corr.",
            "simulated corr.",
            "verdict");
    for (Result result : results) {
      for (Marginal part : requireNonNullElse(result.parts(), List.<Marginal>of())) {
        table.add(
            result.caseName(),
            part.part(),
            brief(part.stated(), 4),
            brief(part.exact(), 4),
            brief(part.simulated(), 4),
            brief(part.exactCorrelation(), 3),
            brief(part.simulatedCorrelation(), 3),
            Objects.toString(part.verdict(), ""));
      }
    }
    return table.rows().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Section(
                "One part's failure probability q, and its correlation with the next in its group",
                List.of(),
                table.trimmed()));
  }

  private static String brief(@Nullable Double value, int digits) {
    return value == null
        ? ""
        : value > 0.99 && value < 1
            ? Digits.of(Probability.of(value), digits)
            : Decimals.significant(value, digits);
  }

  private static Section distribution(List<DistributionRow> all, @Nullable Histogram histogram) {
    List<DistributionRow> rows =
        all.size() <= 201 ? all : all.stream().filter(row -> row.exactly() >= 1e-15).toList();
    List<String> sentences =
        new ArrayList<>(
            List.of(
                "The probability that fewer than, at most, exactly, at least and more than k of the"
                    + " "
                    + (all.size() - 1)
                    + " members work. 'Exactly' is the mass function, and 'at most' the cumulative"
                    + " one."));
    if (rows.size() < all.size()) {
      sentences.add("Rows with a mass below 1e-15 are only in the JSON and CSV.");
    }
    Table table =
        Table.of("k", "fewer than", "at most", "exactly", "at least", "more than", "trials");
    for (DistributionRow row : rows) {
      Probability fewer = new Probability(row.fewerThan(), row.atLeast());
      Probability more = new Probability(row.moreThan(), row.atMost());
      table.add(
          Integer.toString(row.k()),
          Digits.of(fewer),
          Digits.of(more.not()),
          Digits.of(Probability.ofOdds(row.exactly(), row.fewerThan() + row.moreThan())),
          Digits.of(fewer.not()),
          Digits.of(more),
          histogram == null ? "" : Decimals.grouped(histogram.counts().get(row.k())));
    }
    if (histogram != null && histogram.pValue() != null) {
      sentences.add(
          "The simulated histogram "
              + (histogram.verdict() == Verdict.INCONCLUSIVE
                  ? "is inconclusive"
                  : histogram.verdict())
              + " (p = "
              + Decimals.significant(histogram.pValue(), 2)
              + ").");
    }
    return new Section("Distribution", sentences, table.trimmed());
  }

  private static Section states(List<StateRow> states, StateTotals totals, Measure measure) {
    boolean few = totals.parts() <= 6;
    List<List<String>> rows =
        Lazy.list(
            states.size(),
            index -> {
              StateRow state = states.get(index);
              List<String> names = few ? state.working() : state.failed();
              return List.of(
                  names.isEmpty() ? "none" : String.join(", ", names),
                  state.product(),
                  state.probability() == 1 && state.product().contains("(")
                      ? "nearly 1"
                      : Digits.of(Probability.of(state.probability())),
                  state.success() ? "succeeds" : "fails");
            });
    String count =
        Decimals.grouped(totals.succeeding()) + " of the " + Decimals.grouped(totals.listed());
    String sentence =
        totals.parts() < Integer.SIZE && totals.listed() == 1 << totals.parts()
            ? count
                + " states succeed. They add up to the "
                + Wording.success(measure)
                + ", "
                + Digits.of(new Probability(totals.pSuccess(), totals.pFailure()))
                + ", and the others to "
                + Digits.of(new Probability(totals.pFailure(), totals.pSuccess()))
                + "."
            : count
                + " most probable of the 2^"
                + totals.parts()
                + " states succeed. They add up to "
                + Digits.of(
                    Probability.ofOdds(totals.pSuccess(), totals.pFailure() + totals.leftOut()))
                + ", and those that fail to "
                + Decimals.significant(totals.pFailure(), 6)
                + ". A probability of "
                + Decimals.significant(totals.leftOut(), 6)
                + " is left out.";
    return new Section(
        "States",
        List.of(sentence),
        new Table(List.of(few ? "working" : "failed", "product", "probability", "system"), rows));
  }

  private static Section sums(Sums sums, Measure measure) {
    Table table = Table.of("j", "Sj", "coefficient");
    IntFunction<String> value =
        j ->
            j == 0
                ? "1"
                : Decimals.plain(
                    sums.symmetric()
                        .get(j - 1)
                        .round(
                            new MathContext(
                                sums.pFailure() > 0 && sums.pFailure() < 1e-9 ? 30 : 12)));
    for (int j = Math.min(1, sums.k()); j <= sums.symmetric().size(); j++) {
      table.add(
          Integer.toString(j),
          value.apply(j),
          j < sums.k() ? "0" : sums.coefficients().get(j - sums.k()).toString());
    }
    String numbers =
        sums.symmetric().size() <= 12
            ? " = " + sum(sums.coefficients(), sums.k(), " x ", value)
            : "";
    String line =
        Wording.success(measure)
            + " = "
            + sum(sums.coefficients(), sums.k(), " ", j -> j == 0 ? "" : "S" + j)
            + numbers
            + " = "
            + Digits.of(new Probability(sums.pSuccess(), sums.pFailure()), 12);
    return new Section(
        "Symmetric sums",
        List.of(
            "Sj adds up the products of the members' "
                + Wording.success(measure)
                + " figures, taken j at a time. The arithmetic is exact, and the sums are rounded"
                + " to be shown.",
            line),
        table);
  }

  private static Section polynomial(Polynomial polynomial, Measure measure) {
    List<Double> moments = polynomial.moments();
    if (moments != null) {
      Table table = Table.of("j", "moment Mj", "q^j", "coefficient");
      for (int j = 1; j < moments.size(); j++) {
        table.add(
            Integer.toString(j),
            number(moments.get(j)),
            number(Math.pow(moments.get(1), j)),
            polynomial.failure().get(j).toString());
      }
      return new Section(
          "Polynomial",
          List.of(
              "Each power of q gives way to its moment Mj, the probability that j given parts all"
                  + " fail:",
              Wording.failure(measure)
                  + " = "
                  + sum(polynomial.failure(), 0, " ", j -> j == 0 ? "" : "M" + j)),
          table);
    }
    String letter = measure == Measure.RELIABILITY ? "R" : "A";
    return new Section(
        "Polynomial",
        List.of(
            "With each part's "
                + Wording.success(measure)
                + " "
                + letter
                + ", and q = 1 - "
                + letter
                + ":",
            Wording.failure(measure) + " = " + sum(polynomial.failure(), 0, " ", power("q")),
            Wording.success(measure) + " = " + sum(polynomial.success(), 0, " ", power(letter))),
        null);
  }

  private static IntFunction<String> power(String letter) {
    return j -> j == 0 ? "" : j == 1 ? letter : letter + "^" + j;
  }

  /** A weighted sum written out, whose first term has the index {@code first}. */
  public static String sum(
      List<BigInteger> weights, int first, String times, IntFunction<String> term) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < weights.size(); i++) {
      BigInteger weight = weights.get(i);
      String factor = term.apply(first + i);
      if (weight.signum() != 0) {
        text.append(
            weight.signum() < 0 ? (text.isEmpty() ? "-" : " - ") : (text.isEmpty() ? "" : " + "));
        text.append(
            factor.isEmpty()
                ? weight.abs()
                : weight.abs().equals(BigInteger.ONE) ? factor : weight.abs() + times + factor);
      }
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  private static Section importance(List<ImportanceRow> parts, Measure measure) {
    List<List<String>> rows =
        Lazy.list(
            parts.size(),
            index -> {
              ImportanceRow row = parts.get(index);
              return List.of(
                  row.part(),
                  number(row.birnbaum()),
                  number(row.criticality()),
                  number(row.raw()),
                  number(row.rrw()));
            });
    return new Section(
        "Importance",
        List.of(
            "Birnbaum: the "
                + Wording.success(measure)
                + " with the part perfect, less that with it failed. Criticality: the share of the "
                + Wording.failure(measure)
                + " that a perfect part would remove. Achievement and reduction worth: the factors"
                + " by which the "
                + Wording.failure(measure)
                + " rises with the part failed, and falls with it perfect."),
        new Table(
            List.of("part", "Birnbaum", "criticality", "achievement worth", "reduction worth"),
            rows));
  }

  private static String number(@Nullable Double value) {
    return value == null
        ? "undefined"
        : value.isInfinite() ? "infinite" : Decimals.significant(value, 6);
  }
}
