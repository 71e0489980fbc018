/**
 * What kofn finds, as immutable records that mirror its JSON. Public API for reading: later
 * versions add components, so the records' constructors are not part of the promise.
 */
@NullMarked
package dev.kofn.result;

import org.jspecify.annotations.NullMarked;
