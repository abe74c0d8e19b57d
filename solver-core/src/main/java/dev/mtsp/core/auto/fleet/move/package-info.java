/** The changes that the fleet search tries. */
@NullMarked
package dev.mtsp.core.auto.fleet.move;

import org.jspecify.annotations.NullMarked;
