/**
 * Reads the cells of an xlsx workbook (ECMA-376) as a spreadsheet shows them, with what is hidden
 * or was never calculated. Internal.
 */
@NullMarked
package dev.kofn.read.xlsx;

import org.jspecify.annotations.NullMarked;
