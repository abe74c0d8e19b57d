/** A fleet's problem as numbered nodes and arrays. Nothing here changes, so threads share it. */
@NullMarked
package dev.mtsp.core.auto.fleet.data;

import org.jspecify.annotations.NullMarked;
