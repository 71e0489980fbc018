package dev.kofn.exact.groups;

import dev.kofn.dependence.JointLaw;

/** A group of leaves with its joint law. */
record GroupLaw(int[] members, JointLaw law) {}
