/**
 * The tuning of the search for problems without a fleet's rules: start at {@link
 * dev.mtsp.core.auto.mtsp.tuning.MtspTuning}.
 */
@NullMarked
package dev.mtsp.core.auto.mtsp.tuning;

import org.jspecify.annotations.NullMarked;
