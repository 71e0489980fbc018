package dev.kofn.compare;

import dev.kofn.result.Engine;
import dev.kofn.result.IntervalMethod;
import dev.kofn.result.Working;
import dev.kofn.simulate.BlockRunner;
import dev.kofn.simulate.Experiment;
import dev.kofn.simulate.Simulator;
import dev.kofn.simulate.Streams;
import dev.kofn.simulate.Tally;
import dev.kofn.structure.Case;
import dev.kofn.structure.Node;
import dev.kofn.support.Decimals;

/** Sizes a simulation and runs it. */
record Trials(Settings settings) {
  private static final int PILOT_FAILURES = 1000;

  Experiment experiment(Case subject, boolean histogram) {
    return settings.options().engine() == Engine.PLAIN
        ? Simulator.plain(subject, histogram)
        : Simulator.sliced(subject, histogram);
  }

  /** Simulates a case. A detailed run keeps its convergence and, if wanted, its histogram. */
  Evidence evidence(Case subject, Findings findings, boolean detailed) {
    boolean counts = subject.circuit().node(subject.circuit().root()) instanceof Node.Count;
    boolean histogram =
        detailed
            && counts
            && (findings.masses != null
                || settings.options().show().contains(Working.DISTRIBUTION));
    return DirectEvidence.of(run(experiment(subject, histogram), findings), settings, detailed);
  }

  /** Runs as many trials as the options ask for, or as their precision needs. */
  Tally run(Experiment experiment, Findings findings) {
    Streams streams = settings.streams(findings);
    Double precision = settings.options().precision();
    long trials = settings.options().trials();
    if (precision != null) {
      double needed = needed(precision, pilot(experiment, streams));
      if (needed > (double) trials) {
        findings.notes.add(
            "The cap of "
                + Decimals.grouped(trials)
                + " trials was reached, so the interval may be wider than the precision asked"
                + " for.");
      }
      trials = Math.min(trials, (long) Math.ceil(needed));
    }
    settings.progress().begin(findings.scenario + ", " + findings.caseName, trials);
    return settings.runner().run(experiment, streams, 0, trials);
  }

  /** The pilot has streams of its own and is discarded, so the run's size is fixed beforehand. */
  private Tally pilot(Experiment experiment, Streams streams) {
    long most = Math.max(1, settings.options().trials() / 10);
    settings.progress().begin("pilot", most);
    Tally pilot = Tally.empty();
    while (pilot.failures() < PILOT_FAILURES
        && pilot.trials() < most
        && !settings.progress().stopRequested()) {
      long end = Math.min(most, Math.max(BlockRunner.BLOCK_TRIALS, 2 * pilot.trials()));
      pilot =
          pilot.plus(
              settings.runner().run(experiment, streams.branch("pilot"), pilot.trials(), end));
    }
    return pilot;
  }

  /** Plans for the least failure probability that the pilot leaves likely. */
  private double needed(double precision, Tally pilot) {
    double failure =
        pilot.trials() == 0
            ? 0
            : Intervals.of(IntervalMethod.CLOPPER_PEARSON, pilot.failures(), pilot.trials(), 0.99)
                .low();
    double z = Intervals.z(settings.confidence());
    // The second term pays for the extra width of an exact interval.
    return (z * z * (1 - failure) / precision + z * z) / (precision * failure);
  }
}
