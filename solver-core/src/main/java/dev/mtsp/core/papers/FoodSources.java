package dev.mtsp.core.papers;

import dev.mtsp.core.algorithm.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A bee colony's plans, each with the number of trials since it last improved. */
public final class FoodSources {
  private final PaperRun run;
  private final List<Routes> sources;
  private final long[] failures;

  /** One source for each employed bee. */
  public FoodSources(PaperRun run, List<Routes> sources) {
    this.run = run;
    this.sources = new ArrayList<>(sources);
    this.failures = new long[sources.size()];
  }

  /** The parameter for the number of sources. */
  public static Parameter<Integer> employed(int byDefault) {
    return Parameter.integer(
        "employed", "Employed bees, each with a plan", byDefault, 1, PaperAlgorithm.MOST_MEMBERS);
  }

  /** The parameter for the number of bees that choose a source. */
  public static Parameter<Integer> onlookers(int byDefault) {
    return Parameter.integer(
        "onlookers", "Onlooker bees", byDefault, 0, PaperAlgorithm.MOST_MEMBERS);
  }

  /** The number of sources. */
  public int count() {
    return sources.size();
  }

  /** A source's plan. */
  public Routes get(int source) {
    return sources.get(source);
  }

  /** Moves a source to a better plan, which is built only then; or else counts a failed trial. */
  public void tryOut(int source, Costed candidate, Supplier<Routes> build) {
    if (run.isBetter(candidate, get(source))) {
      replace(source, build.get());
    } else {
      failures[source]++;
    }
  }

  /** Moves a source to a plan, better or not. */
  public void replace(int source, Routes routes) {
    sources.set(source, run.record(routes));
    failures[source] = 0;
  }

  /** The source that has failed most often, if that is more than the limit; else {@code NONE}. */
  public int exhausted(int limit) {
    int worst = 0;
    for (int source = 1; source < failures.length; source++) {
      if (failures[source] > failures[worst]) {
        worst = source;
      }
    }
    return failures[worst] > limit ? worst : Sampler.NONE;
  }
}
