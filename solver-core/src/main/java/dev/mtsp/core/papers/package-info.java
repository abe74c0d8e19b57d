/** What the published algorithms share: costs, routes, moves and limits. Not public API. */
@NullMarked
package dev.mtsp.core.papers;

import org.jspecify.annotations.NullMarked;
