package dev.mtsp.core.papers.bee;

import dev.mtsp.core.papers.FoodSources;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.RouteEditor;
import dev.mtsp.core.papers.Routes;
import dev.mtsp.core.papers.Sampler;
import dev.mtsp.core.papers.insertion.RandomInsertion;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The artificial bee colony: algorithm 3 of Venkatesh and Singh. */
final class BeeColony {
  private final PaperRun run;
  private final BeeParameters parameters;
  private final @Nullable InterTour operator;
  private final RandomInsertion insertion;
  private final RouteEditor editor;
  final FoodSources sources;

  BeeColony(PaperRun run, BeeParameters parameters, @Nullable InterTour operator) {
    this.run = run;
    this.parameters = parameters;
    this.operator = operator;
    this.insertion = new RandomInsertion(run, parameters.greedyChance());
    this.editor = new RouteEditor(run.instance());
    this.sources =
        new FoodSources(
            run, Stream.generate(insertion::construct).limit(parameters.employed()).toList());
  }

  void search() {
    for (long cycle = 0; run.goesOn(cycle); cycle++) {
      double copyChance = parameters.copyChance().at(run.progress(cycle));
      sendEmployed(copyChance);
      applyOperator();
      sendOnlookers(copyChance);
      applyOperator();
      sendScout();
    }
  }

  /**
   * The binary tournament: the better of two random plans with the given chance, else the worse.
   */
  static int tournament(PaperRun run, List<Routes> plans, double betterChance) {
    if (plans.size() == 1) {
      return 0;
    }
    int one = run.random().nextInt(plans.size());
    int other = run.sampler().other(one, plans.size());
    boolean wantsBetter = run.random().nextDouble() < betterChance;
    return run.isBetter(plans.get(one), plans.get(other)) == wantsBetter ? one : other;
  }

  private void sendEmployed(double copyChance) {
    for (int source = 0; source < sources.count(); source++) {
      sources.tryOut(
          source, insertion.neighbour(sources.get(source), copyChance), insertion::routes);
    }
  }

  /** Every onlooker chooses among, and searches around, the plans that the employed bees left. */
  private void sendOnlookers(double copyChance) {
    List<Routes> afterEmployed =
        IntStream.range(0, sources.count()).mapToObj(sources::get).toList();
    for (int onlooker = 0; onlooker < parameters.onlookers(); onlooker++) {
      int source = tournament(run, afterEmployed, parameters.betterChance());
      sources.tryOut(
          source, insertion.neighbour(afterEmployed.get(source), copyChance), insertion::routes);
    }
  }

  private void applyOperator() {
    if (operator == null) {
      return;
    }
    for (int source = 0; source < sources.count(); source++) {
      editor.load(sources.get(source));
      for (int tries = 0; tries < parameters.operatorTries(); tries++) {
        run.spend(editor.legCount());
        if (operator.tryOnce(run, editor)) {
          sources.replace(source, editor.routes());
        }
      }
    }
  }

  private void sendScout() {
    int exhausted = parameters.limit() == 0 ? Sampler.NONE : sources.exhausted(parameters.limit());
    if (exhausted != Sampler.NONE) {
      sources.replace(exhausted, insertion.construct());
    }
  }
}
