package dev.kofn.read.mef;

/**
 * A gate, event or parameter.
 *
 * @param name its own name if it is public, and else its full path
 * @param kind the tag by which a reference names it
 * @param container the path of the tree or component that holds it, or empty
 * @param element its definition; for a member of a common-cause group, the group's
 */
record Definition(String name, String kind, String container, Element element) {
  boolean isInGroup() {
    return element.tag().equals("define-CCF-group");
  }
}
