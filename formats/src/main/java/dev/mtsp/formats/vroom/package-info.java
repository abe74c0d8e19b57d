/** What a VROOM request says, the problem that it stands for, and its routes in VROOM's figures. */
@NullMarked
package dev.mtsp.formats.vroom;

import org.jspecify.annotations.NullMarked;
