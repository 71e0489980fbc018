/** The entry point for Java users: see {@link dev.kofn.Kofn}. Public API. */
@NullMarked
package dev.kofn;

import org.jspecify.annotations.NullMarked;
