package dev.kofn.stress;

import dev.kofn.dependence.entries.Entries;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.InputException;
import dev.kofn.model.Probability;
import dev.kofn.result.Stress;
import dev.kofn.study.SuccessBounds;
import dev.kofn.support.Decimals;
import dev.kofn.support.Spelling;
import dev.kofn.support.Stop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * Ranks groups of parts by what a common cause among them would do.
 *
 * @param independent the probability of failure with no common cause
 * @param target the least acceptable probability of success, if there is one
 */
record GroupRanking(Probability independent, @Nullable Probability target, double correlation) {
  private static final int MOST_ROWS = 20;

  /** The curve against beta need not be monotone, so it is scanned: by factors, then by steps. */
  private static final double FACTOR = 4;

  private static final double STEP = 1.0 / 32;

  /** Below this beta, the curve is taken to be monotone. */
  private static final double LEAST_LINEAR = 1.0 / 1024;

  private static final int DIGITS = 9;

  /** The rows, and what was left out of them. */
  record Ranked(List<Stress.Group> rows, List<String> notes) {}

  private record Screened(int number, double failure) {}

  Ranked rank(List<Candidate> candidates, IntFunction<Sensitivity> sensitivities, int most) {
    int affordable = Math.min(candidates.size(), Math.max(MOST_ROWS, most));
    Set<String> notes = new LinkedHashSet<>();
    List<Screened> screened = new ArrayList<>();
    for (int number = 0; number < affordable; number++) {
      Stop.check();
      List<String> kinds = candidates.get(number).parts();
      try {
        screened.add(
            new Screened(
                number,
                sensitivities
                    .apply(number)
                    .failure(Entries.commonCause(kinds, Probability.of(correlation)), false)
                    .value()));
      } catch (UnsolvedException e) {
        notes.add(leftOut(kinds, "there is no exact value, as " + e.getMessage()));
      } catch (InputException e) {
        notes.add(leftOut(kinds, e.reason()));
      }
    }
    List<Stress.Group> rows =
        screened.stream()
            .sorted(Comparator.comparingDouble(Screened::failure).reversed())
            .limit(MOST_ROWS)
            .map(
                each ->
                    row(candidates.get(each.number()), sensitivities.apply(each.number()), notes))
            .sorted(
                Comparator.comparing(
                    Stress.Group::doublesAtBeta, Comparator.nullsLast(Comparator.naturalOrder())))
            .toList();
    if (affordable < candidates.size()) {
      notes.add(
          "Only the first "
              + Decimals.grouped(affordable)
              + " of "
              + Decimals.grouped(candidates.size())
              + " groups were tried; name another with --parts.");
    } else if (screened.size() > MOST_ROWS) {
      notes.add(
          "These are the worst "
              + MOST_ROWS
              + " of "
              + Decimals.grouped(screened.size())
              + " groups.");
    }
    return new Ranked(rows, List.copyOf(notes));
  }

  private static String leftOut(List<String> kinds, String why) {
    return "The group of "
        + Spelling.quote(String.join(", ", kinds))
        + " is left out: "
        + why
        + ".";
  }

  private Stress.Group row(Candidate candidate, Sensitivity sensitivity, Set<String> notes) {
    DoubleUnaryOperator atBeta =
        beta ->
            sensitivity
                .failure(Entries.commonCause(candidate.parts(), Probability.of(beta)), true)
                .value();
    List<Stress.Model> models = new ArrayList<>();
    for (Tuning.Tuned tuned : sensitivity.models()) {
      try {
        models.add(
            new Stress.Model(
                tuned.model().name(),
                Map.of(tuned.key().name(), Rounding.of(tuned.value(), DIGITS)),
                Rounding.of(sensitivity.failure(tuned.on(candidate.parts()), true), DIGITS)
                    .value()));
      } catch (UnsolvedException | InputException e) {
        notes.add("The " + tuned.model().name() + " model gives no exact value for some group.");
      }
    }
    if (models.isEmpty()) {
      notes.add(
          "No model ties the members of "
              + Spelling.quote(String.join(", ", candidate.parts()))
              + " as closely as was asked; their figures may lie too far apart.");
    }
    Double lost = null;
    if (target != null) {
      lost =
          SuccessBounds.meets(independent.not(), target)
              ? smallestBeta(atBeta, target.complement())
              : Double.valueOf(0);
    }
    return new Stress.Group(
        candidate.parts(),
        candidate.members().length,
        independent.value() > 0 ? smallestBeta(atBeta, 2 * independent.value()) : null,
        lost,
        models);
  }

  /** The smallest beta at which the probability of failure passes a level, or null. */
  private @Nullable Double smallestBeta(DoubleUnaryOperator atBeta, double level) {
    if (level >= 1) {
      return null;
    }
    double below = 0;
    double beta = LEAST_LINEAR;

    while (beta > Double.MIN_NORMAL && atBeta.applyAsDouble(beta) > level) {
      beta *= LEAST_LINEAR;
    }
    while (!(atBeta.applyAsDouble(beta) > level)) {
      if (beta == 1) {
        return null;
      }
      Stop.check();
      below = beta;
      beta = Math.min(1, Math.min(beta * FACTOR, beta + STEP));
    }
    DoubleUnaryOperator excess = each -> atBeta.applyAsDouble(each) / level - 1;
    return below == 0
        ? 0
        : Rounding.of(new BrentSolver(1e-11, 0, 0).findRoot(excess, below, beta), DIGITS);
  }
}
