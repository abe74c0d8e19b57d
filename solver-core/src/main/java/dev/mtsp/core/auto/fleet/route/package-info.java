/** Routes under search, and what each rule makes of them. Every thread has its own. */
@NullMarked
package dev.mtsp.core.auto.fleet.route;

import org.jspecify.annotations.NullMarked;
