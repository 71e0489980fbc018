package dev.kofn.study;

import dev.kofn.result.Progress;
import dev.kofn.support.Stop;

/** The user stopped the run before a simulation had anything valid to show. */
final class Stopped extends Stop.Requested {
  private static final long serialVersionUID = 1;

  static void ifRequested(Progress progress) {
    if (progress.stopRequested()) {
      throw new Stopped();
    }
  }

  /** Does the work on a case, or notes that the run was stopped first. */
  static void orElse(Progress progress, Findings findings, Runnable work) {
    try {
      Stop.onRequest(
          progress::stopRequested,
          () -> {
            work.run();
            return findings;
          });
    } catch (Stop.Requested stopped) {
      findings.partial = true;
      findings.note("The run was stopped before this case was done.");
    }
  }
}
