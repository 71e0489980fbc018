/** How people save files and type numbers. */
@NullMarked
package dev.kofn.read.text;

import org.jspecify.annotations.NullMarked;
