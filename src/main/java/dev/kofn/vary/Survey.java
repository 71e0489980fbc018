package dev.kofn.vary;

import static java.util.Objects.requireNonNull;

import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.Probability;
import dev.kofn.study.SuccessBounds;
import dev.kofn.support.Bisection;
import dev.kofn.support.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What has been computed of one case's curve, and where that shows the target to be met. */
final class Survey {
  /** The share of a bracket at which golden-section search probes: 2 minus the golden ratio. */
  private static final double GOLDEN = 0.381966;

  private static final double LEVEL = 1e-9;

  final Curve curve;
  final String caseName;
  final SearchScale scale;
  private final Probability target;
  private final NavigableMap<Double, Probability> known = new TreeMap<>();
  private final NavigableSet<Double> unknowable = new TreeSet<>();

  /**
   * One end of a stretch.
   *
   * @param crosses whether the target is missed just beyond; else nothing is known there
   */
  record End(BigDecimal value, boolean crosses) {}

  /** Values between which the target is met. */
  record Stretch(End from, End to) {}

  Survey(Curve curve, String caseName, Probability target, SearchScale scale) {
    this.curve = curve;
    this.caseName = caseName;
    this.target = target;
    this.scale = scale;
  }

  /** The positions that have an exact value. */
  NavigableSet<Double> positions() {
    return known.navigableKeySet();
  }

  /** Whether some position between the known ones has no exact value. */
  private boolean hasGaps() {
    return !unknowable.subSet(known.firstKey(), known.lastKey()).isEmpty();
  }

  /**
   * Tries the positions, finds the edges of the domain among them, and looks into peaks and dips.
   */
  void scan(double[] grid) {
    for (int i = 0; i < grid.length; i++) {
      boolean valid = isValid(grid[i]);
      if (i > 0 && valid != isValid(grid[i - 1])) {
        bisect(grid[valid ? i : i - 1], grid[valid ? i - 1 : i], this::isValid);
      }
    }
    List<Double> positions =
        grid.length == 0
            ? List.of()
            : List.copyOf(known.subMap(grid[0], true, grid[grid.length - 1], true).keySet());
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

  /** How often the known values pass from one side of the target to the other. */
  int crossings() {
    List<Double> positions = List.copyOf(positions());
    int count = 0;
    for (int i = 1; i < positions.size(); i++) {
      count += meets(positions.get(i)) == meets(positions.get(i - 1)) ? 0 : 1;
    }
    return count;
  }

  /** Each run of positions that meet the target, in order. None spans one that has no value. */
  List<Stretch> stretches() {
    return stretches(Integer.MAX_VALUE);
  }

  /** No more than so many of the first, since each end takes a bisection. */
  List<Stretch> stretches(int most) {
    List<Double> positions = List.copyOf(positions());
    List<Stretch> stretches = new ArrayList<>();
    double start = Double.NaN;
    End from = null;
    for (int i = 0; i < positions.size() && stretches.size() < most; i++) {
      double here = positions.get(i);
      if (!meets(here)) {
        continue;
      }
      if (from == null) {
        start = here;
        from = end(here, neighbour(here, positions, i - 1));
      }
      Double next = neighbour(here, positions, i + 1);
      if (next == null || !meets(next)) {
        End to = end(here, next);
        // Rounding inwards makes the ends of a very short stretch pass each other.
        stretches.add(
            from.value.compareTo(to.value) <= 0
                ? new Stretch(from, to)
                : new Stretch(
                    new End(scale.value(start), from.crosses),
                    new End(scale.value(here), to.crosses)));
        from = null;
      }
    }
    return stretches;
  }

  private @Nullable Double neighbour(double here, List<Double> positions, int index) {
    if (index < 0 || index == positions.size()) {
      return null;
    }
    double other = positions.get(index);
    return unknowable.subSet(Math.min(here, other), Math.max(here, other)).isEmpty() ? other : null;
  }

  private End end(double meeting, @Nullable Double missing) {
    if (missing == null) {
      return new End(scale.rounded(meeting, RoundingMode.HALF_EVEN), false);
    }
    double edge = bisect(meeting, missing, position -> isValid(position) && meets(position));
    BigDecimal nearest = scale.rounded(edge, RoundingMode.HALF_EVEN);
    boolean stillMeets = curve.works(caseName, nearest).filter(this::meets).isPresent();
    return new End(
        stillMeets
            ? nearest
            : scale.rounded(edge, meeting > missing ? RoundingMode.CEILING : RoundingMode.FLOOR),
        true);
  }

  /** The last position, on the way from the one inside to the one outside, that passes the test. */
  private double bisect(double inside, double outside, DoublePredicate test) {
    return Bisection.edge(inside, outside, (a, b) -> scale.between(a, b, 0.5), test).inside();
  }

  /** Whether all known values are the same, to within the engine's error. */
  boolean isLevel() {
    return positions().stream().allMatch(position -> order(position, known.firstKey()) == 0);
  }

  /** What can be said if the known values never cross the target. */
  String whyNoCrossing() {
    String name = curve.along.name();
    double best = Collections.max(positions(), (a, b) -> (int) Math.signum(at(a).minus(at(b))));
    String span = name + " from " + shown(known.firstKey()) + " to " + shown(known.lastKey());
    String gaps = hasGaps() ? " that has an exact value" : "";
    if (positions().stream().allMatch(this::meets)) {
      return "The target is met for every " + span + gaps + ".";
    }
    return meets(best)
        ? "The target is met at "
            + name
            + " "
            + shown(best)
            + ", but there is no exact value where it is lost."
        : "No "
            + span
            + gaps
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

  boolean isValid(double position) {
    if (!known.containsKey(position) && !unknowable.contains(position)) {
      curve
          .works(caseName, scale.value(position))
          .ifPresentOrElse(works -> known.put(position, works), () -> unknowable.add(position));
    }
    return known.containsKey(position);
  }

  private Probability at(double position) {
    return requireNonNull(known.get(position));
  }

  boolean meets(double position) {
    return meets(at(position));
  }

  private boolean meets(Probability works) {
    return SuccessBounds.meets(works, target);
  }

  /** The sign of the first position's advantage, or 0 if it is within the engine's error. */
  int order(double a, double b) {
    double difference = at(a).minus(at(b));
    return Math.abs(difference) <= LEVEL * at(a).smaller() ? 0 : (int) Math.signum(difference);
  }

  /** The values at which the target is just met, in order. */
  static List<BigDecimal> boundaries(List<Stretch> stretches) {
    return stretches.stream()
        .flatMap(stretch -> Stream.of(stretch.from, stretch.to))
        .filter(End::crosses)
        .map(End::value)
        .distinct()
        .toList();
  }
}
