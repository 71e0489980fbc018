package dev.kofn.simulate.kernel;

/** Where a program gets the state of each leaf from. */
public interface Leaves {
  /**
   * Whether a node is a leaf that is drawn on its own, so that the compiler may draw it instead.
   */
  boolean isIndependentLeaf(int id);

  /** Whether a node is an independent leaf that stands for no part, so that nobody asks for it. */
  default boolean isHiddenEvent(int id) {
    return false;
  }

  /** The register of the lanes in which the leaf fails. */
  int failed(int leaf);
}
