package dev.kofn.exact;

import dev.kofn.dependence.JointLaw;

/** A group of leaves with its joint law. */
record Linked(int[] members, JointLaw law) {}
