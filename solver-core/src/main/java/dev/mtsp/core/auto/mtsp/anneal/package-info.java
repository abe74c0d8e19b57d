/** Ruin and recreate under simulated annealing. */
@NullMarked
package dev.mtsp.core.auto.mtsp.anneal;

import org.jspecify.annotations.NullMarked;
