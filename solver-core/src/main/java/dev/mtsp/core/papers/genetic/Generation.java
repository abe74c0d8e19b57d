package dev.mtsp.core.papers.genetic;

import dev.mtsp.core.papers.MtspInstance;
import dev.mtsp.core.papers.NearestStops;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.Routes;
import dev.mtsp.core.papers.Sampler;
import dev.mtsp.core.papers.Survivors;
import java.util.List;
import java.util.function.UnaryOperator;

/** GAL's current generation, and the breeding of the next. */
final class Generation {
  /** The paper's four rates sum to 100%, so each child comes from exactly one operator. */
  private static final List<Operator> OPERATORS = List.of(Operator.values());

  private final PaperRun run;
  private final MtspInstance instance;
  private final Sampler sampler;
  private final GalParameters parameters;
  private final double[] weights;
  private final EdgeRecombination recombination;
  private Survivors<CostedGenome> members;

  private enum Operator {
    RANDOM_SWAP,
    REVERSE_SWAP,
    DISTRIBUTION,
    CROSSOVER
  }

  Generation(PaperRun run, GalParameters parameters) {
    GalParameters.OperatorRates rates = parameters.rates();
    this.run = run;
    this.instance = run.instance();
    this.sampler = run.sampler();
    this.parameters = parameters;
    // A crossover bears two children.
    this.weights =
        new double[] {
          rates.randomSwap(), rates.reverseSwap(), rates.distribution(), rates.crossover() / 2
        };
    this.recombination = new EdgeRecombination(run, new NearestStops(run, parameters.neighbours()));
    this.members = Survivors.distinct(run, parameters.population());
  }

  /** The members, best first. */
  List<CostedGenome> ranked() {
    return members.ranked();
  }

  /** Lets a genome compete for a place in the current generation. */
  void add(Genome genome) {
    CostedGenome member = new CostedGenome(instance, genome);
    members.add(member);
    if (run.isBetter(member, run.best())) {
      run.record(member.chromosome().routes());
    }
    run.spend(instance.stopCount());
  }

  /** Replaces the generation by its elite and its children. */
  void breed() {
    List<CostedGenome> parents = ranked();
    members = Survivors.distinct(run, parameters.population());
    parents.subList(0, Math.min(parameters.elite(), parents.size())).forEach(members::add);
    int born = 0;
    while (born < parameters.population()) {
      born += bear(OPERATORS.get(sampler.byWeight(weights)), parents);
    }
  }

  /**
   * Puts the members of these ranks, counted from 1, through a local operator, in their own place.
   */
  void improve(List<Integer> ranks, UnaryOperator<Routes> operator) {
    List<CostedGenome> ranked = ranked();
    for (int rank : ranks) {
      if (rank <= ranked.size()) {
        CostedGenome chosen = ranked.get(rank - 1);
        members.remove(chosen);
        add(Chromosome.of(instance, operator.apply(chosen.chromosome().routes())));
      }
    }
  }

  /** Adds an operator's children, and tells how many. */
  private int bear(Operator operator, List<CostedGenome> parents) {
    Chromosome parent = select(parents);
    if (operator == Operator.CROSSOVER) {
      Chromosome mate = select(parents);
      add(recombination.cross(parent, mate));
      add(recombination.cross(mate, parent));
      return 2;
    }
    add(operator == Operator.DISTRIBUTION ? redistribute(parent) : reorder(operator, parent));
    return 1;
  }

  /** The winner of a tournament. */
  Chromosome select(List<CostedGenome> ranked) {
    int best = ranked.size();
    for (int entrant = 0; entrant < parameters.tournament(); entrant++) {
      best = Math.min(best, sampler.below(ranked.size()));
    }
    return ranked.get(best).chromosome();
  }

  private Genome reorder(Operator operator, Chromosome parent) {
    int one = sampler.below(parent.length());
    int other = sampler.other(one, parent.length());
    return operator == Operator.RANDOM_SWAP
        ? new Mutations.RandomSwap(parent, Math.min(one, other), Math.max(one, other))
        : new Mutations.ReverseSwap(parent, Math.min(one, other), Math.max(one, other));
  }

  /** The mutant, or the parent where that would break a stop limit. */
  private Genome redistribute(Chromosome parent) {
    if (instance.routeCount() == 1) {
      return parent;
    }
    int taker = sampler.below(instance.routeCount());
    int giver = sampler.other(taker, instance.routeCount());
    Genome child = new Mutations.RandomDistribution(parent, taker, giver);
    return instance.allows(taker, child.size(taker)) && instance.allows(giver, child.size(giver))
        ? child
        : parent;
  }
}
