package dev.kofn.fit;

import static java.util.Objects.requireNonNull;

import dev.kofn.dependence.DependenceModel;
import dev.kofn.dependence.Group;
import dev.kofn.dependence.JointLaw;
import dev.kofn.exact.Rounding;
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
 * the logarithm for evidence.
 */
final class ModelFit {
  private static final String RATE = "p_failure";
  private static final double FARTHEST = 30;
  private static final int FREE = -1;

  private final Observations data;
  private final String name;
  private final @Nullable DependenceModel model;
  private final List<String> keys;

  /** With no model, fits independence. */
  ModelFit(Observations data, @Nullable DependenceModel model, List<String> ownKeys) {
    this.data = data;
    this.name = model == null ? Contrast.INDEPENDENT : model.name();
    this.model = model;
    this.keys = Stream.concat(Stream.of(RATE), ownKeys.stream()).toList();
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
      parameters.put(keys.get(i), shown(values[i], 7));
      intervals.put(keys.get(i), new Interval(limit(best, i, -1, drop), limit(best, i, 1, drop)));
    }
    double rate = requireNonNull(parameters.remove(RATE));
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
                  chance ->
                      DoubleStream.of(-2, 0, 2)
                          .mapToObj(
                              fails -> new double[] {rate, Math.min(0, rate) + chance + 1, fails}));
    };
  }

  private double value(int key, double position) {
    double bounded = Math.max(-FARTHEST, Math.min(FARTHEST, position));
    return keys.get(key).equals("evidence")
        ? Math.max(1e-6, Math.min(1e9, Math.exp(bounded)))
        : 1 / (1 + Math.exp(-bounded));
  }

  /** A shock cannot fail parts more often than they fail, so a key that is not held gives way. */
  private double[] values(double[] point, int held) {
    double[] values =
        IntStream.range(0, point.length).mapToDouble(key -> value(key, point[key])).toArray();
    if (name.equals("shock") && values[1] * values[2] > values[0] * (1 - 1e-13)) {
      int yielding = held == 1 ? 2 : 1;
      values[yielding] = values[0] * (1 - 1e-13) / values[3 - yielding];
    }
    return values;
  }

  private double[] logMasses(double[] values, List<Observations.Outcome> outcomes) {
    Probability q = Probability.of(values[0]);
    Dependence dependence = Dependence.of(name, "part");
    for (int key = 1; key < keys.size(); key++) {
      dependence = dependence.with(keys.get(key), values[key]);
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
    return Math.log(keys.get(key).equals("evidence") ? value : value / (1 - value));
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

  /** Keys are rounded down, which keeps a shock within its bound. */
  private @Nullable String contrast(double[] values) {
    Dependence dependence =
        data.failuresByPart().isEmpty()
            ? Dependence.of(name, "part")
            : Dependence.of(name, data.failuresByPart().keySet().toArray(String[]::new));
    for (int key = 1; key < keys.size(); key++) {
      dependence =
          dependence.with(
              keys.get(key),
              Decimals.plain(
                  BigDecimal.valueOf(values[key])
                      .round(
                          new MathContext(
                              4,
                              name.equals("shock") ? RoundingMode.DOWN : RoundingMode.HALF_EVEN))));
    }
    return model == null ? null : dependence.toText();
  }
}
