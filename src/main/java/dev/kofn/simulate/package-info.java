/** The simulator. It draws every part of every trial, and knows no formula. Internal. */
@NullMarked
package dev.kofn.simulate;

import org.jspecify.annotations.NullMarked;
