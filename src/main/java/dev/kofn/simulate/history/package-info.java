/** Simulates each trial's history event by event, where the order of events matters. Internal. */
@NullMarked
package dev.kofn.simulate.history;

import org.jspecify.annotations.NullMarked;
