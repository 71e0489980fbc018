package dev.kofn.exact;

import dev.kofn.exact.budget.Effort;
import dev.kofn.exact.budget.UnsolvedException;
import dev.kofn.exact.groups.Conditioning;
import dev.kofn.exact.groups.DependentCircuit;
import dev.kofn.exact.logic.Enclosure;
import dev.kofn.exact.logic.Modules;
import dev.kofn.exact.numeric.CountLaw;
import dev.kofn.model.Probability;
import dev.kofn.structure.Case;
import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import dev.kofn.structure.Timeline;
import dev.kofn.support.DeepStack;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Finds the exact probability that a case works. */
public final class ExactEngine {
  /** Conditioning that takes fewer steps than this is too quick to be worth rewriting. */
  private static final double QUICK_STEPS = 2e8;

  /** Beyond these arithmetic steps, an answer would keep the user waiting for minutes. */
  private static final double MOST_STEPS = 3e10;

  private ExactEngine() {}

  /**
   * Solves a case.
   *
   * @throws UnsolvedException if that would take more than the engine's budget
   */
  public static Solution solve(Case subject) {
    Timeline timeline = subject.timeline();
    if (timeline != null) {
      return guarded(() -> OverTime.solve(subject, timeline, new Effort()));
    }
    if (subject.circuit().isFolded()) {
      return new Solution(ofRepeats(subject, subject.circuit()), "copies of one block");
    }
    return attempt(
        subject,
        (modules, conditioning) ->
            new Solution(
                conditioning.works(),
                subject.groups().isEmpty()
                    ? modules.method()
                    : "conditioning, " + modules.method()));
  }

  /**
   * Proven bounds for a case that {@link #solve} gives up on. There are none if the order of events
   * matters, or if its dependence cannot be written as logic.
   */
  public static Optional<Enclosure> enclose(Case subject) {
    if (subject.timeline() != null || subject.circuit().isFolded()) {
      return Optional.empty();
    }
    try {
      return guarded(
          () -> {
            DependentCircuit logic = DependentCircuit.of(subject).asLogic().simplified();
            return logic.groups().isEmpty() ? Enclosure.of(logic.circuit()) : Optional.empty();
          });
    } catch (UnsolvedException tooLarge) {
      return Optional.empty();
    }
  }

  /** Solves the one copy under each repeat, inner ones first, and puts a leaf in its place. */
  private static Probability ofRepeats(Case subject, Circuit folded) {
    Circuit circuit = folded;
    for (int id = 0; id < folded.size(); id++) {
      circuit =
          folded.node(id) instanceof Node.Repeat
              ? circuit.with(id, new Node.Leaf(Probability.ONE))
              : circuit;
    }
    for (int id = 0; id < folded.size(); id++) {
      if (folded.node(id) instanceof Node.Repeat repeat) {
        Probability each = solve(subject.on(circuit.rootedAt(repeat.inputs()[0]))).works();
        Probability all =
            CountLaw.binomial(repeat.copies(), each).between(repeat.fewest(), repeat.most());
        circuit = circuit.with(id, new Node.Leaf(all));
      }
    }
    return solve(subject.on(circuit)).works();
  }

  /** Tries plain conditioning, then diagrams for the groups, and then patient conditioning. */
  public static <T> T attempt(Case subject, BiFunction<Modules, Conditioning, T> question) {
    return guarded(
        () -> {
          DependentCircuit given = DependentCircuit.of(subject);
          DependentCircuit problem = given.pivoted().simplified();
          Modules modules = new Modules(problem.circuit());
          try {
            return question.apply(
                modules, new Conditioning(modules, problem.groups(), QUICK_STEPS));
          } catch (UnsolvedException tooManyConditions) {
            try {
              DependentCircuit logic = given.asLogic().simplified();
              Modules larger = new Modules(logic.circuit());
              return question.apply(larger, new Conditioning(larger, logic.groups(), MOST_STEPS));
            } catch (UnsolvedException tooLargeDiagram) {
              return question.apply(
                  modules, new Conditioning(modules, problem.groups(), MOST_STEPS));
            }
          }
        });
  }

  /** Runs on a deep stack, and takes a full heap as one more way to be over budget. */
  public static <T> T guarded(Supplier<T> work) {
    try {
      return DeepStack.call(work);
    } catch (OutOfMemoryError e) {
      throw new UnsolvedException("it needs more memory than Java was given; set JAVA_OPTS=-Xmx2g");
    }
  }
}
