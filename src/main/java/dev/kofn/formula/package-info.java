/** Formulas of time, with the operators of Open-PSA. Internal. */
@NullMarked
package dev.kofn.formula;

import org.jspecify.annotations.NullMarked;
