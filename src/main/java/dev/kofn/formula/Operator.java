package dev.kofn.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A function that formulas may use, under its name in Open-PSA. */
public final class Operator {
  private static final int MANY = Integer.MAX_VALUE;
  private static final Map<String, Operator> ALL = new HashMap<>();

  static {
    plain("neg", x -> -x);
    plain("sin", StrictMath::sin);
    plain("cos", StrictMath::cos);
    plain("tan", StrictMath::tan);
    plain("asin", StrictMath::asin);
    plain("acos", StrictMath::acos);
    plain("atan", StrictMath::atan);
    plain("sinh", StrictMath::sinh);
    plain("cosh", StrictMath::cosh);
    plain("tanh", StrictMath::tanh);
    plain("ceil", Math::ceil);
    plain("floor", Math::floor);
    plain("log10", StrictMath::log10);
    define("abs", 1, 1, a -> a[0].value() < 0 ? Tails.of(-a[0].value()) : a[0]);
    define("sqrt", 1, 1, a -> a[0].toThe(Tails.of(0.5)));
    define("exp", 1, 1, a -> Tails.exp(a[0].value()));
    define("log", 1, 1, a -> Tails.of(a[0].log()));
    define("not", 1, 1, a -> Tails.of(!a[0].isTrue()));
    define("pow", 2, 2, a -> a[0].toThe(a[1]));
    define("mod", 2, 2, a -> Tails.of(whole(a[0].value()) % whole(a[1].value())));
    define("ite", 3, 3, a -> a[0].isTrue() ? a[1] : a[2]);
    define("mean", 2, MANY, Tails::mean);
    comparison("eq", excess -> excess == 0);
    comparison("df", excess -> excess != 0);
    comparison("lt", excess -> excess < 0);
    comparison("gt", excess -> excess > 0);
    comparison("leq", excess -> excess <= 0);
    comparison("geq", excess -> excess >= 0);
    folded("add", Tails::plus);
    folded("sub", Tails::minus);
    folded("mul", Tails::times);
    folded("div", Tails::over);
    folded("min", (a, b) -> a.excessOver(b) < 0 ? a : b);
    folded("max", (a, b) -> a.excessOver(b) > 0 ? a : b);
    folded("and", (a, b) -> Tails.of(a.isTrue() && b.isTrue()));
    folded("or", (a, b) -> Tails.of(a.isTrue() || b.isTrue()));
    define("exponential", 2, 2, BuiltIns::exponential);
    define("GLM", 4, 4, BuiltIns::glm);
    define("Weibull", 4, 4, BuiltIns::weibull);
    define("periodic-test", 4, 11, BuiltIns::periodicTest);
    define("uniform-deviate", 2, 2, BuiltIns::uniformMean);
    define("normal-deviate", 2, 2, BuiltIns::normalMean);
    define("lognormal-deviate", 2, 3, BuiltIns::lognormalMean);
    define("gamma-deviate", 2, 2, BuiltIns::gammaMean);
    define("beta-deviate", 2, 2, BuiltIns::betaMean);
  }

  private final String name;
  private final int fewest;
  private final int most;
  private final Function<Tails[], Tails> function;

  private Operator(String name, int fewest, int most, Function<Tails[], Tails> function) {
    this.name = name;
    this.fewest = fewest;
    this.most = most;
    this.function = function;
  }

  /** The operator of that name, if there is one. */
  public static Optional<Operator> named(String name) {
    return Optional.ofNullable(ALL.get(name));
  }

  static Set<String> names() {
    return ALL.keySet();
  }

  private static void define(String name, int fewest, int most, Function<Tails[], Tails> function) {
    ALL.put(name, new Operator(name, fewest, most, function));
  }

  private static void plain(String name, DoubleUnaryOperator function) {
    define(name, 1, 1, a -> Tails.of(function.applyAsDouble(a[0].value())));
  }

  private static void comparison(String name, DoublePredicate ofExcess) {
    define(name, 2, 2, a -> Tails.of(ofExcess.test(a[0].excessOver(a[1]))));
  }

  private static void folded(String name, BinaryOperator<Tails> function) {
    define(name, 2, MANY, a -> fold(a, function));
  }

  private static Tails fold(Tails[] arguments, BinaryOperator<Tails> function) {
    return Arrays.stream(arguments).reduce(function).orElseThrow();
  }

  private static double whole(double x) {
    return x - x % 1;
  }

  /** What is wrong with that many arguments, if anything is. */
  public Optional<String> objectionTo(int count) {
    boolean threeForms = name.equals("periodic-test");
    if (count >= fewest && count <= most && (!threeForms || count <= 5 || count == most)) {
      return Optional.empty();
    }
    String range = fewest + (most == fewest ? "" : most == MANY ? " or more" : " to " + most);
    return Optional.of(
        "takes " + (threeForms ? "4, 5 or 11" : range) + " arguments, but has " + count);
  }

  /** Undefined if an argument is, unless that is the branch which a choice passes over. */
  Tails apply(Tails[] arguments) {
    int needed = name.equals("ite") ? 1 : arguments.length;
    return IntStream.range(0, needed).allMatch(i -> arguments[i].isDefined())
        ? function.apply(arguments)
        : Tails.UNDEFINED;
  }

  String name() {
    return name;
  }
}
