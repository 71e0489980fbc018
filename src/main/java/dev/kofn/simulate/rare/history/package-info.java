/** Rare failures of systems in which the order of events matters. */
@NullMarked
package dev.kofn.simulate.rare.history;

import org.jspecify.annotations.NullMarked;
