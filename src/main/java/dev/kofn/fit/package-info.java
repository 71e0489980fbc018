/** Tests observed missions for independence, and fits the models to them. Internal. */
@NullMarked
package dev.kofn.fit;

import org.jspecify.annotations.NullMarked;
