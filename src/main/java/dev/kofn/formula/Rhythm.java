package dev.kofn.formula;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** Where some formulas jump as time passes, and whether they repeat. */
public final class Rhythm {
  /** The operators that can jump or swing back and forth, even if their arguments do not. */
  private static final Set<String> RESTLESS =
      Set.of(
          "periodic-test",
          "mod",
          "floor",
          "ceil",
          "sin",
          "cos",
          "tan",
          "eq",
          "df",
          "lt",
          "gt",
          "leq",
          "geq");

  private static final Set<String> COMPARISONS = Set.of("eq", "df", "lt", "gt", "leq", "geq");

  private final Set<Beat> beats = new HashSet<>();
  private boolean irregular;
  private boolean drifts;

  /**
   * The rhythm of the formulas and of some proof tests together.
   *
   * @param remembers whether anything but the formulas carries over from one test to the next
   */
  public Rhythm(Collection<Formula> formulas, Collection<Beat> tests, boolean remembers) {
    beats.addAll(tests);
    drifts = remembers;
    for (Formula formula : formulas) {
      drifts |= pace(formula) > 0;
      formula.terms().stream().filter(Formula::readsTime).forEach(this::add);
    }
  }

  private void add(Formula term) {
    List<Formula> arguments = term.arguments();
    List<Formula> moving = arguments.stream().filter(Formula::readsTime).toList();
    double pace = moving.size() == 1 ? pace(moving.get(0)) : 0;
    int place = moving.isEmpty() ? -1 : arguments.indexOf(moving.get(0));
    double[] a =
        arguments.stream().mapToDouble(each -> each.readsTime() ? 0 : each.at(0).value()).toArray();
    if (pace > 0 && term.name().equals("periodic-test") && place == a.length - 1) {
      int interval = a.length == 4 ? 1 : a.length == 5 ? 2 : 3;
      beats.add(new Beat(a[interval + 1] / pace, a[interval] / pace));
      if (a.length == 11) {
        beats.add(new Beat((a[4] + a[6]) / pace, a[3] / pace));
      }
      // A repair that takes time carries over from one interval into the next.
      drifts |= a.length > 4;
    } else if (pace > 0 && term.name().equals("mod") && place == 0) {
      beats.add(new Beat(0, Math.floor(Math.abs(a[1])) / pace));
    } else if (pace > 0 && COMPARISONS.contains(term.name())) {
      beats.add(new Beat(a[1 - place] / pace, Double.POSITIVE_INFINITY));
      drifts = true;
    } else {
      irregular |= RESTLESS.contains(term.name());
      drifts |= pace(term) == 0 && moving.stream().anyMatch(each -> pace(each) > 0);
    }
  }

  /** The factor c if the term is c times the time, and else 0. */
  private static double pace(Formula term) {
    if (term.equals(Formula.TIME)) {
      return 1;
    }
    List<Formula> moving = term.arguments().stream().filter(Formula::readsTime).toList();
    boolean scaled =
        moving.equals(List.of(Formula.TIME))
            && (term.name().equals("mul")
                || (term.name().equals("div") && term.arguments().get(0).readsTime()));
    return scaled ? Math.max(0, term.at(1).value()) : 0;
  }

  /** Whether no formula jumps or swings. */
  public boolean isSmooth() {
    return beats.isEmpty() && !irregular;
  }

  /** Whether some formula may jump or swing at times that {@link #nextJump} does not know. */
  public boolean isIrregular() {
    return irregular;
  }

  /** The first known jump after a time, or infinity. */
  public double nextJump(double time) {
    return beats.stream()
        .filter(beat -> beat.interval > 0)
        .mapToDouble(beat -> beat.after(time))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The time after which all values repeat, if they have a {@link #period}. */
  public double settled() {
    return beats.stream()
        .mapToDouble(beat -> beat.first == beat.interval ? 0 : beat.first)
        .max()
        .orElse(0);
  }

  /** The least common multiple of the intervals, if the formulas read time only through those. */
  public OptionalDouble period() {
    if (drifts || irregular || beats.isEmpty()) {
      return OptionalDouble.empty();
    }
    List<BigDecimal> intervals =
        beats.stream().map(beat -> BigDecimal.valueOf(beat.interval)).toList();
    int scale = intervals.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
    BigInteger multiple =
        intervals.stream()
            .map(interval -> interval.setScale(scale).unscaledValue())
            .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)));
    return OptionalDouble.of(new BigDecimal(multiple, scale).doubleValue());
  }

  /** Jumps at a first time, and every interval after. */
  public record Beat(double first, double interval) {
    double after(double time) {
      if (time < first) {
        return first;
      }
      double passed = Math.floor((time - first) / interval);
      double next = first + (passed + 1) * interval;
      return next > time ? next : first + (passed + 2) * interval;
    }
  }
}
