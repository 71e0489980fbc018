package dev.kofn.study.estimate;

import dev.kofn.dependence.DependenceModel;
import dev.kofn.model.InputException;
import dev.kofn.model.Probability;
import dev.kofn.simulate.SampledStates;
import dev.kofn.structure.Case;
import dev.kofn.structure.Cases;
import dev.kofn.structure.Layout;
import java.util.Arrays;
import java.util.List;

/** Gives the simulator a case in which no probability comes from the exact engine's formulas. */
public final class SimulatedCase {
  /** The two routes to a part's probability agree to better than this, in its smaller tail. */
  private static final double ROUNDING = 1e-10;

  private SimulatedCase() {}

  /** The same case, with its leaves and its models' mechanisms derived from the samplers. */
  public static Case of(Case subject, List<DependenceModel> models) {
    Layout stated = subject.layout();
    // Histories draw the lives themselves.
    if (subject.timeline() != null
        || stated.scenario().parts().values().stream()
            .allMatch(part -> part.behaviour().life().isEmpty())) {
      return subject;
    }
    Layout sampled = stated.with(new SampledStates());
    try {
      return new Cases(models).named(sampled, subject.name());
    } catch (InputException refused) {
      // A model at the very edge of its range may refuse what differs only in the last digits.
      if (Arrays.stream(stated.leaves())
          .allMatch(leaf -> close(stated.circuit().works(leaf), sampled.circuit().works(leaf)))) {
        return subject;
      }
      throw refused;
    }
  }

  private static boolean close(Probability a, Probability b) {
    return Math.abs(a.minus(b)) <= ROUNDING * a.smaller() + Double.MIN_NORMAL;
  }
}
