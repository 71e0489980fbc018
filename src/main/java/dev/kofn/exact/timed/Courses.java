package dev.kofn.exact.timed;

import dev.kofn.exact.budget.Effort;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.markov.Subsystem;
import dev.kofn.structure.Question;
import dev.kofn.structure.Timeline;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Chooses how to follow each subsystem: apart where it can, and each copy only once. */
public final class Courses {
  /** Up to so many parts, one chain is quicker than an integral over the last blackout. */
  private static final int FEW_PARTS = 12;

  /** Each factor multiplies the work by some hundred. */
  private static final int MOST_FACTORS_AT_ONCE = 2;

  private final Effort effort;
  private final Map<Object, Course> byShape = new HashMap<>();
  private final Map<Object, ChainCourse> chains = new HashMap<>();

  public Courses(Effort effort) {
    this.effort = effort;
  }

  Effort effort() {
    return effort;
  }

  /** The name of the method, once a course has given its answer. */
  public String method() {
    return chains.isEmpty() ? "closed forms over time" : "Markov chain";
  }

  public Course of(Subsystem system) {
    Timeline timeline = system.timeline();
    // What is never repaired, and never helped by a failure, has lasted if it still works.
    boolean throughout =
        timeline.question() == Question.LASTS
            && (!system.circuit().isMonotone()
                || system.lives().anyMatch(life -> life.repair().happens()));
    if (throughout) {
      return Series.of(system, this).orElseGet(() -> whole(system));
    }
    Clusters clusters = new Clusters(system);
    if (clusters.holds(system.circuit().root())) {
      return whole(system);
    }
    List<Clusters.Cluster> pieces = clusters.cut();
    return pieces.stream()
            .anyMatch(
                cluster ->
                    cluster.outputs().length > 1
                        && !cluster.system().timeline().factors().isEmpty())
        ? mixture(system)
        : new Composition(system, clusters::holds, pieces, this);
  }

  /** The same course for every copy of a subsystem. */
  Course shared(Subsystem system) {
    Object shape = system.shape();
    Course course = byShape.get(shape);
    if (course == null) {
      course = of(system);
      byShape.put(shape, course);
    }
    return course;
  }

  private Course whole(Subsystem system) {
    if (!system.timeline().factors().isEmpty()) {
      return mixture(system);
    }
    if (system.circuit().size() == 1 && system.ties().isEmpty()) {
      return LonePart.untilFailure(system);
    }
    Optional<Course> apart =
        system.leaves().length > FEW_PARTS ? Blackout.of(system, this) : Optional.empty();
    return apart.orElseGet(() -> chain(system, new int[] {system.circuit().root()}));
  }

  private Course mixture(Subsystem system) {
    // A factor within one copy would be taken for a factor on all.
    if (system.circuit().isFolded()) {
      throw new UnsolvedException(
          "each of very many copies has a random factor that reaches into several blocks");
    }
    if (system.timeline().factors().size() > MOST_FACTORS_AT_ONCE) {
      throw new UnsolvedException("too many random factors bear on one another");
    }
    return new Mixture(system, this);
  }

  /** A chain that watches several nodes judges them at a moment, and cannot stop at a failure. */
  ChainCourse chain(Subsystem system, int[] outputs) {
    Subsystem asked =
        outputs.length == 1
            ? system
            : system.with(system.timeline().asking(Question.WORKS_AT_END, system.timeline().end()));
    return chains.computeIfAbsent(
        List.of(asked.shape(), Arrays.toString(outputs)),
        unseen -> new ChainCourse(asked, outputs, effort));
  }
}
