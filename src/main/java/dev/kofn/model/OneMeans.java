package dev.kofn.model;

/**
 * What 1, true and yes stand for in a table of missions.
 *
 * @since 0.1.0
 */
public enum OneMeans {
  /** The part worked. */
  WORKING,
  /** The part failed. */
  FAILED
}
