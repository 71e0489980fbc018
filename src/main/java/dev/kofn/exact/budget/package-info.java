/** What the exact engine may spend, and how it gives up. */
@NullMarked
package dev.kofn.exact.budget;

import org.jspecify.annotations.NullMarked;
