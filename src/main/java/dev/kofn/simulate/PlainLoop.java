package dev.kofn.simulate;

import dev.kofn.structure.Circuit;
import dev.kofn.structure.Node;
import dev.kofn.support.Stop;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** The definition of a trial: draw each part, then work out each block. One trial at a time. */
public final class PlainLoop implements Experiment.Sampler {
  private final Circuit circuit;
  private final Logic logic;
  private final int[] groups;
  private final @Nullable DoubleUnaryOperator[] exceeds;
  private final double[] severities;
  private final List<EventCircuit.Subset> subsets;
  private final boolean[] inSubset;
  private final boolean[] works;
  private final long[] histogram;
  private final Stop.Meter meter = new Stop.Meter();

  public PlainLoop(EventCircuit eventCircuit, boolean histogram) {
    this.circuit = eventCircuit.circuit();
    this.logic = new Logic(circuit);
    this.groups = new int[circuit.size()];
    this.exceeds = new DoubleUnaryOperator[circuit.size()];
    eventCircuit
        .exposed()
        .forEach(
            (leaf, member) -> {
              groups[leaf] = member.group();
              exceeds[leaf] = member.exposure().exceeds();
            });
    this.severities =
        new double
            [eventCircuit.exposed().isEmpty() ? 0 : Arrays.stream(groups).max().orElseThrow() + 1];
    this.subsets = eventCircuit.subsets();
    this.inSubset = new boolean[circuit.size()];
    subsets.forEach(
        subset -> Arrays.stream(subset.leaves()).forEach(leaf -> inSubset[leaf] = true));
    this.works = new boolean[circuit.size()];
    this.histogram = new long[histogram ? circuit.node(circuit.root()).inputs().length + 1 : 0];
  }

  /** Plays one trial, and returns whether the system works. */
  public boolean trial(UniformRandomProvider random) {
    meter.add(works.length);
    for (int group = 0; group < severities.length; group++) {
      severities[group] = random.nextDouble();
    }
    for (EventCircuit.Subset subset : subsets) {
      choose(subset, random);
    }
    for (int id = 0; id < works.length; id++) {
      if (!inSubset[id]) {
        works[id] =
            circuit.node(id) instanceof Node.Leaf leaf
                ? !fails(id, leaf, random.nextDouble())
                : logic.gateWorks(id, works);
      }
    }
    return works[circuit.root()];
  }

  /** Selection sampling: Knuth, The Art of Computer Programming, section 3.4.2, Algorithm S. */
  private void choose(EventCircuit.Subset subset, UniformRandomProvider random) {
    int toFail = subset.sizes().draw(random);
    int left = subset.leaves().length;
    for (int leaf : subset.leaves()) {
      works[leaf] = random.nextInt(left--) >= toFail;
      toFail -= works[leaf] ? 0 : 1;
    }
  }

  /** Whether a node worked in the last trial. */
  public boolean works(int id) {
    return works[id];
  }

  private boolean fails(int id, Node.Leaf leaf, double ownDraw) {
    DoubleUnaryOperator shared = exceeds[id];
    return shared == null
        ? ownDraw < leaf.works().complement()
        : severities[groups[id]] < shared.applyAsDouble(ownDraw);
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
