package dev.kofn.report.words;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.Contrast;
import dev.kofn.result.ClaimError;
import dev.kofn.result.ClaimStatus;
import dev.kofn.result.Coverage;
import dev.kofn.result.Method;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Simulated;
import dev.kofn.result.Subject;
import dev.kofn.result.TargetStatus;
import dev.kofn.result.Verdict;
import dev.kofn.result.Versus;
import dev.kofn.support.Decimals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What a whole command found, in a few sentences. */
public final class Conclusion {
  private static final int MOST_SENTENCES = 8;

  private Conclusion() {}

  /** Whether the two engines agree, and in how many cases. */
  public static String agreement(List<Result> results) {
    Map<Verdict, Long> counts =
        results.stream()
            .map(Result::verdict)
            .filter(Objects::nonNull)
            .collect(
                Collectors.groupingBy(verdict -> verdict, TreeMap::new, Collectors.counting()));
    long agreeing = counts.getOrDefault(Verdict.AGREES, 0L);
    if (agreeing == results.size()) {
      return "The simulation agrees with "
          + CaseWords.reference(results)
          + (agreeing == 1
              ? ""
              : agreeing == 2 ? " in both cases" : " in all " + agreeing + " cases");
    }
    List<String> clauses = new ArrayList<>();
    counts.forEach(
        (verdict, count) ->
            clauses.add(
                switch (verdict) {
                      case AGREES -> "agrees with " + CaseWords.reference(results);
                      case DISAGREES -> "DISAGREES with " + CaseWords.reference(results);
                      case INCONCLUSIVE -> "is inconclusive";
                      case UNCHECKED -> "is not checked against an exact value";
                    }
                    + (results.size() == 1
                        ? ""
                        : " in " + count + (count == 1 ? " case" : " cases"))));
    return "The simulation " + Verdicts.listed(clauses);
  }

  /** The sentences, most important first. */
  public static List<String> of(Results all) {
    List<String> sentences = new ArrayList<>();
    if (all.partial()) {
      sentences.add(
          "PARTIAL: the run was stopped early. These figures are valid for the trials that were"
              + " done, and --resume carries on.");
    }
    if (all.results().stream().anyMatch(result -> result.simulated() != null)) {
      List<String> disputed =
          all.results().stream()
              .flatMap(result -> Disagreements.of(result).stream())
              .distinct()
              .toList();
      if (!disputed.isEmpty()) {
        sentences.add(
            "The simulation and the exact engine DISAGREE on "
                + Verdicts.listed(disputed)
                + ". Trust neither until you know why.");
      }
      sentences.add(agreement(all.results()) + ".");
    }
    List<Result> claims =
        all.results().stream()
            .filter(result -> result.independent() && result.claim() != null)
            .toList();
    List<String> wrong =
        claims.stream()
            .filter(result -> result.claim() == ClaimStatus.FAILS)
            .map(Result::scenario)
            .toList();
    if (!wrong.isEmpty()) {
      sentences.add(
          0,
          "The claimed figure is WRONG"
              + (all.scenarios().size() == 1 ? "" : " for " + Verdicts.listed(wrong))
              + "."
              + sides(all, claims));
    } else if (claims.size() > 1
        && claims.stream().allMatch(result -> result.claim() == ClaimStatus.HOLDS)) {
      sentences.add(
          (claims.size() == 2 ? "Both" : "All " + claims.size())
              + " claimed figures hold for independent parts.");
    }
    List<Coverage> coverages =
        all.results().stream().map(Result::coverage).filter(Objects::nonNull).toList();
    if (!coverages.isEmpty()) {
      boolean honest = coverages.stream().allMatch(Coverage::honest);
      sentences.add(
          0,
          "The "
              + (all.options().method() == Method.RARE
                  ? "rare-event method's"
                  : all.options().interval())
              + " intervals hold the exact value "
              + (honest ? "as often as they promise." : "LESS often than they promise."));
    }
    List<String> missed =
        all.results().stream()
            .filter(result -> result.target() == TargetStatus.MISSED)
            .map(result -> result.scenario() + " (" + result.caseName() + ")")
            .distinct()
            .toList();
    if (!missed.isEmpty() && !Varied.areIn(all) && all.scenarios().size() > 1) {
      sentences.add("The target is missed by " + Verdicts.listed(missed) + ".");
    }
    return sentences;
  }

  /** Among several scenarios, which wrong claims are the dangerous ones. */
  private static String sides(Results all, List<Result> claims) {
    if (all.scenarios().size() == 1) {
      return "";
    }
    List<String> unsafe =
        claims.stream()
            .filter(result -> result.claimError() == ClaimError.UNSAFE)
            .map(Result::scenario)
            .toList();
    if (!unsafe.isEmpty()) {
      return " It is UNSAFE for " + Verdicts.listed(unsafe) + ".";
    }
    return claims.stream().anyMatch(result -> result.claimError() == ClaimError.PESSIMISTIC)
        ? " It is merely pessimistic."
        : "";
  }

  /** What the command was asked: a solution, a coverage, a range, or a lone scenario's figure. */
  public static List<String> answer(Results all) {
    List<String> sentences = new ArrayList<>();
    CaseWords words = new CaseWords(all);
    for (Subject scenario : all.scenarios()) {
      Verdicts verdicts = new Verdicts(all, scenario);
      for (Result result : verdicts.results()) {
        Optional.ofNullable(result.coverage())
            .ifPresent(coverage -> sentences.add(label(all, result) + words.coverage(coverage)));
        if (result.solution() != null) {
          sentences.add(label(all, result) + words.solution(result, verdicts.wording()));
        }
      }
    }
    if (sentences.isEmpty() && all.scenarios().size() == 1 && !Varied.areIn(all)) {
      Verdicts only = new Verdicts(all, all.scenarios().get(0));
      sentences.add(
          StressWords.of(only)
              .map(stress -> stress.sentences().stream().limit(2).collect(Collectors.joining(" ")))
              .orElseGet(() -> figure(only)));
    }
    return sentences.subList(0, Math.min(MOST_SENTENCES, sentences.size()));
  }

  /** The independent figure, and beside it that of the worst contrast. */
  private static String figure(Verdicts verdicts) {
    Wording wording = verdicts.wording();
    List<Result> results = verdicts.results();
    Result first = results.get(0);
    Optional<String> proven = CaseWords.proven(first, wording);
    if (proven.isPresent() && results.size() == 1) {
      return proven.get();
    }
    String figure =
        (first.exact() != null
                ? "The exact "
                : first.simulated() != null ? "The simulated " : "The ")
            + wording.name()
            + " is "
            + inProse(first, wording);
    return results.stream()
        .skip(1)
        .filter(result -> result.failure().isPresent())
        .max(Comparator.comparingDouble(result -> result.failure().orElseThrow().value()))
        .map(
            worst ->
                figure
                    + " with independent parts, and "
                    + (first.exact() != null && worst.exact() == null ? "by simulation " : "")
                    + inProse(worst, wording)
                    + " with '"
                    + worst.caseName()
                    + "'.")
        .orElseGet(
            () ->
                figure
                    + (results.size() > 1 ? " with independent parts." : ".")
                    + new CaseWords(verdicts.all())
                        .quoted(first)
                        .map(quote -> " " + quote)
                        .orElse("")
                    + SilWords.sentence(first).map(band -> " " + band).orElse(""));
  }

  private static String inProse(Result result, Wording wording) {
    return result.failure().isEmpty()
        ? wording.figure(result)
        : wording.inProse(wording.figure(result));
  }

  /** The findings that a page opens with besides: the strongest contrast, what-ifs and bands. */
  public static List<String> highlights(Results all) {
    List<String> sentences = new ArrayList<>();
    Map<Boolean, List<Result>> byWhatIf =
        all.results().stream()
            .filter(
                result ->
                    result.versusIndependent() != null
                        && result.versusIndependent().ratio() != null)
            .collect(
                Collectors.partitioningBy(
                    result ->
                        requireNonNull(result.versusIndependent()).whatIf()
                            == Versus.WhatIf.INDEPENDENT));
    requireNonNull(byWhatIf.get(false)).stream()
        .max(
            Comparator.comparingDouble(
                result -> requireNonNull(requireNonNull(result.versusIndependent()).ratio())))
        .ifPresent(
            worst ->
                sentences.add(
                    "The harshest contrast is "
                        + (all.scenarios().size() == 1 && worst.at() == null
                            ? "'" + worst.caseName() + "': "
                            : label(all, worst))
                        + Verdicts.lower(
                            CaseWords.effect(requireNonNull(worst.versusIndependent())))));
    if (all.scenarios().size() == 1 && all.results().size() > 1 && !Varied.areIn(all)) {
      for (Result changed : requireNonNull(byWhatIf.get(true))) {
        sentences.add(
            "With the what-if '"
                + changed.caseName()
                + "', "
                + Verdicts.lower(CaseWords.effect(requireNonNull(changed.versusIndependent()))));
      }
      all.results()
          .forEach(
              result ->
                  SilWords.sentence(result)
                      .ifPresent(band -> sentences.add(result.caseName() + ": " + band)));
    }
    return sentences.subList(0, Math.min(MOST_SENTENCES, sentences.size()));
  }

  private static String label(Results all, Result result) {
    return result.scenario()
        + " ("
        + result.caseName()
        + (result.at() == null ? "" : " at " + Varied.point(all, result, result.at()))
        + "): ";
  }

  /** Where the curves of a sweep cross. */
  public static List<String> crossings(Results all) {
    return crossings(all, Varied::name);
  }

  /** The same, with each quantity called as given. */
  public static List<String> crossings(Results all, Function<Varied, String> called) {
    if (all.crossings().isEmpty()) {
      boolean compared =
          all.command().equals("sweep")
              && !all.partial()
              && all.scenarios().size() > 1
              && all.options().exact();
      return compared
          ? List.of("The exact curves of these scenarios do not cross in this range.")
          : List.of();
    }
    return all.crossings().stream()
        .map(
            crossing ->
                "The curves cross at "
                    + Varied.point(all, all.first(), crossing.at(), called)
                    + (crossing.caseName().equals(Contrast.INDEPENDENT)
                        ? ""
                        : " (" + crossing.caseName() + ")")
                    + ": "
                    + crossing.betterBelow()
                    + " is better below, and "
                    + crossing.betterAbove()
                    + " above.")
        .toList();
  }

  /** How the simulation was run, or empty if there was none. */
  public static Optional<String> method(Results all) {
    List<Long> trials =
        all.results().stream()
            .map(Result::simulated)
            .filter(Objects::nonNull)
            .filter(simulated -> simulated.failures() != null)
            .map(Simulated::trials)
            .distinct()
            .sorted()
            .toList();
    if (trials.isEmpty()) {
      return all.results().stream()
          .map(Result::simulated)
          .filter(Objects::nonNull)
          .findAny()
          .map(
              simulated ->
                  "Rare-event estimates from independent replicates, seed " + all.seed() + ".");
    }
    Coverage coverage = all.first().coverage();
    if (coverage != null) {
      return Optional.of(
          Decimals.grouped(coverage.replicates())
              + " runs of "
              + Decimals.grouped(all.options().trials())
              + " trials for each case, seed "
              + all.seed()
              + ". The tables pool them.");
    }
    String count =
        Decimals.grouped(trials.get(0))
            + (trials.size() == 1 ? "" : " to " + Decimals.grouped(trials.get(trials.size() - 1)));
    return Optional.of(
        count
            + " trials for each "
            + (all.results().stream()
                    .anyMatch(
                        result ->
                            result.simulated() != null && result.simulated().failures() == null)
                ? "direct case"
                : "case")
            + ", seed "
            + all.seed()
            + ", "
            + all.options().interval()
            + " intervals.");
  }
}
