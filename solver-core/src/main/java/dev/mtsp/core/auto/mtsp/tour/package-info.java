/** Single tours: greedy construction and Lin-Kernighan. */
@NullMarked
package dev.mtsp.core.auto.mtsp.tour;

import org.jspecify.annotations.NullMarked;
