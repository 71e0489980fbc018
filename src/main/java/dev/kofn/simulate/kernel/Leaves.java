package dev.kofn.simulate.kernel;

/** Where a program gets the state of each leaf from. */
public interface Leaves {
  /**
   * Whether a node is a leaf that is drawn on its own, so that the compiler may draw it instead.
   */
  boolean isIndependentLeaf(int id);

  /** The register of the lanes in which the leaf fails. */
  int failed(int leaf);
}
