/** A scenario with its copies written out, as both engines take it. Internal. */
@NullMarked
package dev.kofn.structure;

import org.jspecify.annotations.NullMarked;
