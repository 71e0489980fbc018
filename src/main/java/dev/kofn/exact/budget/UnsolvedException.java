package dev.kofn.exact.budget;

/** The exact engine gives no answer. The message says why, as the end of a sentence. */
public final class UnsolvedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UnsolvedException(String reason) {
    super(reason);
  }
}
