/** What paces and steers either search: its clock, its random numbers and others' plans. */
@NullMarked
package dev.mtsp.core.auto.control;

import org.jspecify.annotations.NullMarked;
