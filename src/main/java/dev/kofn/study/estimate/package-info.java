/** Sizes and runs a simulation: direct trials, here or on a cluster, or the rare-event method. */
@NullMarked
package dev.kofn.study.estimate;

import org.jspecify.annotations.NullMarked;
