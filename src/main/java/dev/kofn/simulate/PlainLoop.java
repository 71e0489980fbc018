package dev.kofn.simulate;

import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** The definition of a trial: draw each part, then work out each block. One trial at a time. */
final class PlainLoop implements Experiment.Sampler {
  private final Circuit circuit;
  private final boolean[] works;
  private final long[] histogram;

  PlainLoop(Rig rig, boolean histogram) {
    this.circuit = rig.circuit();
    this.works = new boolean[circuit.size()];
    this.histogram = new long[histogram ? circuit.node(circuit.root()).inputs().length + 1 : 0];
  }

  /** Plays one trial, and returns whether the system works. */
  boolean trial(UniformRandomProvider random) {
    for (int id = 0; id < works.length; id++) {
      Node node = circuit.node(id);
      if (node instanceof Node.Leaf leaf) {
        works[id] = random.nextDouble() >= leaf.works().complement();
      } else if (node instanceof Node.Count gate) {
        works[id] = gate.worksWith(workingInputs(gate));
      }
    }
    return works[circuit.root()];
  }

  private int workingInputs(Node node) {
    int working = 0;
    for (int input : node.inputs()) {
      working += works[input] ? 1 : 0;
    }
    return working;
  }

  @Override
  public void sample(UniformRandomProvider random, int trials, long[] failed) {
    Arrays.fill(failed, 0);
    for (int trial = 0; trial < trials; trial++) {
      if (!trial(random)) {
        failed[trial / Long.SIZE] |= 1L << trial;
      }
      if (histogram.length > 0) {
        histogram[workingInputs(circuit.node(circuit.root()))]++;
      }
    }
  }

  @Override
  public long[] histogram() {
    return histogram;
  }
}
