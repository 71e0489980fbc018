/** Entries of contrasts that kofn writes by itself. They name models, and so they live here. */
@NullMarked
package dev.kofn.dependence.entries;

import org.jspecify.annotations.NullMarked;
