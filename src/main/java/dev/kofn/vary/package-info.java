/** Sweeps and design questions: a scenario as a function of one quantity. */
@NullMarked
package dev.kofn.vary;

import org.jspecify.annotations.NullMarked;
