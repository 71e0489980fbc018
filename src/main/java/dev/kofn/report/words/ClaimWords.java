package dev.kofn.report.words;

import dev.kofn.result.ClaimError;
import dev.kofn.result.Diagnosis;
import dev.kofn.result.Form;
import dev.kofn.result.Result;
import dev.kofn.result.Slip;
import dev.kofn.result.Subject;
import dev.kofn.result.Subject.Threshold;
import dev.kofn.support.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Says on which side a claim is wrong, and which mistakes give it. */
record ClaimWords(Subject scenario, Result result, Wording wording) {
  /** Nothing unless the claim fails. */
  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    ClaimError error = result.claimError();
    if (error != null) {
      sentences.add(
          switch (error) {
            case UNSAFE -> "The claim is UNSAFE: the system is worse than claimed.";
            case PESSIMISTIC ->
                "The claim is merely pessimistic: the system is better than claimed.";
          });
    }
    List<Diagnosis> diagnosis = result.diagnosis();
    String claim = scenario.claim();
    if (diagnosis == null || claim == null) {
      return sentences;
    }
    if (diagnosis.isEmpty()) {
      sentences.add("None of the usual slips that were tried gives the claimed figure.");
    }
    for (int i = 0; i < diagnosis.size(); i++) {
      sentences.add(
          (i == 0 ? wording.claim(claim) + " is " : "It is also ")
              + explanation(diagnosis.get(i))
              + ".");
    }
    return sentences;
  }

  private String explanation(Diagnosis found) {
    return switch (found.slip()) {
      case EXACTLY, MORE_THAN, AT_LEAST, AT_MOST, FEWER_THAN -> misread(found, "");
      case FAILS_WHEN ->
          misread(found, ", which mixes up counting failures and counting successes");
      case SERIES -> misread(found, ", as in series");
      case PARALLEL -> misread(found, ", as in parallel");
      case NO_COEFFICIENTS ->
          "what the binomial sum gives without its coefficients, which count the ways to choose the"
              + " members that work";
      case COMPLEMENT ->
          wording.form() == Form.NINES
              ? "what comes of taking the probability of failure for that of success"
              : "the "
                  + (wording.form() == Form.FAILURE
                      ? Wording.success(wording.measure())
                      : Wording.failure(wording.measure()))
                  + ", not the "
                  + wording.name();
      case UNSHARED ->
          "what comes of counting a shared part afresh at each use, though it fails for all of them"
              + " at once";
    };
  }

  /** Such as "the chance that exactly 6 of the 8 work; at least 6 is 0.7969". */
  private String misread(Diagnosis found, String aside) {
    int members = Objects.requireNonNull(found.members());
    Threshold taken = Objects.requireNonNull(found.threshold());
    String count = count(taken, members, found.slip()) + " of the " + Decimals.grouped(members);
    String right = count(Objects.requireNonNull(scenario.threshold()), members, Slip.AT_LEAST);
    String figure = wording.inProse(wording.figure(result));
    return wording.form() == Form.SUCCESS
        ? "the chance that "
            + count
            + (taken.fewest() == 1 ? " works" : " work")
            + aside
            + "; "
            + right
            + " is "
            + figure
        : "the "
            + wording.name()
            + " if "
            + count
            + " must work"
            + aside
            + "; with "
            + right
            + " it is "
            + figure;
  }

  /** A threshold in words, which are the slip's own where it has some. */
  private static String count(Threshold threshold, int members, Slip slip) {
    if (slip == Slip.MORE_THAN) {
      return "more than " + Decimals.grouped(threshold.fewest() - 1);
    }
    if (slip == Slip.FEWER_THAN) {
      return "fewer than " + Decimals.grouped(threshold.most() + 1);
    }
    if (threshold.fewest() == threshold.most()) {
      return (threshold.most() == members ? "all " : "exactly ")
          + Decimals.grouped(threshold.most());
    }
    return threshold.most() == members
        ? "at least " + Decimals.grouped(threshold.fewest())
        : "at most " + Decimals.grouped(threshold.most());
  }
}
