package dev.kofn.simulate.rare;

/** The rare-event method cannot be trusted with a case, or would take too long. */
public final class Unsuited extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Names what the method does not take. */
  public Unsuited(String what) {
    super(what);
  }
}
