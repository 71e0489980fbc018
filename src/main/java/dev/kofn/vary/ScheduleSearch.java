package dev.kofn.vary;

import dev.kofn.model.Measure;
import dev.kofn.model.Probability;
import dev.kofn.model.ProofTest;
import dev.kofn.result.Solved;
import dev.kofn.support.Decimals;
import dev.kofn.vary.Survey.Stretch;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the proof-test intervals, or the first tests, that meet a target. The curve has a kink or a
 * jump wherever a test falls on the mission's end, and each test adds to the cost of a value. So
 * this tries only what fits the mission, and says what it tried.
 */
final class ScheduleSearch {
  /** Intervals are tried at this many steps to a halving, and at two once they are costly. */
  private static final int STEPS_A_HALVING = 8;

  private static final int CHEAP_TESTS = 64;
  private static final int MOST_TESTS = 100_000;

  /** At one moment every test makes a tooth, and each is tried. */
  private static final int MOST_TEETH = 2000;

  /** The search ends once the target is met all the way down to this share of an interval. */
  private static final double ENOUGH = 0.25;

  /** A share of an interval that is too small to matter, and too large to be taken for rounding. */
  private static final double JUST = 1e-7;

  private static final int FIRST_TESTS_AN_INTERVAL = 8;
  private static final int FEWEST_FIRST_TESTS = 32;
  private static final int MOST_FIRST_TESTS = 400;
  private static final int MOST_STRETCHES = 4;

  private final Survey survey;
  private final String name;
  private final double end;
  private final boolean ofIntervals;

  ScheduleSearch(Curve curve, String caseName, Probability target) {
    this.name = curve.along.name();
    this.ofIntervals = name.endsWith("test_interval");
    this.survey =
        new Survey(
            curve,
            caseName,
            target,
            new SearchScale(ofIntervals ? Quantity.Kind.POSITIVE : Quantity.Kind.REAL));
    this.end = curve.scenario.time().orElseThrow();
  }

  static boolean applies(Curve curve) {
    return curve.along.name().matches("(.*\\.)?(test_interval|first_test)")
        && curve.scenario.time().orElse(0) > 0;
  }

  Solved solve() {
    String tried = ofIntervals ? tryIntervals() : tryFirstTests();
    if (survey.positions().isEmpty()) {
      return new Solved(name, null, List.of(), "There is no exact value at any " + name + ".");
    }
    List<Stretch> found = survey.stretches(MOST_STRETCHES + 1);
    List<Stretch> stretches = found.subList(0, Math.min(MOST_STRETCHES, found.size()));
    List<BigDecimal> values = Survey.boundaries(stretches);
    if (values.isEmpty() && survey.positions().size() > 1 && survey.isLevel()) {
      return new Solved(
          name,
          null,
          List.of(),
          "This case "
              + (found.isEmpty() ? "misses" : "meets")
              + " the target, by the same figure at each "
              + name
              + "."
              + tried);
    }
    if (values.isEmpty()) {
      return new Solved(name, null, List.of(), survey.whyNoCrossing() + tried);
    }
    return new Solved(
        name,
        values.get(0),
        values.subList(1, values.size()),
        stretches.stream()
                .map(this::words)
                .collect(
                    Collectors.joining(
                        ", ",
                        "The target is met for " + name + " ",
                        found.size() > MOST_STRETCHES ? ", and in more stretches beyond." : "."))
            + tried);
  }

  private String words(Stretch stretch) {
    boolean fromTheStart =
        !stretch.from().crosses()
            && survey.meets(survey.positions().first())
            && stretch
                    .from()
                    .value()
                    .compareTo(
                        survey.scale.rounded(survey.positions().first(), RoundingMode.HALF_EVEN))
                == 0;
    return (fromTheStart ? "" : "from " + Decimals.plain(stretch.from().value()) + " ")
        + "up to "
        + Decimals.plain(stretch.to().value());
  }

  /**
   * Goes from an interval as long as the mission, in which no test is repeated, to ever shorter.
   */
  private String tryIntervals() {
    boolean jumps = survey.curve.scenario.measure() == Measure.AVAILABILITY;
    double metFrom = Double.NaN;
    for (double interval : jumps ? teeth() : halvings()) {
      double position = StrictMath.log(interval);
      if (!survey.isValid(position)) {
        break;
      }
      metFrom = !survey.meets(position) ? Double.NaN : Double.isNaN(metFrom) ? interval : metFrom;
      if (interval <= ENOUGH * metFrom) {
        break;
      }
    }
    if (survey.positions().isEmpty()) {
      return "";
    }
    double shortest = StrictMath.exp(survey.positions().first());
    if (!jumps) {
      survey.scan(survey.positions().stream().mapToDouble(Double::doubleValue).toArray());
    }
    return " Intervals from "
        + Decimals.significant(shortest, 3)
        + " to the whole mission were tried."
        + (jumps
            ? " At one moment, much depends on when the last test fell; average_availability does"
                + " not."
            : "");
  }

  private double[] halvings() {
    return DoubleStream.iterate(
            1,
            tests -> tests <= MOST_TESTS,
            tests -> tests * StrictMath.pow(2, 1.0 / (tests < CHEAP_TESTS ? STEPS_A_HALVING : 2)))
        .map(tests -> end / tests)
        .toArray();
  }

  /**
   * Each interval at which a test falls on the end, and one that is just shorter; longest first.
   */
  private double[] teeth() {
    // The tests that are varied are known by an interval that no other has.
    double probe = end / Math.PI;
    DoubleStream peaks =
        survey.curve.tests(survey.caseName, BigDecimal.valueOf(probe)).stream()
            .filter(test -> Math.abs(test.interval() / probe - 1) < JUST)
            .mapToDouble(test -> test.first() == test.interval() ? end : end - test.first())
            .filter(span -> span > 0)
            .distinct()
            .flatMap(
                span -> IntStream.rangeClosed(1, MOST_TEETH).mapToDouble(tests -> span / tests))
            .flatMap(peak -> DoubleStream.of(peak, peak * (1 - JUST)));
    return DoubleStream.concat(DoubleStream.of(end), peaks)
        .map(interval -> -interval)
        .sorted()
        .map(negated -> -negated)
        .toArray();
  }

  private String tryFirstTests() {
    double shortest =
        survey.curve.tests(survey.caseName, BigDecimal.ZERO).stream()
            .mapToDouble(ProofTest::interval)
            .min()
            .orElse(end);
    int steps =
        (int)
            Math.max(
                FEWEST_FIRST_TESTS,
                Math.min(MOST_FIRST_TESTS, FIRST_TESTS_AN_INTERVAL * end / shortest));
    survey.scan(IntStream.rangeClosed(0, steps).mapToDouble(step -> end * step / steps).toArray());
    return " The whole mission was tried in steps of "
        + Decimals.significant(end / steps, 3)
        + "; a shorter stretch may have been missed.";
  }
}
