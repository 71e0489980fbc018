package dev.kofn.compare;

import static java.util.Objects.requireNonNull;

import dev.kofn.exact.Rounding;
import dev.kofn.model.Probability;
import dev.kofn.result.Solved;
import dev.kofn.structure.Case;
import dev.kofn.support.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;

/**
 * Finds every value at which a case just meets its target. It scans the whole domain and looks into
 * each peak and dip, since the curve need not be monotone.
 */
final class TargetSearch {
  private static final double GOLDEN = 0.381966;
  private static final double LEVEL = 1e-9;
  private static final int MOST_COPIES_IN_CHAIN = 200;

  private final Curve curve;
  private final String caseName;
  private final Probability target;
  private final SearchScale scale;
  private final NavigableMap<Double, Probability> known = new TreeMap<>();

  TargetSearch(Curve curve, String caseName, Probability target) {
    this.curve = curve;
    this.caseName = caseName;
    this.target = target;
    this.scale = new SearchScale(curve.along.kind());
  }

  Solved solve() {
    scan();
    String name = curve.along.name();
    if (known.isEmpty()) {
      // Any value will do to bring out what is wrong with them all.
      curve.prepare(BigDecimal.ONE);
      return new Solved(name, null, List.of(), "There is no exact value at any " + name + ".");
    }
    List<Double> positions = List.copyOf(known.keySet());
    List<BigDecimal> values = new ArrayList<>();
    List<String> sides = new ArrayList<>();
    if (name.endsWith(".copies") && meets(positions.get(0))) {
      values.add(scale.value(positions.get(0)));
      sides.add("from " + values.get(0));
    }
    for (int i = 1; i < positions.size(); i++) {
      boolean rising = meets(positions.get(i));
      if (rising != meets(positions.get(i - 1))) {
        BigDecimal value =
            boundary(positions.get(rising ? i : i - 1), positions.get(rising ? i - 1 : i));
        values.add(value);
        sides.add(
            (rising ? (sides.isEmpty() ? "from " : "and from ") : "up to ")
                + Decimals.plain(value));
      }
    }
    if (name.equals("k") && values.equals(List.of(BigDecimal.ZERO)) && meets(0)) {
      return new Solved(name, null, List.of(), "No k from 1 up reaches the target.");
    }
    if (values.isEmpty()) {
      return new Solved(name, null, List.of(), whyNone(name));
    }
    String reason =
        "The target is met for "
            + name
            + " "
            + String.join(" ", sides)
            + (meets(known.lastKey()) ? " upwards." : ".");
    return new Solved(name, values.get(0), values.stream().distinct().skip(1).toList(), reason);
  }

  private void scan() {
    double[] grid = curve.along.name().endsWith(".copies") ? copiesWorthTrying() : scale.grid();
    Arrays.stream(grid).forEach(this::isValid);
    for (int i = 1; i < grid.length; i++) {
      boolean valid = known.containsKey(grid[i]);
      if (valid != known.containsKey(grid[i - 1])) {
        bisect(grid[valid ? i : i - 1], grid[valid ? i - 1 : i], this::isValid);
      }
    }
    List<Double> positions = List.copyOf(known.keySet());
    for (int i = 1; i + 1 < positions.size(); i++) {
      double middle = positions.get(i);
      int towardsTarget = meets(middle) ? -1 : 1;
      int overBefore = towardsTarget * order(middle, positions.get(i - 1));
      int overAfter = towardsTarget * order(middle, positions.get(i + 1));
      if (overBefore > 0 && overAfter >= 0) {
        climb(positions.get(i - 1), middle, positions.get(i + 1), towardsTarget);
      }
    }
  }

  /** Each count costs more than the last, so this stops once more copies only add to a surplus. */
  private double[] copiesWorthTrying() {
    Case given = curve.given(caseName);
    DoubleStream.Builder tried = DoubleStream.builder();
    double improvingSince = Double.POSITIVE_INFINITY;
    for (double count : scale.grid()) {
      Double before = known.lowerKey(count);
      if ((given.timeline() != null && count > MOST_COPIES_IN_CHAIN)
          || count > 2 * improvingSince + 10
          || (!isValid(count) && before != null)) {
        break;
      }
      tried.add(count);
      boolean improving =
          given.circuit().isMonotone()
              && before != null
              && meets(count)
              && order(count, before) >= 0;
      improvingSince = improving ? Math.min(improvingSince, count) : Double.POSITIVE_INFINITY;
    }
    return tried.build().toArray();
  }

  /** Golden-section search, which leaves what it finds in {@link #known}. */
  private void climb(double end, double best, double otherEnd, int direction) {
    while (true) {
      double far = Math.abs(end - best) > Math.abs(otherEnd - best) ? end : otherEnd;
      double near = far == end ? otherEnd : end;
      double probe = scale.between(best, far, GOLDEN);
      if (Double.isNaN(probe) || !isValid(probe)) {
        return;
      }
      boolean better = direction * at(probe).minus(at(best)) > 0;
      end = better ? best : near;
      otherEnd = better ? far : probe;
      best = better ? probe : best;
    }
  }

  private BigDecimal boundary(double meeting, double missing) {
    double edge = bisect(meeting, missing, position -> isValid(position) && meets(position));
    BigDecimal nearest = scale.rounded(edge, RoundingMode.HALF_EVEN);
    boolean stillMeets = curve.works(caseName, nearest).filter(this::meets).isPresent();
    return stillMeets
        ? nearest
        : scale.rounded(edge, meeting > missing ? RoundingMode.CEILING : RoundingMode.FLOOR);
  }

  /** The last position, on the way from the one inside to the one outside, that passes the test. */
  private double bisect(double inside, double outside, DoublePredicate test) {
    for (double middle = scale.between(inside, outside, 0.5);
        !Double.isNaN(middle);
        middle = scale.between(inside, outside, 0.5)) {
      if (test.test(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  private String whyNone(String name) {
    double best = Collections.max(known.keySet(), (a, b) -> (int) Math.signum(at(a).minus(at(b))));
    boolean met = meets(best);
    if (known.keySet().stream().allMatch(position -> order(position, best) == 0)) {
      return "This case does not depend on "
          + name
          + ", and "
          + (met ? "meets" : "misses")
          + " the target.";
    }
    String span = name + " from " + shown(known.firstKey()) + " to " + shown(known.lastKey());
    return met
        ? "The target is met for every " + span + "."
        : "No "
            + span
            + " reaches the target. The best is "
            + Rounding.of(at(best), 6)
            + ", at "
            + shown(best)
            + ".";
  }

  private String shown(double position) {
    return scale.kind() == Quantity.Kind.COUNT
        ? scale.value(position).toString()
        : Decimals.plain(scale.value(position).round(new MathContext(6)));
  }

  private boolean isValid(double position) {
    return known.computeIfAbsent(
            position, unseen -> curve.works(caseName, scale.value(position)).orElse(null))
        != null;
  }

  private Probability at(double position) {
    return requireNonNull(known.get(position));
  }

  private boolean meets(double position) {
    return meets(at(position));
  }

  private boolean meets(Probability works) {
    return Judge.meets(works, target);
  }

  /** The sign of the first position's advantage, or 0 if it is within the engine's error. */
  private int order(double a, double b) {
    double difference = at(a).minus(at(b));
    return Math.abs(difference) <= LEVEL * at(a).smaller() ? 0 : (int) Math.signum(difference);
  }
}
