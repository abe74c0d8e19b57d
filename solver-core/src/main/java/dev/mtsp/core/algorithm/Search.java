package dev.mtsp.core.algorithm;

import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.Problem;
import java.util.List;

/**
 * What one thread of an algorithm works with.
 *
 * @param problem what to solve
 * @param objective what to solve it for
 * @param parameters the user's settings of the algorithm
 * @param seed the only source of randomness; each thread has its own
 * @param budget when to stop
 * @param incumbent where to offer plans, and to find those of others
 * @param team the other threads
 * @param draft routes to start from, as stop ids for each vehicle; they may miss stops, name
 *     unknown ones and break limits. Empty if there are none
 */
public record Search(
    Problem problem,
    Objective objective,
    Parameters parameters,
    long seed,
    Budget budget,
    Incumbent incumbent,
    Team team,
    List<List<String>> draft) {}
