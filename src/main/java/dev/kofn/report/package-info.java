/** Results as text, JSON, CSV and files. Internal. */
@NullMarked
package dev.kofn.report;

import org.jspecify.annotations.NullMarked;
