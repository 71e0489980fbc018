/** The bit-sliced kernel, in which one bit is one trial. */
@NullMarked
package dev.kofn.simulate.kernel;

import org.jspecify.annotations.NullMarked;
