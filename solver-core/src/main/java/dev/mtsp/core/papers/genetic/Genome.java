package dev.mtsp.core.papers.genetic;

import static dev.mtsp.core.papers.MtspInstance.DEPOT;

import dev.mtsp.core.papers.MtspInstance;
import dev.mtsp.core.papers.PlanCost;

/**
 * A two-part chromosome, built or only described: an order of the stops, and each route's number of
 * them. A mutant is described by its parent and the change, so it is evaluated without being built.
 */
interface Genome {

  /** The stop at an index of the first part. */
  int gene(int index);

  /** The cost from the first gene to this one, along the first part and past no depot. */
  double costUpTo(int index);

  /** A route's number of stops: the second part. */
  int size(int route);

  /** This genome as arrays. */
  Chromosome build();

  /** The figures of the plan, in constant time for each route. */
  default PlanCost cost(MtspInstance instance) {
    double longest = 0;
    double total = 0;
    int first = 0;
    for (int route = 0; route < instance.routeCount(); route++) {
      int last = first + size(route) - 1;
      if (last >= first) {
        double cost =
            instance.cost(DEPOT, gene(first))
                + (costUpTo(last) - costUpTo(first))
                + instance.cost(gene(last), DEPOT);
        longest = Math.max(longest, cost);
        total += cost;
      }
      first = last + 1;
    }
    return new PlanCost(longest, total);
  }
}
