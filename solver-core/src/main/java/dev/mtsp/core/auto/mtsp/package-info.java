/**
 * The search for problems without a fleet's rules: start at {@link
 * dev.mtsp.core.auto.mtsp.MtspSearch}.
 */
@NullMarked
package dev.mtsp.core.auto.mtsp;

import org.jspecify.annotations.NullMarked;
