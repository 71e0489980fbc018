package dev.kofn.structure;

import dev.kofn.dependence.JointLaw;
import dev.kofn.dependence.Mechanism;

/**
 * A group of leaves that fail together. The simulator reads only the mechanism, and the exact
 * engine only the law.
 */
public record DependentGroup(
    int[] members, Mechanism mechanism, JointLaw law, boolean keepsMarginals) {}
