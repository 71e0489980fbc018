/** The command line. It only wires the other packages together. Internal. */
@NullMarked
package dev.kofn.cli;

import org.jspecify.annotations.NullMarked;
