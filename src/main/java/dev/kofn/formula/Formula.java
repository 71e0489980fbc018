package dev.kofn.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A number, the time, or an operator on formulas. Formulas share their terms and may be very deep,
 * so they are compared by identity and never walked by recursion.
 */
public final class Formula {
  /** The time. */
  public static final Formula TIME = new Formula(null, List.of(), null);

  private static final Set<String> WITH_REPAIR = Set.of("GLM", "periodic-test");

  private final @Nullable Operator operator;
  private final List<Formula> arguments;
  private final @Nullable Tails number;
  private final boolean readsTime;
  private final @Nullable String repair;

  private Formula(@Nullable Operator operator, List<Formula> arguments, @Nullable Tails number) {
    this.operator = operator;
    this.arguments = List.copyOf(arguments);
    this.number = number;
    this.readsTime =
        operator == null ? number == null : arguments.stream().anyMatch(Formula::readsTime);
    // The time since the last test, written out by hand, is mod(t, interval).
    this.repair =
        operator != null
                && (WITH_REPAIR.contains(operator.name())
                    || (operator.name().equals("mod") && readsTime))
            ? operator.name()
            : arguments.stream().flatMap(each -> each.repair().stream()).findFirst().orElse(null);
  }

  /** A number. */
  public static Formula of(Tails number) {
    return new Formula(null, List.of(), number);
  }

  /** The operator on the arguments, worked out at once if it is mere arithmetic on numbers. */
  public static Formula of(Operator operator, List<Formula> arguments) {
    Formula call = new Formula(operator, arguments, null);
    return call.readsTime || call.repair != null || !call.at(0).isDefined() ? call : of(call.at(0));
  }

  /** The same, for an operator that is known to exist. */
  public static Formula of(String operator, Formula... arguments) {
    return of(Operator.named(operator).orElseThrow(), List.of(arguments));
  }

  /** Whether the value may change with time. */
  public boolean readsTime() {
    return readsTime;
  }

  /** The operator by which a failure is made good again, which makes this an unavailability. */
  public Optional<String> repair() {
    return Optional.ofNullable(repair);
  }

  /** The value at a time, which is undefined if some argument is outside its domain. */
  public Tails at(double time) {
    return number != null ? number : requireNonNull(values(time).get(this));
  }

  /** The innermost operator that has no value at a time, if this formula has none. */
  public Optional<String> undefinedAt(double time) {
    Map<Formula, Tails> values = values(time);
    return terms().stream()
        .filter(term -> !at(values, this).isDefined() && !at(values, term).isDefined())
        .map(Formula::name)
        .findFirst();
  }

  private static Tails at(Map<Formula, Tails> values, Formula term) {
    return requireNonNull(values.get(term));
  }

  private Map<Formula, Tails> values(double time) {
    Map<Formula, Tails> values = new HashMap<>();
    for (Formula term : terms()) {
      values.put(
          term,
          term.operator != null
              ? term.operator.apply(term.arguments.stream().map(values::get).toArray(Tails[]::new))
              : term.number != null ? term.number : Tails.of(time));
    }
    return values;
  }

  /** The leading arguments, if this is that operator on plain numbers and, last, the time. */
  public Optional<double[]> constantsOf(String operatorName) {
    if (!name().equals(operatorName) || !arguments.get(arguments.size() - 1).equals(TIME)) {
      return Optional.empty();
    }
    List<Formula> leading = arguments.subList(0, arguments.size() - 1);
    return leading.stream().allMatch(argument -> argument.number != null)
        ? Optional.of(leading.stream().mapToDouble(argument -> argument.at(0).value()).toArray())
        : Optional.empty();
  }

  /** The operator's name, or empty for a number or the time. */
  String name() {
    return operator == null ? "" : operator.name();
  }

  List<Formula> arguments() {
    return arguments;
  }

  /** Every term once, each after its arguments. */
  List<Formula> terms() {
    List<Formula> terms = new ArrayList<>();
    Set<Formula> opened = new HashSet<>();
    Set<Formula> listed = new HashSet<>();
    Deque<Formula> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      Formula term = waiting.getFirst();
      if (opened.add(term)) {
        term.arguments.forEach(waiting::push);
      } else if (listed.add(waiting.pop())) {
        terms.add(term);
      }
    }
    return terms;
  }
}
