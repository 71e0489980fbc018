/** Reads files into the model, with errors that name the file and line. Internal. */
@NullMarked
package dev.kofn.read;

import org.jspecify.annotations.NullMarked;
