package dev.kofn.vary;

import static java.util.stream.Collectors.joining;

import dev.kofn.formula.Rhythm;
import dev.kofn.model.DurationUnit;
import dev.kofn.model.Measure;
import dev.kofn.model.Probability;
import dev.kofn.result.Solved;
import dev.kofn.structure.Case;
import dev.kofn.structure.Rhythms;
import dev.kofn.support.Decimals;
import dev.kofn.vary.Survey.Stretch;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds when a curve that jumps, as under periodic tests, meets its target. No scan of all time
 * could follow its teeth, so this walks from one jump to the next, and says how far it went.
 */
final class TimeSearch {
  private static final int MOST_PIECES = 400;
  private static final int FEWEST_PIECES = 12;

  /** A chain is followed from the start for each time, so that later pieces cost more. */
  private static final int MOST_PIECES_OF_CHAIN = 24;

  /** Pieces times the nodes of the logic, so that a large tree is followed less far. */
  private static final int MOST_WORK = 20_000;

  private static final int ENOUGH_CROSSINGS = 7;
  private static final int STEPS_A_PIECE = 6;

  /** Where the jumps are not known, this many pieces span the scenario's own time. */
  private static final int BLIND_PIECES = 100;

  /** A share of the time that is well above its rounding, and below the digits shown. */
  private static final double JUST = 1e-12;

  /** A proof test counts as made only a billionth of the time after it was due. */
  private static final double JUST_AFTER = 2e-9;

  /** After the last jump, times are tried up to e to this power as late, as in any other search. */
  private static final int LAST_REACH = 40;

  private final Survey survey;
  private final Rhythm rhythm;
  private final DurationUnit unit;
  private final double blindStep;
  private final List<Double> jumps = new ArrayList<>();

  TimeSearch(Curve curve, String caseName, Probability target) {
    this.survey = new Survey(curve, caseName, target, new SearchScale(Quantity.Kind.REAL));
    this.rhythm = Rhythms.of(curve.given(caseName));
    this.unit = curve.scenario.timeUnit().orElse(DurationUnit.HOURS);
    double given = unit.convert(curve.scenario.time().orElse(0), DurationUnit.HOURS);
    this.blindStep =
        rhythm.isIrregular() ? (given > 0 ? given : 1) / BLIND_PIECES : Double.POSITIVE_INFINITY;
  }

  Solved solve() {
    OptionalDouble period = rhythm.period();
    double enough = rhythm.settled() + period.orElse(Double.POSITIVE_INFINITY);
    double reached = walk(enough);
    if (survey.positions().isEmpty()) {
      return new Solved("time", null, List.of(), "There is no exact value at any time.");
    }
    List<Stretch> stretches = survey.stretches();
    List<BigDecimal> values = Survey.boundaries(stretches);
    String found = values.isEmpty() ? survey.whyNoCrossing() : words(stretches);
    String reason;
    if (reached < enough * (1 - JUST)) {
      reason = found + limits(reached);
    } else if (rhythm.settled() == 0 && values.size() == 1 && !stretches.get(0).from().crosses()) {
      reason =
          "The target is met for the first "
              + withUnit(Decimals.plain(values.get(0)))
              + " of every "
              + shown(enough)
              + ".";
    } else {
      reason =
          found
              + (rhythm.settled() == 0 ? " The" : " After " + shown(rhythm.settled()) + " the")
              + " curve repeats every "
              + shown(period.orElseThrow())
              + ".";
    }
    return new Solved(
        "time", values.stream().findFirst().orElse(null), values.stream().skip(1).toList(), reason);
  }

  /** Scans one piece after another, and returns the hour at which it stopped. */
  private double walk(double enough) {
    double from = 0;
    survey.isValid(0);
    Case given = survey.curve.given(survey.caseName);
    int most = given.timeline() == null ? MOST_PIECES : MOST_PIECES_OF_CHAIN;
    int pieces = Math.max(FEWEST_PIECES, Math.min(most, MOST_WORK / given.circuit().size()));
    for (int piece = 0; piece < pieces && from < enough * (1 - JUST); piece++) {
      double jump = rhythm.nextJump(from * (1 + JUST));
      double to = Math.min(jump, from + blindStep);
      double start = inUnit(from) * (1 + JUST_AFTER);
      if (Double.isInfinite(to)) {
        double base = from > 0 ? start : 1;
        survey.scan(
            IntStream.rangeClosed(0, 4 * LAST_REACH)
                .mapToDouble(i -> base * StrictMath.exp(i / 4.0))
                .toArray());
        return unit.convert(base * StrictMath.exp(LAST_REACH), DurationUnit.HOURS);
      }
      survey.scan(piece(start, inUnit(to) * (to == jump ? 1 - JUST : 1)));
      if (to == jump) {
        jumps.add(inUnit(jump));
      }
      from = to;
      if (survey.crossings() >= ENOUGH_CROSSINGS) {
        break;
      }
    }
    return from;
  }

  /** Even steps, and shorter ones at the start, where a repair after a test plays out. */
  private static double[] piece(double from, double to) {
    return DoubleStream.concat(
            DoubleStream.of(1e-4, 1e-3, 0.01, 0.05, 0.999),
            IntStream.rangeClosed(0, STEPS_A_PIECE)
                .mapToDouble(step -> (double) step / STEPS_A_PIECE))
        .map(share -> from + (to - from) * share)
        .sorted()
        .toArray();
  }

  private String words(List<Stretch> stretches) {
    return stretches.stream()
        .map(
            stretch ->
                start(stretch.from().value()) + "up to " + Decimals.plain(stretch.to().value()))
        .collect(joining(", ", "The target is met for time ", "."));
  }

  private String start(BigDecimal value) {
    double time = value.doubleValue();
    return time == 0
        ? ""
        : jumps.stream()
            // Values are rounded inwards, to eleven digits.
            .filter(jump -> time > jump && time < jump * (1 + JUST_AFTER + 2e-10))
            .map(jump -> "from just after " + Decimals.significant(jump, 11) + " ")
            .findAny()
            .orElse("from " + Decimals.plain(value) + " ");
  }

  private String limits(double reached) {
    return " The curve may "
        + (survey.curve.scenario.measure() == Measure.AVERAGE_AVAILABILITY
            ? "turn at each test"
            : "jump")
        + ", and was followed no further than "
        + shown(reached)
        + (rhythm.isIrregular()
            ? ", in steps of "
                + withUnit(Decimals.significant(inUnit(blindStep / STEPS_A_PIECE), 3))
                + "; a shorter spell may have been missed."
            : ".");
  }

  private double inUnit(double hours) {
    return DurationUnit.HOURS.convert(hours, unit);
  }

  private String shown(double hours) {
    return withUnit(Decimals.significant(inUnit(hours), 11));
  }

  private String withUnit(String number) {
    return survey.curve.scenario.timeUnit().map(named -> named.after(number)).orElse(number);
  }
}
