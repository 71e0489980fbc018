/** Reads fault trees in the Open-PSA Model Exchange Format. Internal. */
@NullMarked
package dev.kofn.read.mef;

import org.jspecify.annotations.NullMarked;
