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
  private final boolean tested;

  ChainCourse(Subsystem system, int[] outputs, Effort effort) {
    Timetable timetable = new Timetable(system.tests(), system.timeline().end());
    this.chain = new MarkovChain(system, outputs, timetable, effort);
    this.evolution = new Evolution(chain, timetable, effort);
    this.tested = !system.tests().isEmpty();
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
    double[] weights = outcomesAt(moment);
    return Probability.ofOdds(Arrays.stream(weights, 1, weights.length).sum(), weights[0]);
  }

  @Override
  public double meanLife(TimeIntegral integral) {
    return tested ? integral.toInfinity(this) : chain.meanTimeToFailure();
  }
}
