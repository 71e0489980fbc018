/** The built-in dependence models. Public only so that ServiceLoader finds them. Internal. */
@NullMarked
package dev.kofn.dependence.models;

import org.jspecify.annotations.NullMarked;
