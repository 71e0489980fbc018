/** The probability of failure over every joint law that keeps the parts' own figures. */
@NullMarked
package dev.kofn.stress.bounds;

import org.jspecify.annotations.NullMarked;
