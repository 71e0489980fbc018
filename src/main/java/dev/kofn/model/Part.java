package dev.kofn.model;

/**
 * A kind of component.
 *
 * @param name the name by which blocks use it
 * @param behaviour how it comes to fail
 * @param shared whether there is only ever one, even inside copies of a block
 * @param location where it was written
 * @since 0.1.0
 */
public record Part(String name, Behaviour behaviour, boolean shared, Location location) {
  /** A part that works with the given probability. */
  public static Part of(String name, Probability reliability) {
    return of(name, new Behaviour.Fixed(reliability, Measure.RELIABILITY));
  }

  /** A part that behaves as given. */
  public static Part of(String name, Behaviour behaviour) {
    return new Part(name, behaviour, false, Location.NONE);
  }

  /** The same part, of which there is only ever one. */
  public Part asShared() {
    return new Part(name, behaviour, true, location);
  }
}
