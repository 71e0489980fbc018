package dev.kofn.simulate;

import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** The definition of a trial: draw each part, then work out each block. One trial at a time. */
final class PlainLoop implements Experiment.Sampler {
  private final Circuit circuit;
  private final Logic logic;
  private final boolean[] works;
  private final long[] histogram;

  PlainLoop(Rig rig, boolean histogram) {
    this.circuit = rig.circuit();
    this.logic = new Logic(circuit);
    this.works = new boolean[circuit.size()];
    this.histogram = new long[histogram ? circuit.node(circuit.root()).inputs().length + 1 : 0];
  }

  /** Plays one trial, and returns whether the system works. */
  boolean trial(UniformRandomProvider random) {
    for (int id = 0; id < works.length; id++) {
      works[id] =
          circuit.node(id) instanceof Node.Leaf leaf
              ? random.nextDouble() >= leaf.works().complement()
              : logic.gateWorks(id, works);
    }
    return works[circuit.root()];
  }

  @Override
  public void sample(UniformRandomProvider random, int trials, long[] failed) {
    Arrays.fill(failed, 0);
    for (int trial = 0; trial < trials; trial++) {
      if (!trial(random)) {
        failed[trial / Long.SIZE] |= 1L << trial;
      }
      if (histogram.length > 0) {
        histogram[logic.workingInputs(circuit.root(), works)]++;
      }
    }
  }

  @Override
  public long[] histogram() {
    return histogram;
  }
}
