package dev.mtsp.core.papers.ant;

import static dev.mtsp.core.papers.MtspInstance.DEPOT;

import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.RouteEditor;
import dev.mtsp.core.papers.Routes;
import dev.mtsp.core.papers.Survivors;
import dev.mtsp.core.papers.ant.Strategies.Strategy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The ant colony's iteration: steps 2 to 9 of the paper. */
final class AntSearch {
  private final PaperRun run;
  private final AntParameters parameters;
  final Trails trails;
  private final Cloning cloning;
  private final Annealing annealing;
  private final LegSearch legSearch;
  final Strategies strategies;
  final Survivors<Routes> ants;

  private record Attempt(Strategy strategy, Routes plan) {}

  AntSearch(PaperRun run, AntParameters parameters) {
    RouteEditor editor = new RouteEditor(run.instance());
    this.run = run;
    this.parameters = parameters;
    this.trails =
        new Trails(
            run,
            parameters.firstPheromone() / Trails.positive(run.valueOf(run.best())),
            parameters.evaporation(),
            parameters.beta() / parameters.alpha());
    this.cloning = new Cloning(run, trails);
    this.annealing = new Annealing(run, editor, parameters.cooling());
    this.legSearch = new LegSearch(run, editor);
    this.strategies = new Strategies(parameters.learningRate());
    this.ants = Survivors.of(run, parameters.ants(), parameters.distinct());
  }

  void search() {
    for (int ant = 0; ant < parameters.ants(); ant++) {
      ants.add(run.record(run.sampler().routes()));
    }
    trails.update(ants.ranked());
    for (long iteration = 0; run.goesOn(iteration); iteration++) {
      reproduce();
      searchLocally();
    }
  }

  /** Equation 11: the share of a plan's legs that the best plan has too, in the same direction. */
  static double similarity(Routes best, Routes plan) {
    int[] successor = new int[best.legCount() + 1];
    boolean[] leadsRoute = new boolean[best.legCount() + 1];
    for (int leg = 0; leg < best.legCount(); leg++) {
      successor[best.node(leg)] = best.node(leg + 1);
      leadsRoute[best.node(leg + 1)] |= best.node(leg) == DEPOT;
    }
    int shared = 0;
    for (int leg = 0; leg < plan.legCount(); leg++) {
      int from = plan.node(leg);
      int to = plan.node(leg + 1);
      shared += (from == DEPOT ? leadsRoute[to] : successor[from] == to) ? 1 : 0;
    }
    return (double) shared / plan.legCount();
  }

  /** Step 5: the elite is cloned twice, and the rest once. */
  static int cloneCount(int rank, int plans, double eliteShare) {
    return rank < Math.round(eliteShare * plans) ? 2 : 1;
  }

  /** Steps 4 to 6: the clones lay pheromone, and compete with their parents. */
  void reproduce() {
    List<Routes> parents = ants.ranked();
    List<Routes> clones = new ArrayList<>();
    for (int rank = 0; rank < parents.size(); rank++) {
      for (int left = cloneCount(rank, parents.size(), parameters.eliteShare()); left > 0; left--) {
        clones.add(run.record(cloning.cloneOf(parents.get(rank))));
      }
    }
    trails.update(clones);
    clones.forEach(ants::add);
  }

  /** Step 7: each plan gets one strategy, which succeeds if it makes a new plan that survives. */
  void searchLocally() {
    List<Routes> plans = ants.ranked();
    List<Attempt> attempts = new ArrayList<>();
    for (Routes plan : plans) {
      Strategy strategy = strategies.choose(run.sampler());
      Routes result = run.record(apply(strategy, plan, plans.get(0)));
      attempts.add(new Attempt(strategy, result));
      ants.add(result);
    }
    Set<Routes> newcomers = new HashSet<>(ants.ranked());
    plans.forEach(newcomers::remove);
    attempts.forEach(it -> strategies.count(it.strategy(), newcomers.contains(it.plan())));
    strategies.adapt();
  }

  Routes apply(Strategy strategy, Routes plan, Routes best) {
    return switch (strategy) {
      case ANNEALING -> annealing.anneal(plan);
      case SIMILARITY_ANNEALING ->
          run.random().nextDouble() <= similarity(best, plan) ? annealing.anneal(plan) : plan;
      case TWO_OPT -> legSearch.twoOpt(plan);
      case THREE_OPT -> legSearch.threeOpt(plan);
    };
  }
}
