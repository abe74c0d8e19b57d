/**
 * The search for problems with a fleet's rules: start at {@link
 * dev.mtsp.core.auto.fleet.FleetSearch}.
 */
@NullMarked
package dev.mtsp.core.auto.fleet;

import org.jspecify.annotations.NullMarked;
