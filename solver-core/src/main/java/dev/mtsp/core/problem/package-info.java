/** What is to be solved: locations, costs, vehicles and their rules. */
@NullMarked
package dev.mtsp.core.problem;

import org.jspecify.annotations.NullMarked;
