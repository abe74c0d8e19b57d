package dev.mtsp.benchmarks.micro;

import dev.mtsp.benchmarks.Town;
import dev.mtsp.core.algorithm.Budget;
import dev.mtsp.core.algorithm.Incumbent;
import dev.mtsp.core.algorithm.Parameters;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.algorithm.Team;
import dev.mtsp.core.auto.Auto;
import dev.mtsp.core.auto.mtsp.anneal.Annealer;
import dev.mtsp.core.auto.mtsp.anneal.Cooling;
import dev.mtsp.core.auto.mtsp.construction.InitialRoutes;
import dev.mtsp.core.auto.mtsp.edgeassembly.Population;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.auto.mtsp.tour.LinKernighan;
import dev.mtsp.core.network.Neighbours;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one step of each of the search's loops, on 2,000 stops and 10 vehicles. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class InnerLoops {
  private static final int STOPS = 2000;
  private static final int ITERATIONS = 6400;
  private static final int FOUNDERS = 10;
  private static final Cooling WARM = new Cooling(0.4, 0.4, 10, 10);

  private final SearchContext context = context(new Town(1, STOPS, 10).problem());
  private final Annealer annealer = new Annealer(context);
  private final LinKernighan linKernighan = new LinKernighan(context);
  private final InitialRoutes initialRoutes = new InitialRoutes(context, linKernighan, annealer);
  private final List<int[][]> founders =
      Stream.generate(initialRoutes::varied).limit(FOUNDERS).toList();
  private int[][] routes = initialRoutes.first();

  /** One ruin and recreate. */
  @Benchmark
  @OperationsPerInvocation(ITERATIONS)
  public int[][] ruinAndRecreate() {
    annealer.anneal(routes, WARM, ITERATIONS, 1);
    routes = annealer.last();
    return routes;
  }

  /** One double bridge, and the Lin-Kernighan descent after it. */
  @Benchmark
  @OperationsPerInvocation(STOPS)
  public int[][] kickAndDescend() {
    return linKernighan.improve(routes, 1);
  }

  /** One pair of unrelated parents crossed by edge assembly. */
  @Benchmark
  @OperationsPerInvocation(FOUNDERS)
  public int crossPair() {
    return new Population(context, founders).breed(3);
  }

  /** One stop's neighbours, with its share of building the tree. */
  @Benchmark
  @OperationsPerInvocation(STOPS)
  public Neighbours findNeighbours() {
    return new Neighbours(context.network());
  }

  private static SearchContext context(Problem problem) {
    Budget endless = new Budget(null, null, () -> false);
    Incumbent incumbent = new Incumbent(problem, Objective.MINMAX, plan -> {});
    Parameters none = new Parameters(new Auto(), Map.of());
    return SearchContext.of(
        new Search(problem, Objective.MINMAX, none, 1, endless, incumbent, Team.alone(), List.of()),
        endless);
  }
}
