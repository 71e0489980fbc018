/** Runs both engines and holds them against each other. Internal. */
@NullMarked
package dev.kofn.compare;

import org.jspecify.annotations.NullMarked;
