/** Routes to start a search from. */
@NullMarked
package dev.mtsp.core.auto.mtsp.construction;

import org.jspecify.annotations.NullMarked;
