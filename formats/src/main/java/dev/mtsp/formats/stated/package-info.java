/** A plan as a file states it, and the check of the times that it states. Not public API. */
@NullMarked
package dev.mtsp.formats.stated;

import org.jspecify.annotations.NullMarked;
