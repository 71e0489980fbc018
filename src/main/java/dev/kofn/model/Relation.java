package dev.kofn.model;

import java.util.Locale;

/**
 * How the number of working members decides whether a block works.
 *
 * @since 0.1.0
 */
public enum Relation {
  /** k or more members work. */
  AT_LEAST,
  /** More than k members work. */
  MORE_THAN,
  /** Exactly k members work. */
  EXACTLY,
  /** k or fewer members work. */
  AT_MOST,
  /** Fewer than k members work. */
  FEWER_THAN,
  /** Fewer than k members have failed. */
  FAILS_WHEN,
  /** Every member works; k plays no part. */
  ALL_OF,
  /** Some member works; k plays no part. */
  ANY_OF;

  /** Whether the relation takes a number k. */
  public boolean hasThreshold() {
    return this != ALL_OF && this != ANY_OF;
  }

  /** The fewest working members, of n, with which the block works. */
  public int fewestWorking(int k, int n) {
    return switch (this) {
      case AT_LEAST, EXACTLY -> k;
      case MORE_THAN -> k + 1;
      case AT_MOST, FEWER_THAN -> 0;
      case FAILS_WHEN -> n - k + 1;
      case ALL_OF -> n;
      case ANY_OF -> 1;
    };
  }

  /** The most working members, of n, with which the block works. */
  public int mostWorking(int k, int n) {
    return switch (this) {
      case EXACTLY, AT_MOST -> k;
      case FEWER_THAN -> k - 1;
      default -> n;
    };
  }

  /** The key in a scenario file, such as {@code at_least}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
