/** What the exact engine can show of its working. */
@NullMarked
package dev.kofn.exact.workings;

import org.jspecify.annotations.NullMarked;
