package dev.kofn.result;

/**
 * How a simulation stands to the exact value or, failing that, to proven bounds.
 *
 * @since 0.1.0
 */
public enum Verdict {
  /** The two are consistent. */
  AGREES,
  /** They are further apart than chance explains. */
  DISAGREES,
  /** The simulation saw too little to tell. */
  INCONCLUSIVE,
  /** There is no exact value, and there are no bounds close enough to confirm the simulation. */
  UNCHECKED;

  @Override
  public String toString() {
    return Words.of(this);
  }
}
