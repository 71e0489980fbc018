package dev.kofn.exact;

import dev.kofn.exact.budget.Effort;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.logic.Modules;
import dev.kofn.exact.markov.Moment;
import dev.kofn.exact.markov.Subsystem;
import dev.kofn.exact.markov.Timetable;
import dev.kofn.exact.numeric.Quadrature;
import dev.kofn.exact.timed.Course;
import dev.kofn.exact.timed.Courses;
import dev.kofn.exact.timed.TimeIntegral;
import dev.kofn.formula.Rhythm;
import dev.kofn.model.Behaviour;
import dev.kofn.model.Probability;
import dev.kofn.structure.Case;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Layout;
import dev.kofn.structure.Question;
import dev.kofn.structure.Rhythms;
import dev.kofn.structure.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The exact side of questions about time. */
public final class OverTime {
  /** A chain is quick if one solution takes a small fraction of a second. */
  private static final double QUICK_STEPS = 3e7;

  /** Bounds the jumps of formulas within a mission. */
  private static final int MOST_JUMPS = 5000;

  /** Nobody asked for the mean life, so it may take only a second or two. */
  private static final double MEAN_LIFE_STEPS = 2e9;

  /** Below the one hazard a part survives to the last digit, and past the other it underflows. */
  private static final double LEAST_HAZARD = 1e-18;

  /** Survival at this hazard, exp(-700), is near the least normal double. */
  private static final double MOST_HAZARD = 700;

  private OverTime() {}

  /** Solves a case in which the order of events matters. */
  static Solution solve(Case subject, Timeline timeline, Effort effort) {
    Subsystem system = Subsystem.of(subject.layout(), timeline);
    Courses courses = new Courses(effort);
    Course course = courses.of(system);
    double end = timeline.end();
    Probability works =
        timeline.question() == Question.WORKS_ON_AVERAGE && end > 0
            ? course.average(
                new TimeIntegral(new Timetable(system.tests(), end), jumps(subject, system, end)),
                end)
            : course.at(Moment.before(end));
    return new Solution(works, courses.method());
  }

  /** The times at which a part's formula may jump. */
  private static List<Double> jumps(Case subject, Subsystem system, double end) {
    List<Double> jumps = new ArrayList<>();
    if (system
        .kinds()
        .noneMatch(kind -> kind.match(fixed -> false, life -> false, varying -> true))) {
      return jumps;
    }
    Rhythm rhythm = Rhythms.of(subject);
    for (double time = rhythm.nextJump(0);
        time < end && jumps.size() <= MOST_JUMPS;
        time = rhythm.nextJump(time)) {
      jumps.add(time);
    }
    if (rhythm.isIrregular() || jumps.size() > MOST_JUMPS) {
      throw new UnsolvedException(
          "a part's formula jumps too often, or at unknown times, to be averaged");
    }
    return jumps;
  }

  /**
   * The probability of failure at many times in one pass, each just before any test that falls on
   * it. For reliability that is a failure by then, and otherwise being down then: the curve of
   * which {@code average_availability} is the mean. Times in rising order are the quickest.
   *
   * @throws UnsolvedException if there is no exact value, or if a model ties the parts' states at
   *     one moment, so that the case must be made anew for each time
   */
  public static double[] failureAt(Case subject, double[] times) {
    return failures(subject, Arrays.stream(times).mapToObj(Moment::before).toList());
  }

  /** As {@link #failureAt}, but just after any test that falls on each time. */
  public static double[] failureJustAfter(Case subject, double[] times) {
    return failures(subject, Arrays.stream(times).mapToObj(time -> Moment.after(time, 0)).toList());
  }

  private static double[] failures(Case subject, List<Moment> moments) {
    Timeline timeline = subject.timeline();
    if (timeline == null
        && (!subject.groups().isEmpty() || subject.circuit() != subject.layout().circuit())) {
      throw new UnsolvedException("a model says how the parts stand at one moment only");
    }
    double last = moments.stream().mapToDouble(Moment::time).max().orElse(0);
    Timeline asked =
        timeline == null
            ? Timeline.of(subject.layout().scenario()).asking(Question.WORKS_AT_END, last)
            : timeline.asking(timeline.question(), last);
    return ExactEngine.guarded(
        () -> {
          Course course = new Courses(new Effort()).of(Subsystem.of(subject.layout(), asked));
          return moments.stream().mapToDouble(moment -> course.at(moment).complement()).toArray();
        });
  }

  /** Whether a case that has been solved can be solved at many other times without a wait. */
  public static boolean isQuick(Case subject) {
    Timeline timeline = subject.timeline();
    try {
      if (timeline != null) {
        ExactEngine.guarded(() -> solve(subject, timeline, new Effort(QUICK_STEPS)));
      }
      return true;
    } catch (UnsolvedException slow) {
      return false;
    }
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
                : meanLife(Subsystem.of(subject.layout(), timeline.untilFailure())));
  }

  private static double meanLife(Subsystem system) {
    Timetable timetable = new Timetable(system.tests(), Double.POSITIVE_INFINITY);
    return new Courses(new Effort(MEAN_LIFE_STEPS))
        .of(system)
        .meanLife(new TimeIntegral(timetable, List.of()));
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
                            .map(
                                life ->
                                    Probability.ofHazard(life.lifetime().hazardBy(time))
                                        .or(life.failedAtStart())
                                        .not())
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
