/** Writes scenarios in the formats of other tools. */
@NullMarked
package dev.kofn.export;

import org.jspecify.annotations.NullMarked;
