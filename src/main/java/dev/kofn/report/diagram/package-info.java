/** Draws a system's outline as SVG: as blocks, as a network or as a fault tree. Internal. */
@NullMarked
package dev.kofn.report.diagram;

import org.jspecify.annotations.NullMarked;
