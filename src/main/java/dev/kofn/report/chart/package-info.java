/** The charts. XChart plots the data, inside a frame that lays out the text. Internal. */
@NullMarked
package dev.kofn.report.chart;

import org.jspecify.annotations.NullMarked;
