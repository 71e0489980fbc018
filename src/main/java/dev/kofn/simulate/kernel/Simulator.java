package dev.kofn.simulate.kernel;

import dev.kofn.simulate.EventCircuit;
import dev.kofn.simulate.Experiment;
import dev.kofn.simulate.PlainLoop;
import dev.kofn.structure.Case;

/** Makes experiments of cases. */
public final class Simulator {
  private Simulator() {}

  /**
   * The bit-sliced kernel.
   *
   * @param histogram whether to record how many inputs of the root work, which must be a count
   */
  public static Experiment sliced(Case subject, boolean histogram) {
    return new SlicedKernel(EventCircuit.of(subject), histogram);
  }

  /** The obvious loop, which the kernel is tested against. */
  public static Experiment plain(Case subject, boolean histogram) {
    EventCircuit eventCircuit = EventCircuit.of(subject);
    return () -> new PlainLoop(eventCircuit, histogram);
  }
}
