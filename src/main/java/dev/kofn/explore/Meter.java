package dev.kofn.explore;

import dev.kofn.result.Progress;
import org.jspecify.annotations.Nullable;

/** How far the simulation has come, to be asked from another thread. */
final class Meter implements Progress {
  private String doing = "Reading the scenario";
  private String stage = "";
  private long trials;
  private long done;

  /**
   * What is being done.
   *
   * @param share how much of it is done; null if that is not known
   */
  record State(String doing, @Nullable Double share) {}

  /** Work of unknown length begins. */
  synchronized void stage(String words) {
    stage = words;
    doing = words;
    trials = 0;
  }

  @Override
  public synchronized void begin(String label, long planned) {
    doing = stage + ": " + label;
    trials = planned;
    done = 0;
  }

  @Override
  public synchronized void advance(long more) {
    done += more;
  }

  synchronized State state() {
    return new State(doing, done >= trials ? null : (double) done / (double) trials);
  }
}
