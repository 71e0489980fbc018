/**
 * The explorer: a page on loopback whose sliders edit a scenario's text, and the work behind it.
 */
@NullMarked
package dev.kofn.explore;

import org.jspecify.annotations.NullMarked;
