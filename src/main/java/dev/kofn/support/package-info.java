/** Small helpers that every layer uses. Internal. */
@NullMarked
package dev.kofn.support;

import org.jspecify.annotations.NullMarked;
