package dev.mtsp.core.papers.deabc;

import dev.mtsp.core.papers.FoodSources;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.RouteEditor;
import dev.mtsp.core.papers.Routes;
import dev.mtsp.core.papers.Sampler;
import dev.mtsp.core.papers.Survivors;
import java.util.Arrays;

/** DEABC's cycle: section 3 of the paper. */
final class DeabcColony {
  private final PaperRun run;
  private final DeabcParameters parameters;
  private final Scout scout;
  private final RouteEditor editor;
  final FoodSources sources;

  /** Every bee finds a random plan, and those with the better ones are employed. */
  DeabcColony(PaperRun run, DeabcParameters parameters) {
    this.run = run;
    this.parameters = parameters;
    this.scout = new Scout(run, parameters.scout(), parameters.swapPerVehicle());
    this.editor = new RouteEditor(run.instance());
    Survivors<Routes> found = Survivors.withTies(run, parameters.employed());
    for (int bee = 0; bee < parameters.employed() + parameters.onlookers(); bee++) {
      found.add(run.record(run.sampler().routes()));
    }
    this.sources = new FoodSources(run, found.ranked());
  }

  void search() {
    for (long cycle = 0; run.goesOn(cycle); cycle++) {
      sendEmployed();
      sendOnlookers();
      sendScouts();
    }
  }

  /** The usual fitness of a bee colony, to which an onlooker's choice is proportional. */
  static double fitnessOf(double value) {
    return 1 / (1 + value);
  }

  private void sendEmployed() {
    for (int source = 0; source < sources.count(); source++) {
      evolve(source);
    }
  }

  private void sendOnlookers() {
    double[] fitness = new double[sources.count()];
    Arrays.setAll(fitness, source -> fitnessOf(run.valueOf(sources.get(source))));
    for (int onlooker = 0; onlooker < parameters.onlookers(); onlooker++) {
      run.spend(fitness.length);
      evolve(run.sampler().byWeight(fitness));
    }
  }

  private void sendScouts() {
    for (int sent = 0; sent < parameters.scouts(); sent++) {
      // This paper abandons a plan at the limit, not past it. The one that failed most goes first.
      int exhausted = sources.exhausted(parameters.limit() - 1);
      if (exhausted == Sampler.NONE) {
        return;
      }
      sources.replace(exhausted, scout.explore(sources.get(exhausted)));
    }
  }

  private void evolve(int source) {
    editor.load(sources.get(source));
    parameters.operators().improve(run, editor);
    sources.tryOut(source, editor, editor::routes);
  }
}
