package dev.kofn.study.estimate;

import dev.kofn.result.Progress;
import dev.kofn.support.Stop;

/** The user stopped the run before a simulation had anything valid to show. */
final class Stopped extends Stop.Requested {
  private static final long serialVersionUID = 1;

  /** Throws if the listener asks for a stop. */
  static void ifRequested(Progress progress) {
    if (progress.stopRequested()) {
      throw new Stopped();
    }
  }
}
