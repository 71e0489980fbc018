package dev.kofn.exact.timed;

import dev.kofn.exact.logic.StructureFunction;
import dev.kofn.exact.markov.MarkovChain;
import dev.kofn.exact.markov.Moment;
import dev.kofn.exact.markov.Subsystem;
import dev.kofn.exact.numeric.NonNegative;
import dev.kofn.model.Behaviour;
import dev.kofn.model.Probability;
import dev.kofn.structure.Question;
import dev.kofn.structure.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A subsystem with a common event that fails every part. The event wipes out the past, so only the
 * time since the last one counts, and in that time the parts are free of it. Zones under one common
 * cause are thus solved apart. See Smith, "Regenerative stochastic processes", Proceedings of the
 * Royal Society A 232 (1955).
 *
 * @param rate the rate of the event
 * @param fresh the course without the event
 * @param recovering the same, from the state in which every part has failed
 */
record Blackout(double rate, Course fresh, Course recovering) implements Course {
  /** The chance of no event in so many of its mean intervals underflows. */
  private static final double FORGOTTEN = 745;

  /** The course of a subsystem without random factors, if it has such an event. */
  static Optional<Course> of(Subsystem system, Courses courses) {
    Timeline timeline = system.timeline();
    int parts = system.leaves().length;
    Map<Boolean, List<Timeline.CommonEvent>> total =
        timeline.commonEvents().stream()
            .collect(
                Collectors.partitioningBy(
                    event -> event.size() == parts && event.fails().complement() == 0));
    double rate =
        Objects.requireNonNull(total.get(true)).stream()
            .mapToDouble(Timeline.CommonEvent::rate)
            .sum();
    if (rate == 0 || system.circuit().isFolded()) {
      return Optional.empty();
    }
    Subsystem spared =
        system.with(Objects.requireNonNull(total.get(false)), List.of(), timeline.ownShares());
    if (timeline.question() == Question.LASTS) {
      return StructureFunction.of(system.circuit(), new boolean[system.circuit().size()])
          ? Optional.empty()
          : Optional.of(new Blackout(rate, courses.of(spared), moment -> Probability.ZERO));
    }
    // Tests, spares, and the order of a queue of unlike parts outlive the event.
    if (!system.tests().isEmpty() || !timeline.spares().isEmpty() || !system.queuesNeedNoOrder()) {
      return Optional.empty();
    }
    system.lives().forEach(MarkovChain::requireConstantRates);
    return Optional.of(new Blackout(rate, courses.of(spared), courses.of(allFailed(spared))));
  }

  private static Subsystem allFailed(Subsystem system) {
    List<@Nullable Behaviour> failed = new ArrayList<>(system.behaviours());
    for (int leaf : system.leaves()) {
      Behaviour.WithLife life = system.behaviour(leaf).life().orElseThrow();
      failed.set(
          leaf,
          new Behaviour.Maintained(
              life.lifetime(), life.repair(), Optional.empty(), Probability.ONE));
    }
    return new Subsystem(system.circuit(), failed, system.timeline());
  }

  @Override
  public Probability at(Moment moment) {
    double time = moment.age();
    double none = StrictMath.exp(-rate * time);
    double[] tails =
        TimeIntegral.smooth(
            Math.min(time, FORGOTTEN / rate), since -> weighted(recovering, since, rate));
    if (none > 0) {
      NonNegative.plus(tails, none, TimeIntegral.tails(fresh.at(moment)));
    }
    return Probability.ofOdds(tails[0], tails[1]);
  }

  /** Only a system that is judged at a moment is averaged, and such a one has no tests here. */
  @Override
  public Probability average(TimeIntegral integral, double end) {
    double[] tails =
        TimeIntegral.smooth(
            Math.min(end, FORGOTTEN / rate),
            since ->
                NonNegative.plus(
                    weighted(fresh, since, 1),
                    rate * (end - since),
                    weighted(recovering, since, 1)));
    return Probability.ofOdds(tails[0], tails[1]);
  }

  private double[] weighted(Course course, double since, double weight) {
    return NonNegative.plus(
        new double[2],
        weight * StrictMath.exp(-rate * since),
        TimeIntegral.tails(course.at(Moment.before(since))));
  }
}
