package dev.mtsp.core.auto.mtsp.edgeassembly;

import dev.mtsp.core.auto.mtsp.state.Score;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Individuals that improve each other, generation by generation. */
public final class Population {
  /** A softness at which only the total counts. */
  private static final double TOTAL_ONLY = 1000;

  private final SearchContext context;
  private final List<Individual> members = new ArrayList<>();
  private final LegFrequencies frequencies;
  private final EdgeAssemblyCrossover crossover;

  /** A population of these routes, two sets at least. */
  public Population(SearchContext context, List<int[][]> founders) {
    this.context = context;
    this.frequencies = new LegFrequencies(context.network(), founders.size());
    for (int[][] routes : founders) {
      Individual founder = new Individual(context.network(), routes);
      members.add(founder);
      frequencies.count(founder, 1);
    }
    this.crossover = new EdgeAssemblyCrossover(context, frequencies, members.get(0));
  }

  /** The number of individuals. */
  public int size() {
    return members.size();
  }

  /** Crosses each individual with another, and returns how many improved. */
  public int breed(double softness) {
    for (int index = members.size() - 1; index > 0; index--) {
      Collections.swap(members, index, context.random().below(index + 1));
    }
    int improved = 0;
    int feasible = 0;
    for (int index = 0; index < members.size() && !context.clock().hasReached(1); index++) {
      Individual parent = members.get(index);
      parent.level(context.energy(), softness);
      improved += crossover.improve(parent, members.get((index + 1) % members.size())) ? 1 : 0;
      Score score = parent.score(context.energy());
      feasible += score.isFeasible() ? 1 : 0;
      if (score.beats(context.bestRoutes().score())) {
        context.bestRoutes().offer(parent.routes());
      }
    }
    context.energy().adaptPenalty((double) feasible / members.size());
    return improved;
  }

  /** The routes of a random individual. */
  public int[][] anyone() {
    return members.get(context.random().below(size())).routes();
  }

  /** A child of two random individuals, made without regard to its energy. */
  public int[][] randomChild() {
    int first = context.random().below(size());
    int second = (first + 1 + context.random().below(size() - 1)) % size();
    members.get(first).level(context.energy(), TOTAL_ONLY);
    return crossover.randomChild(members.get(first), members.get(second));
  }

  /**
   * Lets routes in if they have less energy than their rival: the nearest individual within so many
   * differing legs, or else the worst. So one good shape cannot crowd out all others. Says whether
   * they are in.
   */
  public boolean admit(int[][] routes, double softness, double radius) {
    Individual newcomer = new Individual(context.network(), routes);
    double energy = newcomer.level(context.energy(), softness) * (1 + 1e-10);
    rank(softness);
    int rival = size() - 1;
    int nearest = Integer.MAX_VALUE;
    for (int index = size() - 1; index >= 0; index--) {
      boolean isBetter = members.get(index).level(context.energy(), softness) <= energy;
      int distance =
          index == rival && isBetter ? 0 : crossover.distance(newcomer, members.get(index));
      if (distance <= radius && isBetter) {
        return false;
      }
      if (distance <= radius && distance < nearest) {
        nearest = distance;
        rival = index;
      }
    }
    frequencies.count(members.set(rival, newcomer), -1);
    frequencies.count(newcomer, 1);
    return true;
  }

  /** Keeps only so many individuals, those of least energy. */
  public void cull(int survivors, double softness) {
    if (survivors < members.size()) {
      rank(softness);
      while (members.size() > survivors) {
        frequencies.count(members.remove(members.size() - 1), -1);
      }
    }
  }

  /** The routes of least energy. */
  public int[][] fittest(double softness) {
    rank(softness);
    return members.get(0).routes();
  }

  private void rank(double softness) {
    record Ranked(Individual member, double energy) {}
    List<Individual> ranked =
        members.stream()
            .map(member -> new Ranked(member, member.level(context.energy(), softness)))
            .sorted(Comparator.comparingDouble(Ranked::energy))
            .map(Ranked::member)
            .toList();
    Collections.copy(members, ranked);
  }
}
