/** Runs each case on both engines, and judges what they find. */
@NullMarked
package dev.kofn.study;

import org.jspecify.annotations.NullMarked;
