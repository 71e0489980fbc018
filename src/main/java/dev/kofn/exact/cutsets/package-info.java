/** Minimal cut sets, counted and ranked without being listed. */
@NullMarked
package dev.kofn.exact.cutsets;

import org.jspecify.annotations.NullMarked;
