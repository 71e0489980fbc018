/** Intervals and tests, with no knowledge of scenarios. */
@NullMarked
package dev.kofn.stats;

import org.jspecify.annotations.NullMarked;
