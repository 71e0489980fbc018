/** Immutable scenarios: parts, blocks, probabilities and contrasts. Public API. */
@NullMarked
package dev.kofn.model;

import org.jspecify.annotations.NullMarked;
