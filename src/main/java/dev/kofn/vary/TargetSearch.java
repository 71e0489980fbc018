package dev.kofn.vary;

import static java.util.stream.Collectors.joining;

import dev.kofn.model.Probability;
import dev.kofn.result.Solved;
import dev.kofn.structure.Case;
import dev.kofn.support.Decimals;
import dev.kofn.vary.Survey.End;
import dev.kofn.vary.Survey.Stretch;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Finds every value at which a smooth curve just meets its target. It scans the whole domain and
 * looks into each peak and dip, since the curve need not be monotone.
 */
final class TargetSearch {
  private static final int MOST_COPIES_IN_CHAIN = 200;

  private final Survey survey;
  private final SearchScale scale;
  private final String name;
  private boolean onlyImproves;

  TargetSearch(Curve curve, String caseName, Probability target) {
    this.scale = new SearchScale(curve.along.kind());
    this.survey = new Survey(curve, caseName, target, scale);
    this.name = curve.along.name();
  }

  Solved solve() {
    boolean copies = name.endsWith(".copies");
    survey.scan(
        copies ? copiesWorthTrying() : isMissionWithTests() ? missionsWorthTrying() : scale.grid());
    if (survey.positions().isEmpty()) {
      // Any value will do to bring out what is wrong with them all.
      survey.curve.prepare(BigDecimal.ONE);
      return new Solved(name, null, List.of(), "There is no exact value at any " + name + ".");
    }
    List<Stretch> stretches = new ArrayList<>(survey.stretches());
    if (copies && survey.meets(survey.positions().first())) {
      // The fewest copies that make a system are the answer, if they are enough.
      Stretch first = stretches.get(0);
      stretches.set(0, new Stretch(new End(first.from().value(), true), first.to()));
    }
    List<BigDecimal> values = Survey.boundaries(stretches);
    if (name.equals("k") && values.equals(List.of(BigDecimal.ZERO)) && survey.meets(0)) {
      return new Solved(name, null, List.of(), "No k from 1 up reaches the target.");
    }
    if (values.isEmpty() && survey.isLevel()) {
      String verdict = stretches.isEmpty() ? "misses" : "meets";
      return new Solved(
          name,
          null,
          List.of(),
          "This case does not depend on " + name + ", and " + verdict + " the target.");
    }
    if (values.isEmpty()) {
      return new Solved(name, null, List.of(), survey.whyNoCrossing());
    }
    return new Solved(
        name,
        values.get(0),
        values.subList(1, values.size()),
        stretches.stream()
            .map(this::words)
            .collect(joining(" and ", "The target is met for " + name + " ", ".")));
  }

  private String words(Stretch stretch) {
    End from = stretch.from();
    End to = stretch.to();
    double[] grid = scale.grid();
    boolean fromTheStart =
        !from.crosses()
            && from.value().compareTo(scale.rounded(grid[0], RoundingMode.HALF_EVEN)) == 0;
    String start = fromTheStart ? "" : "from " + Decimals.plain(from.value()) + " ";
    if (to.crosses()) {
      return start + "up to " + Decimals.plain(to.value());
    }
    boolean toTheEnd =
        to.value().compareTo(scale.rounded(grid[grid.length - 1], RoundingMode.HALF_EVEN)) == 0;
    return toTheEnd || onlyImproves
        ? start + "upwards"
        : start + "up to " + Decimals.plain(to.value()) + " (no exact value was found just beyond)";
  }

  private boolean isMissionWithTests() {
    return name.equals("time") && !Curve.tests(survey.curve.given(survey.caseName)).isEmpty();
  }

  /**
   * Each test adds to the cost, so this stops where the reliability has fallen below the target.
   */
  private double[] missionsWorthTrying() {
    DoubleStream.Builder tried = DoubleStream.builder();
    for (double position : scale.grid()) {
      if (!survey.isValid(position)) {
        break;
      }
      tried.add(position);
      if (!survey.meets(position)) {
        break;
      }
    }
    return tried.build().toArray();
  }

  /** Each count costs more than the last, so this stops once more copies only add to a surplus. */
  private double[] copiesWorthTrying() {
    Case given = survey.curve.given(survey.caseName);
    DoubleStream.Builder tried = DoubleStream.builder();
    double improvingSince = Double.POSITIVE_INFINITY;
    for (double count : scale.grid()) {
      Double before = survey.positions().lower(count);
      onlyImproves = count > 2 * improvingSince + 10;
      if (onlyImproves
          || (given.timeline() != null && count > MOST_COPIES_IN_CHAIN)
          || (!survey.isValid(count) && before != null)) {
        break;
      }
      tried.add(count);
      boolean improving =
          given.circuit().isMonotone()
              && before != null
              && survey.meets(count)
              && survey.order(count, before) >= 0;
      improvingSince = improving ? Math.min(improvingSince, count) : Double.POSITIVE_INFINITY;
    }
    return tried.build().toArray();
  }
}
