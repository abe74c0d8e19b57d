/** A population that evolves by edge assembly crossover. */
@NullMarked
package dev.mtsp.core.auto.mtsp.edgeassembly;

import org.jspecify.annotations.NullMarked;
