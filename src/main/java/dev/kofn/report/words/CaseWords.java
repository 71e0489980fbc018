package dev.kofn.report.words;

import static java.util.Objects.requireNonNull;

import dev.kofn.model.DurationUnit;
import dev.kofn.model.Measure;
import dev.kofn.model.Probability;
import dev.kofn.result.Coverage;
import dev.kofn.result.Form;
import dev.kofn.result.MeanLife;
import dev.kofn.result.Moment;
import dev.kofn.result.Result;
import dev.kofn.result.Results;
import dev.kofn.result.Simulated;
import dev.kofn.result.Solved;
import dev.kofn.result.Verdict;
import dev.kofn.result.Versus;
import dev.kofn.support.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What there is to say of one case, in sentences. */
public record CaseWords(Results all) {
  private static final Pattern BEST_SUCCESS = Pattern.compile("(?<=The best is )[0-9.eE+-]+(?=,)");

  List<String> about(Result result, Wording wording, boolean withAssumptions) {
    List<String> said = new ArrayList<>();
    if (all.command().equals("solve")) {
      return Stream.concat(Stream.of(solution(result, wording)), result.notes().stream()).toList();
    }
    proven(result, wording).ifPresent(said::add);
    SilWords.sentence(result).ifPresent(said::add);
    quoted(result).ifPresent(said::add);
    if (result.versusIndependent() != null && result.failure().isPresent()) {
      said.add(effect(result.versusIndependent()));
    }
    said.addAll(withAssumptions ? result.assumptions() : List.of());
    if (result.coverage() != null) {
      said.add(coverage(result.coverage()));
    } else {
      doubt(result).ifPresent(said::add);
    }
    if (result.histogram() != null && result.histogram().verdict() == Verdict.DISAGREES) {
      said.add("The simulated histogram DISAGREES with the exact distribution.");
    }
    Optional.ofNullable(result.mttf())
        .ifPresent(life -> said.add(meanLife(life, result.timeUnit())));
    said.addAll(Disagreements.sentences(result));
    curve(result).ifPresent(said::add);
    if (bunches(result)) {
      said.add(
          "Dependence does not always hurt: each part fails as often as before, but the failures"
              + " bunch into fewer trials.");
    }
    said.addAll(result.notes());
    return said;
  }

  /** The answer to a design question, whose stored reason speaks of success and names no unit. */
  String solution(Result result, Wording wording) {
    Solved solved = requireNonNull(result.solution());
    String reason =
        BEST_SUCCESS
            .matcher(solved.reason())
            .replaceFirst(
                best -> wording.inProse(wording.figure(Probability.parse(best.group()).not(), 6)));
    return reason
        + Varied.of(all, result, solved.quantity()).note().map(note -> " " + note).orElse("");
  }

  /** The bounds that stand in for an exact value, rounded outwards. */
  static Optional<String> proven(Result result, Wording wording) {
    return Optional.ofNullable(result.provenBounds())
        .map(
            bounds ->
                "The "
                    + wording.name()
                    + " is proven to lie in the range "
                    + wording.inProse(wording.interval(bounds))
                    + ".");
  }

  /** What the simulations of these results were held against. */
  static String reference(List<Result> results) {
    if (results.stream().allMatch(result -> result.provenBounds() == null)) {
      return "the exact value";
    }
    return results.stream().allMatch(result -> result.exact() == null)
        ? "the proven bounds"
        : "the exact value or the proven bounds";
  }

  /** The figure in nines, unless a form was chosen, and an unavailability as downtime. */
  Optional<String> quoted(Result result) {
    double failure = result.failure().map(Probability::value).orElse(0.0);
    String hedge = result.exact() == null ? "about " : "";
    boolean bound = result.exact() == null && failure == 0;
    if (bound && result.simulated() != null) {
      failure = result.simulated().interval().high();
    }
    List<String> quotes = new ArrayList<>();
    if (failure > 0 && all.options().form() == null && !all.command().equals("stress")) {
      Wording nines = new Wording(Form.NINES, result.measure());
      quotes.add((bound ? "at least " : hedge) + nines.inProse(Nines.of(failure, 2)));
    }
    if (failure > 0 && result.measure() != Measure.RELIABILITY) {
      boolean ofOneMoment =
          result.measure() == Measure.AVAILABILITY
              && all.scenarios().stream()
                  .anyMatch(each -> each.name().equals(result.scenario()) && each.time() != null);
      quotes.add(
          (bound ? "at most " : hedge)
              + Nines.downtime(failure)
              + " of downtime a year"
              + (ofOneMoment ? " were it to stay as it is at that moment" : ""));
    }
    return quotes.isEmpty()
        ? Optional.empty()
        : Optional.of("That is " + String.join(", or ", quotes) + ".");
  }

  /** Of a sweep's many points, only those in trouble get a sentence. */
  List<String> aboutPoint(Result result) {
    return Stream.concat(
            doubt(result).filter(doubt -> result.verdict() == Verdict.DISAGREES).stream(),
            result.notes().stream())
        .toList();
  }

  private static String meanLife(MeanLife life, @Nullable DurationUnit unit) {
    UnaryOperator<String> withUnit = number -> unit == null ? number : unit.after(number);
    StringJoiner sides =
        new StringJoiner(", and ", "The mean time to failure is ", ".")
            .setEmptyValue("The mean time to failure is not known.");
    if (life.exact() != null) {
      sides.add(
          life.exact().isInfinite()
              ? "infinite"
              : withUnit.apply(Decimals.significant(life.exact(), 6)) + " exactly");
    }
    if (life.simulated() != null && life.interval() != null) {
      sides.add(
          withUnit.apply(Decimals.significant(life.simulated(), 4))
              + " as simulated ("
              + Decimals.significant(life.interval().low(), 4)
              + " to "
              + Decimals.significant(life.interval().high(), 4)
              + (life.exact() == null || life.interval().contains(life.exact())
                  ? ")"
                  : ", which misses it)"));
    }
    return sides + judged(life);
  }

  private static String judged(MeanLife life) {
    if (life.verdict() == Verdict.DISAGREES) {
      return " The two DISAGREE (p = "
          + Decimals.significant(requireNonNull(life.pValue()), 2)
          + ").";
    }
    if (life.verdict() == Verdict.INCONCLUSIVE) {
      return " The simulated lives cannot confirm it.";
    }
    return life.verdict() == Verdict.AGREES ? " The two agree within chance." : "";
  }

  /** Points with too few failures confirm nothing, so only the others are counted. */
  private static Optional<String> curve(Result result) {
    List<Verdict> verdicts =
        Stream.ofNullable(result.curve()).flatMap(List::stream).map(Moment::verdict).toList();
    long agreeing = verdicts.stream().filter(verdict -> verdict == Verdict.AGREES).count();
    if (agreeing == 0 || verdicts.contains(Verdict.DISAGREES)) {
      return Optional.empty();
    }
    return Optional.of(
        "The curve against time agrees at "
            + (agreeing == verdicts.size()
                ? "all " + agreeing + " points."
                : agreeing + " of " + verdicts.size() + " points; the rest are not confirmed."));
  }

  private static boolean bunches(Result result) {
    Versus versus = result.versusIndependent();
    return result.exact() != null
        && versus != null
        && versus.keepsMarginals()
        && versus.ratio() != null
        && versus.ratio() < 1 - 1e-6;
  }

  /** What a contrast does to the probability of failure. */
  public static String effect(Versus versus) {
    Double ratio = versus.ratio();
    String effect;
    if (ratio == null) {
      effect = "The ratio to the independent failure probability is not known, or that is 0";
    } else if (Math.abs(ratio - 1) < 1e-6) {
      effect = "Failure is as likely as " + baseline(versus);
    } else {
      effect =
          "Failure is "
              + (ratio < 1 ? "only " : "")
              + Digits.ratio(ratio)
              + " times as likely as "
              + baseline(versus);
    }
    if (versus.verdict() == null || ratio == null) {
      return effect + ".";
    }
    return effect
        + (versus.verdict() == Versus.Difference.DIFFERS
            ? ", and the simulation shows the difference."
            : ", and the simulation cannot tell the two apart.");
  }

  /** What a contrast is held against, as in "twice as likely as with independent parts". */
  public static String baseline(Versus versus) {
    if (versus.whatIf() == null) {
      return "with independent parts";
    }
    return versus.whatIf() == Versus.WhatIf.INDEPENDENT
        ? "without the change"
        : "with the parts unchanged and independent";
  }

  /** How often the intervals held the exact value, and what that means. */
  public String coverage(Coverage coverage) {
    return Decimals.grouped(coverage.covered())
        + " of "
        + Decimals.grouped(coverage.replicates())
        + " intervals held the exact value ("
        + Decimals.significant(100.0 * coverage.covered() / coverage.replicates(), 4)
        + "%), "
        + (coverage.honest()
            ? "which keeps the promise of "
                + Digits.percent(all.confidence())
                + " within sampling error."
            : "clearly FEWER than the " + Digits.percent(all.confidence()) + " promised.");
  }

  private Optional<String> doubt(Result result) {
    Simulated simulated = result.simulated();
    if (result.verdict() == Verdict.DISAGREES) {
      return Optional.of(
          "The simulation and "
              + reference(List.of(result))
              + " DISAGREE (p = "
              + Decimals.significant(requireNonNull(result.pValue()), 2)
              + "). Trust neither until you know why.");
    }
    if (result.verdict() == Verdict.INCONCLUSIVE
        && simulated != null
        && simulated.failures() != null) {
      return Optional.of(
          "Fewer than 10 of the rarer outcome were expected in "
              + Decimals.grouped(simulated.trials())
              + " trials, too few to confirm "
              + reference(List.of(result))
              + ".");
    }
    if (result.verdict() == Verdict.AGREES && Boolean.FALSE.equals(result.covered())) {
      return Optional.of(
          "The interval misses the exact value, as 1 in "
              + Math.round(1 / (1 - all.confidence()))
              + " does by chance (p = "
              + Decimals.significant(requireNonNull(result.pValue()), 2)
              + ").");
    }
    return Optional.empty();
  }
}
