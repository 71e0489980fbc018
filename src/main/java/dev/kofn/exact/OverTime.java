package dev.kofn.exact;

import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.logic.Modules;
import dev.kofn.exact.markov.MarkovChain;
import dev.kofn.exact.markov.Stationary;
import dev.kofn.exact.markov.Transient;
import dev.kofn.exact.numeric.Quadrature;
import dev.kofn.model.Behaviour;
import dev.kofn.model.Probability;
import dev.kofn.structure.Case;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The exact side of questions about time. */
public final class OverTime {
  /** A chain is quick if one solution takes a small fraction of a second. */
  private static final double QUICK_STEPS = 3e7;

  /** Larger chains take too long to build for each point of a curve. */
  private static final int QUICK_STATES = 2000;

  /** Below the one hazard a part survives to the last digit, and past the other it underflows. */
  private static final double LEAST_HAZARD = 1e-18;

  /** Survival at this hazard, exp(-700), is near the least normal double. */
  private static final double MOST_HAZARD = 700;

  private OverTime() {}

  /** Solves a case in which the order of events matters. */
  static Solution solve(Layout layout, Timeline timeline) {
    MarkovChain chain = new MarkovChain(layout, timeline);
    double[] weights =
        Double.isFinite(timeline.end())
            ? new Transient(chain, timeline.end()).distribution()
            : Stationary.weights(chain.rates, 1)
                .orElseThrow(
                    () -> new UnsolvedException("the long run depends on how the system starts"));
    return new Solution(chain.works(weights), "Markov chain");
  }

  /** Whether a case that has been solved can be solved at many other times without a wait. */
  public static boolean isQuick(Case subject) {
    Timeline timeline = subject.timeline();
    return timeline == null
        || ExactEngine.guarded(
            () -> {
              MarkovChain chain = new MarkovChain(subject.layout(), timeline);
              return chain.size() <= QUICK_STATES
                  && new Transient(chain, timeline.end()).cost() <= QUICK_STEPS;
            });
  }

  /**
   * The mean time to the system's first failure, which may be infinite. Without a timeline, the
   * system must be monotone.
   */
  public static double meanLife(Case subject) {
    Timeline timeline = subject.timeline();
    return ExactEngine.guarded(
        () ->
            timeline == null
                ? integralOfReliability(subject.layout())
                : meanTimeToAbsorption(new MarkovChain(subject.layout(), timeline.untilFailure())));
  }

  /**
   * Restart the system one unit of time after it fails: it is then up for its mean life a cycle.
   */
  private static double meanTimeToAbsorption(MarkovChain chain) {
    List<Map<Integer, Double>> renewed = new ArrayList<>(chain.rates);
    renewed.set(0, chain.start);
    return Stationary.weights(renewed, 0)
        .map(weights -> Arrays.stream(weights).skip(1).sum() / weights[0])
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static double integralOfReliability(Layout layout) {
    Circuit circuit = layout.circuit();
    Modules modules = new Modules(circuit);
    DoubleUnaryOperator reliability =
        time ->
            modules
                .evaluate(
                    leaf ->
                        layout
                            .part(leaf)
                            .behaviour()
                            .life()
                            .map(life -> Probability.ofHazard(life.lifetime().hazardBy(time)).not())
                            .orElse(circuit.works(leaf)))[circuit.root()]
                .value();
    if (reliability.applyAsDouble(Double.POSITIVE_INFINITY) > 0) {
      return Double.POSITIVE_INFINITY;
    }
    DoubleSummaryStatistics logAges =
        layout.scenario().parts().values().stream()
            .flatMap(part -> part.behaviour().life().stream())
            .map(Behaviour.WithLife::lifetime)
            .filter(life -> life.constantRate().orElse(1) > 0)
            .flatMap(life -> Stream.of(life.ageAt(LEAST_HAZARD), life.ageAt(MOST_HAZARD)))
            .mapToDouble(age -> Math.log(Math.max(1e-300, Math.min(1e300, age))))
            .summaryStatistics();
    if (logAges.getCount() == 0) {
      return 0;
    }
    if (reliability.applyAsDouble(Math.exp(logAges.getMax())) > 1e-200) {
      throw new UnsolvedException("the lives are too long to compute with");
    }
    List<Double> knots =
        IntStream.rangeClosed(0, 24)
            .mapToObj(i -> logAges.getMin() + (logAges.getMax() - logAges.getMin()) * i / 24)
            .toList();
    double early = Math.exp(logAges.getMin()) * reliability.applyAsDouble(0);
    return early
        + Quadrature.integrate(
            knots,
            logTime ->
                new double[] {Math.exp(logTime) * reliability.applyAsDouble(Math.exp(logTime))})[0];
  }
}
