/** The probability of a circuit on independent leaves: modules and decision diagrams. */
@NullMarked
package dev.kofn.exact.logic;

import org.jspecify.annotations.NullMarked;
