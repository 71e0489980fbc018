package dev.kofn.model;

/**
 * Where something was written, for error messages.
 *
 * @param file the file as the user named it, or empty
 * @param line the line, counted from 1, or 0 for the whole file
 */
public record Location(String file, int line) {
  /** The location of whatever was built in code or given on the command line. */
  public static final Location NONE = new Location("", 0);

  /** An exception that reports the cause at this location. */
  public InputException error(String cause) {
    return new InputException(this, cause);
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
