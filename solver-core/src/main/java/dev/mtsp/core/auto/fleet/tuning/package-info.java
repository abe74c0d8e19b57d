/**
 * The tuning of the search for fleets: start at {@link
 * dev.mtsp.core.auto.fleet.tuning.FleetTuning}.
 */
@NullMarked
package dev.mtsp.core.auto.fleet.tuning;

import org.jspecify.annotations.NullMarked;
