/** Annealed splitting, for failures too rare to see in direct trials. */
@NullMarked
package dev.kofn.simulate.rare;

import org.jspecify.annotations.NullMarked;
