package dev.mtsp.core.papers;

/** The two figures of a plan, without the plan. */
public record PlanCost(double longest, double total) implements Costed {}
