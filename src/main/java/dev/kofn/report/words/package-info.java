/** Numbers and sentences, as the terminal, the charts and the page all say them. Internal. */
@NullMarked
package dev.kofn.report.words;

import org.jspecify.annotations.NullMarked;
