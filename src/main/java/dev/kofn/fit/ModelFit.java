package dev.kofn.fit;

import static java.util.Objects.requireNonNull;

import dev.kofn.dependence.DeclaredModel;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.Key;
import dev.kofn.exact.numeric.Rounding;
import dev.kofn.model.Contrast;
import dev.kofn.model.Dependence;
import dev.kofn.model.Observations;
import dev.kofn.model.Probability;
import dev.kofn.result.Fit;
import dev.kofn.result.Interval;
import dev.kofn.support.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Fits one model by maximum likelihood. A point is the logit of q, and then that of each key, or
 * its logarithm if it is no probability.
 */
final class ModelFit {
  private static final Key RATE = Key.probability("p_failure");

  /** A logit of 30 is within 1e-13 of certainty, which no number of missions tells from it. */
  private static final double FARTHEST = 30;

  /** Likewise no data tell a number this large from infinity. */
  private static final double LARGEST = 1e9;

  /** How far inside a bound the keys stay, so that rounding does not carry them over it. */
  private static final double MARGIN = 1e-13;

  private static final int FREE = -1;

  private final Observations data;
  private final String name;
  private final @Nullable DeclaredModel model;
  private final List<Key> keys;

  /** With no model, fits independence. */
  ModelFit(Observations data, @Nullable DeclaredModel model) {
    this.data = data;
    this.name = model == null ? Contrast.INDEPENDENT : model.name();
    this.model = model;
    this.keys =
        Stream.concat(
                Stream.of(RATE),
                model == null
                    ? Stream.empty()
                    : model.declaredKeys().stream().filter(Key::isFitted))
            .toList();
  }

  Fit.Model fit(double confidence) {
    Maximum best =
        starts()
            .map(start -> Maximum.of(point -> logLikelihood(point, FREE), start, 1e-4))
            .max(Comparator.comparingDouble(Maximum::value))
            .map(rough -> Maximum.of(point -> logLikelihood(point, FREE), rough.at()))
            .orElseThrow();
    double[] values = values(model == null ? starts().findFirst().orElseThrow() : best.at(), FREE);
    double drop = ChiSquaredDistribution.of(1).inverseCumulativeProbability(confidence) / 2;
    Map<String, Double> parameters = new LinkedHashMap<>();
    Map<String, Interval> intervals = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      parameters.put(keys.get(i).name(), shown(values[i], 7));
      intervals.put(
          keys.get(i).name(), new Interval(limit(best, i, -1, drop), limit(best, i, 1, drop)));
    }
    double rate = requireNonNull(parameters.remove(RATE.name()));
    double logLikelihood = Math.rint(best.value() * 1e6) / 1e6 + 0.0;
    return new Fit.Model(
        name,
        rate,
        parameters,
        intervals,
        logLikelihood,
        Rounding.of(2 * keys.size() - 2 * logLikelihood),
        expected(values),
        contrast(values));
  }

  /** The likelihood of a mixture may have several peaks. */
  private Stream<double[]> starts() {
    double rate =
        Math.max(
            -FARTHEST,
            Math.min(
                FARTHEST,
                Math.log(
                    (double) data.failures() / (double) (data.exposures() - data.failures()))));
    return switch (keys.size()) {
      case 1 -> Stream.of(new double[] {rate});
      case 2 -> Stream.of(new double[] {rate, -2}, new double[] {rate, 2});
      default ->
          DoubleStream.of(-6, -3, -1)
              .boxed()
              .flatMap(
                  first ->
                      DoubleStream.of(-2, 0, 2)
                          .mapToObj(
                              second ->
                                  Arrays.copyOf(
                                      new double[] {rate, Math.min(0, rate) + first + 1, second},
                                      keys.size())));
    };
  }

  private double value(int key, double position) {
    double bounded = Math.max(-FARTHEST, Math.min(FARTHEST, position));
    Key declared = keys.get(key);
    return declared.kind() == Key.Kind.PROBABILITY
        ? 1 / (1 + Math.exp(-bounded))
        : Math.max(
            declared.least(), Math.min(Math.min(LARGEST, declared.most()), Math.exp(bounded)));
  }

  private double mostProduct(double q) {
    return model == null ? Double.POSITIVE_INFINITY : model.mostFittedProduct(q) * (1 - MARGIN);
  }

  /** Where the model bounds the product of its keys, one that is not held gives way. */
  private double[] values(double[] point, int held) {
    double[] values =
        IntStream.range(0, point.length).mapToDouble(key -> value(key, point[key])).toArray();
    double product = Arrays.stream(values).skip(1).reduce(1, (a, b) -> a * b);
    if (product > mostProduct(values[0])) {
      values[held == 1 && values.length > 2 ? 2 : 1] *= mostProduct(values[0]) / product;
    }
    return values;
  }

  private double[] logMasses(double[] values, List<Observations.Outcome> outcomes) {
    Probability q = Probability.of(values[0]);
    Dependence dependence = Dependence.of(name, "part");
    for (int key = 1; key < keys.size(); key++) {
      dependence = dependence.with(keys.get(key).name(), values[key]);
    }
    return Likelihood.logMasses(
        model == null ? JointLaw.independent() : model.law(Group.of(dependence, List.of(q, q))),
        q,
        outcomes);
  }

  private double logLikelihood(double[] point, int held) {
    double[] logMasses = logMasses(values(point, held), data.outcomes());
    return IntStream.range(0, logMasses.length)
        .mapToDouble(i -> (double) data.outcomes().get(i).missions() * logMasses[i])
        .sum();
  }

  /** Where the profile likelihood has fallen by the drop, or the end of the key's range. */
  private double limit(Maximum best, int key, int direction, double drop) {
    double[] others =
        IntStream.range(0, keys.size())
            .filter(i -> i != key)
            .mapToDouble(i -> logit(i, values(best.at(), FREE)[i]))
            .toArray();
    DoubleUnaryOperator margin =
        position ->
            drop
                - best.value()
                + Maximum.of(
                        rest ->
                            logLikelihood(
                                IntStream.range(0, keys.size())
                                    .mapToDouble(
                                        i -> i == key ? position : rest[i < key ? i : i - 1])
                                    .toArray(),
                                key),
                        others,
                        1e-5)
                    .value();
    double inside = logit(key, values(best.at(), FREE)[key]);
    for (double step = 0.25; direction * inside < FARTHEST; step *= 2) {
      double outside = inside + direction * step;
      if (margin.applyAsDouble(outside) < 0) {
        return shown(
            value(
                key,
                new BrentSolver(0, 1e-5, 1e-4)
                    .findRoot(margin, Math.min(inside, outside), Math.max(inside, outside))),
            5);
      }
      inside = outside;
    }
    return shown(value(key, inside), 5);
  }

  private double logit(int key, double value) {
    return Math.log(keys.get(key).kind() == Key.Kind.PROBABILITY ? value / (1 - value) : value);
  }

  /** The search stops just short of 0, which is then what it means. */
  private static double shown(double value, int digits) {
    return value < 1e-12 ? 0 : Double.parseDouble(Decimals.significant(value, digits));
  }

  private List<Double> expected(double[] values) {
    double[] expected = new double[data.missionsBySize().lastKey() + 1];
    data.missionsBySize()
        .forEach(
            (size, missions) -> {
              double[] logMasses =
                  logMasses(
                      values,
                      IntStream.rangeClosed(0, size)
                          .mapToObj(failed -> new Observations.Outcome(failed, size, 1))
                          .toList());
              IntStream.rangeClosed(0, size)
                  .forEach(failed -> expected[failed] += missions * Math.exp(logMasses[failed]));
            });
    return Arrays.stream(expected).mapToObj(count -> shown(count, 6)).toList();
  }

  /** Keys whose product is bounded are rounded down, which keeps them within it. */
  private @Nullable String contrast(double[] values) {
    Dependence dependence =
        data.failuresByPart().isEmpty()
            ? Dependence.of(name, "part")
            : Dependence.of(name, data.failuresByPart().keySet().toArray(String[]::new));
    for (int key = 1; key < keys.size(); key++) {
      dependence =
          dependence.with(
              keys.get(key).name(),
              Decimals.plain(
                  BigDecimal.valueOf(values[key])
                      .round(
                          new MathContext(
                              4,
                              Double.isFinite(mostProduct(values[0]))
                                  ? RoundingMode.DOWN
                                  : RoundingMode.HALF_EVEN))));
    }
    return model == null ? null : dependence.toText();
  }
}
