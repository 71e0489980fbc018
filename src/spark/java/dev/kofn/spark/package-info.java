/** Runs blocks of trials on Apache Spark. Built only in the Maven profile spark. Internal. */
@NullMarked
package dev.kofn.spark;

import org.jspecify.annotations.NullMarked;
