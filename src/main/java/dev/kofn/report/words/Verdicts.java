package dev.kofn.report.words;

import static java.util.stream.Collectors.joining;

import dev.kofn.model.Measure;
import dev.kofn.model.Probability;
import dev.kofn.result.ClaimStatus;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Simulated;
import dev.kofn.result.Solved;
import dev.kofn.result.Subject;
import dev.kofn.result.TargetStatus;
import dev.kofn.support.Decimals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** The table of a scenario's results, and the sentences that explain it. */
public record Verdicts(Results all, Subject scenario) {
  /** Below this, a row of nines is harder to read than the probability of failure. */
  private static final double NEARLY_CERTAIN = 1e-3;

  /** The scenario's results. */
  public List<Result> results() {
    return all.of(scenario);
  }

  /** Whether the table gives probabilities of failure, and not of success. */
  public boolean showsFailure() {
    boolean sweep = results().get(0).at() != null;
    // A sweep may span both extremes, and then only the far tail of failure decides.
    double nearlyCertain = sweep ? NEARLY_CERTAIN * NEARLY_CERTAIN : NEARLY_CERTAIN;
    return results().stream()
        .anyMatch(
            result ->
                result.failure().map(Probability::value).orElse(1.0) < nearlyCertain
                    && !isCertain(result));
  }

  private static boolean isCertain(Result result) {
    return result.exact() != null && result.exact().pFailure() == 0 && !result.exact().underflow();
  }

  /** What the table's figures are. */
  public String caption() {
    Measure measure = results().get(0).measure();
    String chance =
        measure == Measure.RELIABILITY
            ? (showsFailure() ? "failure" : "success")
            : (showsFailure() ? "being down" : "being up");
    boolean varied = results().get(0).at() != null || results().get(0).solution() != null;
    String preposition =
        measure == Measure.AVAILABILITY ? " at" : showsFailure() ? " by" : " up to";
    String when =
        scenario.time() == null || varied
            ? ""
            : preposition + " time " + Decimals.plain(scenario.time());
    return capital(showsFailure() ? measure.opposite() : measure.toString())
        + " (the probability of "
        + chance
        + when
        + ")";
  }

  /** One row for each case, with the columns that have something in them. The claim is left out. */
  public Table table() {
    return table(false).trimmed();
  }

  /** One row for each case, with every column. */
  public Table fullTable() {
    return table(true);
  }

  private Table table(boolean withClaim) {
    Result first = results().get(0);
    String varied =
        first.at() != null
            ? String.join(", ", first.at().keySet())
            : first.solution() != null ? first.solution().quantity() : "";
    Table table =
        Table.of(
            "case",
            varied,
            "exact",
            "simulated",
            Digits.percent(all.confidence()) + " interval",
            "verdict",
            "claim",
            "target");
    boolean failure = showsFailure();
    for (Result result : results()) {
      Simulated simulated = result.simulated();
      table.add(
          result.caseName(),
          value(result),
          result.exact() == null ? "" : Digits.of(result.exact(), failure),
          simulated == null ? "" : Digits.estimate(simulated, failure),
          simulated == null ? "" : Digits.interval(simulated.interval(), failure),
          Objects.toString(result.verdict(), ""),
          withClaim ? Objects.toString(result.claim(), "") : "",
          Objects.toString(result.target(), ""));
    }
    return table;
  }

  private static String value(Result result) {
    if (result.at() != null) {
      return result.at().values().stream()
          .map(value -> Decimals.brief(value, 7))
          .collect(joining(", "));
    }
    Solved solved = result.solution();
    return solved == null ? "" : solved.value() == null ? "none" : Decimals.plain(solved.value());
  }

  /** What the claim and the target come to, and then what there is to say of each case. */
  public List<String> sentences(boolean withAssumptions) {
    List<String> sentences = new ArrayList<>(standing());
    for (Result result : results()) {
      List<String> said =
          result.at() == null
              ? new CaseWords(all).about(result, withAssumptions)
              : new CaseWords(all).aboutPoint(result);
      if (!said.isEmpty()) {
        sentences.add(
            result.caseName()
                + (result.at() == null ? "" : " at " + Decimals.point(result.at()))
                + ": "
                + String.join(" ", said));
      }
    }
    return sentences;
  }

  /** What each case takes for granted. For a sweep, that is said of its last point. */
  public List<String> assumptions() {
    Map<String, String> byCase = new LinkedHashMap<>();
    for (Result result : results()) {
      String models =
          result.independent()
              ? "Each part fails on its own: knowing that one has failed says nothing of any other."
                  + " "
              : "";
      byCase.put(
          result.caseName(),
          result.caseName()
              + (result.at() == null || result.assumptions().isEmpty()
                  ? ""
                  : " at " + Decimals.point(result.at()))
              + ": "
              + (models + String.join(" ", result.assumptions())).strip());
    }
    return List.copyOf(byCase.values());
  }

  /** What the claim and the target come to. */
  public List<String> standing() {
    List<String> sentences = new ArrayList<>();
    Result first = results().get(0);
    if (first.claim() != null) {
      String outcome =
          switch (first.claim()) {
            case HOLDS -> "holds";
            case FAILS -> "is WRONG";
            case UNDECIDED -> "can be neither confirmed nor refuted by this interval";
          };
      List<String> broken = cases(result -> result.claim() == ClaimStatus.FAILS);
      String value =
          first.claim() == ClaimStatus.FAILS && first.exact() != null
              ? ": the exact value is " + Digits.of(first.exact(), false)
              : "";
      sentences.add(
          "The claimed "
              + first.measure()
              + " of "
              + scenario.claim()
              + " "
              + outcome
              + (results().size() > 1 ? " for independent parts" : "")
              + value
              + (first.claim() == ClaimStatus.HOLDS && !broken.isEmpty()
                  ? ", but not for " + listed(broken)
                  : "")
              + ".");
    }
    if (first.at() != null || first.solution() != null) {
      Optional.ofNullable(scenario.target())
          .ifPresent(target -> sentences.add("The target is " + target + "."));
    } else if (first.target() != null) {
      List<String> outcomes = new ArrayList<>();
      for (TargetStatus status : TargetStatus.values()) {
        List<String> cases = cases(result -> result.target() == status);
        if (!cases.isEmpty()) {
          outcomes.add(
              status
                  + (results().size() == 1
                      ? ""
                      : cases.size() == results().size()
                          ? " in every case"
                          : " for " + listed(cases)));
        }
      }
      sentences.add(
          "The target of " + scenario.target() + " is " + String.join(", and ", outcomes) + ".");
    }
    return sentences;
  }

  private List<String> cases(Predicate<Result> test) {
    return results().stream().filter(test).map(result -> "'" + result.caseName() + "'").toList();
  }

  /** Items as a sentence lists them, with a long list cut short. */
  public static String listed(List<String> items) {
    if (items.size() > 6) {
      return String.join(", ", items.subList(0, 5)) + " and " + (items.size() - 5) + " more";
    }
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** The text with its first letter in upper case. */
  public static String capital(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** The text with its first letter in lower case. */
  public static String lower(String text) {
    return text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1);
  }
}
