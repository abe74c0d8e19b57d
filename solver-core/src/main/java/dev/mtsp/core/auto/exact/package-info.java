/** What the two exact searches for tiny problems share. */
@NullMarked
package dev.mtsp.core.auto.exact;

import org.jspecify.annotations.NullMarked;
