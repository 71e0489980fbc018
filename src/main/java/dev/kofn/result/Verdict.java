package dev.kofn.result;

/**
 * How a simulation stands to the exact value.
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
  /** There is no exact value. */
  UNCHECKED;

  @Override
  public String toString() {
    return Words.of(this);
  }
}
