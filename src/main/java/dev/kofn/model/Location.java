package dev.kofn.model;

import java.util.function.Supplier;

/**
 * Where something was written, for error messages.
 *
 * @param file the file as the user named it, or empty
 * @param line the line, counted from 1, or 0 for the whole file
 * @since 0.1.0
 */
public record Location(String file, int line) {
  /** The location of whatever was built in code or given on the command line. */
  public static final Location NONE = new Location("", 0);

  /** An exception that reports the cause at this location. */
  public InputException error(String cause) {
    return new InputException(this, cause);
  }

  /** Does the work, and reports here any refusal that has no location of its own. */
  public <T> T attempt(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw e.location().file().isEmpty() ? error(e.reason()) : e;
    }
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
