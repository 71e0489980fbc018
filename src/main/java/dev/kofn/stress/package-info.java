/** How much a figure leans on independence, from the scenario alone. */
@NullMarked
package dev.kofn.stress;

import org.jspecify.annotations.NullMarked;
