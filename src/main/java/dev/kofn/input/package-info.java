/** Chooses the reader for each file that the user names. Internal. */
@NullMarked
package dev.kofn.input;

import org.jspecify.annotations.NullMarked;
