package dev.mtsp.core.plan;

/**
 * All that an {@link Objective} compares plans by.
 *
 * @param priorityLeftOut the priorities of the unassigned stops and shipments, added up
 * @param stopsLeftOut the number of unassigned stops that have no penalty
 * @param penalty the penalties of what is unassigned, added up
 * @param longest the cost of the longest route
 * @param total the cost of all routes together, without the penalty
 */
public record PlanFigures(
    long priorityLeftOut, int stopsLeftOut, double penalty, double longest, double total) {}
