/** Dependent leaves, solved by conditioning on what their group has in common. */
@NullMarked
package dev.kofn.exact.groups;

import org.jspecify.annotations.NullMarked;
