/** The plug-in point for models of dependence between parts. Public API. */
@NullMarked
package dev.kofn.dependence;

import org.jspecify.annotations.NullMarked;
