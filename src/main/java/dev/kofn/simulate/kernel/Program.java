package dev.kofn.simulate.kernel;

import dev.kofn.model.Probability;
import dev.kofn.support.Stop;
import java.util.Collection;
import java.util.List;

/** A straight run of steps over buffers, which plays one batch of trials. */
public final class Program {
  /** 16,384 trials a batch keep the buffers of a small system in the first-level cache. */
  private static final int MOST_WORDS = 256;

  /** A system that needs many buffers gets shorter ones, so that a thread stays within 8 MB. */
  private static final int WORDS_PER_THREAD = 1 << 20;

  private final Step[] steps;
  private final int registers;
  private final int words;
  private final List<BernoulliLanes> draws;

  Program(List<Step> steps, int registers, int words, Collection<Probability> probabilities) {
    this.steps = steps.toArray(Step[]::new);
    this.registers = registers;
    this.words = words;
    this.draws =
        probabilities.stream().map(probability -> new BernoulliLanes(probability, words)).toList();
  }

  static int wordsFor(int registers) {
    return Integer.highestOneBit(Math.max(1, Math.min(MOST_WORDS, WORDS_PER_THREAD / registers)));
  }

  public int length() {
    return steps.length;
  }

  public int words() {
    return words;
  }

  public Workspace newWorkspace() {
    return new Workspace(registers, words, draws);
  }

  public void run(Workspace space) {
    for (int i = 0; i < steps.length; i++) {
      Stop.check(i);
      steps[i].run(space);
    }
  }

  /** One operation on whole buffers. */
  interface Step {
    void run(Workspace space);
  }
}
