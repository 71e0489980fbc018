/** Continuous-time Markov chains, for cases in which the order of events matters. */
@NullMarked
package dev.kofn.exact.markov;

import org.jspecify.annotations.NullMarked;
