package dev.mtsp.core.papers.genetic;

import dev.mtsp.core.papers.Costed;
import dev.mtsp.core.papers.MtspInstance;
import dev.mtsp.core.papers.PlanCost;

/** A member of a generation. Most never breed, so its chromosome is built only when needed. */
final class CostedGenome implements Costed {
  private final PlanCost cost;
  private Genome genome;

  CostedGenome(MtspInstance instance, Genome genome) {
    this.genome = genome;
    this.cost = genome.cost(instance);
  }

  Chromosome chromosome() {
    Chromosome built = genome.build();
    genome = built;
    return built;
  }

  @Override
  public double longest() {
    return cost.longest();
  }

  @Override
  public double total() {
    return cost.total();
  }
}
