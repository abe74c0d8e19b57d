package dev.mtsp.core.auto.mtsp.edgeassembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.core.RandomProblems;
import dev.mtsp.core.auto.Searches;
import dev.mtsp.core.auto.mtsp.anneal.Annealer;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.network.Network;
import dev.mtsp.core.plan.Objective;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EdgeAssemblyCrossoverTest {

  @Test
  void everyChildVisitsEachStopOnceAndIsPricedAsItsRoutesAre() {
    int children = 0;
    for (int seed = 0; seed < 150; seed++) {
      SearchContext context = Searches.context(RandomProblems.any(seed, 40, 5), Objective.MINSUM);
      Network network = context.network();
      Individual a = randomIndividual(context);
      AbCycles cycles = new AbCycles(network, new Junctions(network), context.random());
      cycles.find(a, randomIndividual(context), Integer.MAX_VALUE);
      Child child = new Child(network, a);
      Pieces pieces = new Pieces(network, context.energy(), child);
      for (int cycle = 0; cycle < cycles.count(); cycle++) {
        child.reset(a);
        cycles.applyTo(child, cycle);
        if (new SubtourMerger(context, child, pieces).mergeAll()) {
          int[][] routes = pieces.routes();
          double rise =
              new Individual(network, routes).level(context.energy(), 1)
                  - a.level(context.energy(), 1);

          assertThat(Arrays.stream(routes).flatMapToInt(Arrays::stream).sorted().toArray())
              .as("seed %s", seed)
              .isEqualTo(IntStream.range(0, network.stops()).toArray());
          assertThat(pieces.rise()).as("seed %s", seed).isCloseTo(rise, within(1e-6));
          children++;
        }
      }
    }
    assertThat(children).isGreaterThan(400);
  }

  @Test
  void allCyclesTogetherTurnOneParentIntoTheOther() {
    SearchContext context = Searches.context(RandomProblems.plain(1, 120, 5), Objective.MINMAX);
    Network network = context.network();
    Individual a = randomIndividual(context);
    Individual b = randomIndividual(context);
    AbCycles cycles = new AbCycles(network, new Junctions(network), context.random());
    Child child = new Child(network, a);
    Pieces pieces = new Pieces(network, context.energy(), child);

    assertThat(cycles.find(a, b, Integer.MAX_VALUE)).isGreaterThan(10);
    IntStream.range(0, cycles.count()).forEach(cycle -> cycles.applyTo(child, cycle));
    pieces.trace();

    assertThat(cycles.find(new Individual(network, pieces.routes()), b, 0)).isZero();
  }

  private static Individual randomIndividual(SearchContext context) {
    int[][] empty = new int[context.network().routes()][0];
    return new Individual(context.network(), new Annealer(context).complete(empty));
  }
}
