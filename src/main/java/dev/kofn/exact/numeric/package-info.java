/** Quadrature, laws of counts, and arithmetic that keeps both tails. */
@NullMarked
package dev.kofn.exact.numeric;

import org.jspecify.annotations.NullMarked;
