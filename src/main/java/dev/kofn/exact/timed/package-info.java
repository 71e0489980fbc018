/** Takes a system over time apart into independent pieces, and puts their answers together. */
@NullMarked
package dev.kofn.exact.timed;

import org.jspecify.annotations.NullMarked;
