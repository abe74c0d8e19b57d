/** What every part of one thread's search shares: its measure of routes and its best routes. */
@NullMarked
package dev.mtsp.core.auto.mtsp.state;

import org.jspecify.annotations.NullMarked;
