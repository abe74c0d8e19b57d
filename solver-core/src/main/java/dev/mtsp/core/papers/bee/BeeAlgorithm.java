package dev.mtsp.core.papers.bee;

import dev.mtsp.core.algorithm.Parameter;
import dev.mtsp.core.algorithm.Parameters;
import dev.mtsp.core.papers.PaperAlgorithm;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.bee.BeeParameters.Paper;
import dev.mtsp.core.papers.insertion.CopyChance;
import dev.mtsp.core.papers.insertion.FinalSearch;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The four algorithms that run a {@link BeeColony}, each with its paper's parameters. */
public final class BeeAlgorithm extends PaperAlgorithm {
  private final Paper paper;
  private final Function<PaperRun, CopyChance> copyChance;
  private final @Nullable InterTour operator;

  private BeeAlgorithm(
      String name,
      String description,
      Paper paper,
      List<Parameter<?>> own,
      Function<PaperRun, CopyChance> copyChance,
      @Nullable InterTour operator) {
    super(name, description, paper.cycles(), paper.with(own));
    this.paper = paper;
    this.copyChance = copyChance;
    this.operator = operator;
  }

  /** ABC(FC). */
  public static BeeAlgorithm fixedCopy() {
    return new BeeAlgorithm(
        "abc-fc",
        "Bee colony with a fixed copy probability (Venkatesh and Singh 2015)",
        Paper.VENKATESH,
        List.of(CopyChance.FIXED),
        CopyChance::fixed,
        null);
  }

  /** ABC(VC). */
  public static BeeAlgorithm variableCopy() {
    return new BeeAlgorithm(
        "abc-vc",
        "Bee colony with a rising copy probability (Venkatesh and Singh 2015)",
        Paper.VENKATESH,
        List.of(CopyChance.FIRST, CopyChance.LAST),
        CopyChance::rising,
        null);
  }

  /** The colony with the exchange operator. */
  public static BeeAlgorithm exchange() {
    return enhanced("abc-exchange", "exchanges", InterTour.EXCHANGE);
  }

  /** The colony with the relocation operator. */
  public static BeeAlgorithm relocation() {
    return enhanced("abc-relocation", "relocates", InterTour.RELOCATION);
  }

  private static BeeAlgorithm enhanced(String name, String verb, InterTour operator) {
    return new BeeAlgorithm(
        name,
        "Bee colony that also " + verb + " stops between routes (Shunmugapriya et al.)",
        Paper.SHUNMUGAPRIYA,
        List.of(CopyChance.FIXED, BeeParameters.OPERATOR_TRIES),
        CopyChance::fixed,
        operator);
  }

  @Override
  protected long bytesPerNode(Parameters parameters) {
    return 2L * Integer.BYTES * parameters.get(BeeParameters.EMPLOYED);
  }

  @Override
  protected void solve(PaperRun run) {
    BeeParameters parameters = BeeParameters.of(run, paper, copyChance.apply(run));
    FinalSearch.after(
        () -> new BeeColony(run, parameters, operator).search(),
        run,
        parameters.finalSearch(),
        parameters.longestTries());
  }
}
