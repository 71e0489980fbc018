package dev.kofn.study.estimate;

import dev.kofn.simulate.Streams;
import dev.kofn.simulate.history.Histories;
import dev.kofn.simulate.rare.RareSampler;
import dev.kofn.simulate.rare.Replicator;
import dev.kofn.simulate.rare.Unsuited;
import dev.kofn.simulate.rare.history.RareHistories;
import dev.kofn.structure.Case;
import dev.kofn.structure.Question;
import dev.kofn.structure.Timeline;

/** Plans the rare-event method that suits a case. The same streams give the same plan anywhere. */
final class RarePlans {
  private RarePlans() {}

  /**
   * The plan for a case that {@link SimulatedCase} gave.
   *
   * @param mostCost the rough nanoseconds that a replicate of one static branch may take
   * @throws Unsuited if no method takes it
   */
  static Replicator of(Case subject, Streams streams, int threads, double mostCost) {
    Timeline timeline = subject.timeline();
    if (timeline == null) {
      return RareSampler.plan(subject, streams, threads, mostCost);
    }
    // The long run is judged after the warm-up of a direct trial.
    double end =
        timeline.question() == Question.WORKS_IN_LONG_RUN
            ? new Histories(subject.layout(), timeline).end()
            : timeline.end();
    return RareHistories.plan(subject.layout(), timeline, end, streams);
  }
}
