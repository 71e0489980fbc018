package dev.kofn.exact.timed;

import dev.kofn.exact.budget.Effort;
import dev.kofn.exact.markov.Evolution;
import dev.kofn.exact.markov.MarkovChain;
import dev.kofn.exact.markov.Moment;
import dev.kofn.exact.markov.Subsystem;
import dev.kofn.exact.markov.Timetable;
import dev.kofn.model.Probability;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A subsystem that is followed as one Markov chain. */
final class ChainCourse implements Course {
  private final MarkovChain chain;
  private final Evolution evolution;
  private final Timetable timetable;
  private final Effort effort;

  ChainCourse(Subsystem system, int[] outputs, Effort effort) {
    this.timetable = new Timetable(system.tests(), system.timeline().end());
    this.chain = new MarkovChain(system, outputs, timetable, effort);
    this.evolution = new Evolution(chain, timetable, effort);
    this.effort = effort;
  }

  /** The sets of outputs that can work together, the empty one first. */
  List<BitSet> outcomes() {
    return chain.outcomes();
  }

  double[] outcomesAt(Moment moment) {
    return evolution.outcomesAt(moment);
  }

  /** That any output works. */
  @Override
  public Probability at(Moment moment) {
    return anyWorks(outcomesAt(moment));
  }

  private static Probability anyWorks(double[] weights) {
    return Probability.ofOdds(Arrays.stream(weights, 1, weights.length).sum(), weights[0]);
  }

  @Override
  public double meanLife(TimeIntegral integral) {
    if (timetable.cycle() == 0) {
      return chain.meanTimeToFailure();
    }
    double[] begun = evolution.cyclesBegun().orElse(null);
    if (begun == null) {
      return Double.POSITIVE_INFINITY;
    }
    // The time up is linear in the weights, so one cycle from their sum stands for all cycles.
    double cycles = Arrays.stream(begun).sum();
    Evolution typical = new Evolution(chain, timetable, effort);
    typical.beginCycleWith(begun);
    TimeIntegral pieces = new TimeIntegral(timetable, List.of());
    return pieces.overLead(this)
        + (cycles == 0
            ? 0
            : cycles * pieces.overCycle(moment -> anyWorks(typical.outcomesAt(moment))));
  }
}
