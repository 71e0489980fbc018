/** The exact engine and its workings. It draws no random number. Internal. */
@NullMarked
package dev.kofn.exact;

import org.jspecify.annotations.NullMarked;
