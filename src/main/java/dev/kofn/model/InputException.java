package dev.kofn.model;

/**
 * Input that kofn refuses. The message gives the file, the line and the cause.
 *
 * @since 0.1.0
 */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final transient Location location;
  private final String reason;

  /** Refuses input that came from no file. */
  public InputException(String reason) {
    this(Location.NONE, reason);
  }

  InputException(Location location, String reason) {
    super(location.file().isEmpty() ? reason : location + ": " + reason);
    this.location = location;
    this.reason = reason;
  }

  /** Where the input was written. */
  public Location location() {
    return location;
  }

  /** The cause, without the location. */
  public String reason() {
    return reason;
  }
}
