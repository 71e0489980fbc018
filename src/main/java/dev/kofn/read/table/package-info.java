/** Reads tables of parts and of observed missions, from text or from workbooks. Internal. */
@NullMarked
package dev.kofn.read.table;

import org.jspecify.annotations.NullMarked;
