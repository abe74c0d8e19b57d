/** Travel costs from positions, and the cost of leaving a stop out. Not public API. */
@NullMarked
package dev.mtsp.core.cost;

import org.jspecify.annotations.NullMarked;
