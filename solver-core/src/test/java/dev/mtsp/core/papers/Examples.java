package dev.mtsp.core.papers;

import dev.mtsp.core.Settings;
import dev.mtsp.core.algorithm.Budget;
import dev.mtsp.core.algorithm.Incumbent;
import dev.mtsp.core.algorithm.Parameters;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.algorithm.Team;
import dev.mtsp.core.papers.ant.AntColony;
import dev.mtsp.core.papers.bee.BeeAlgorithm;
import dev.mtsp.core.papers.deabc.DoubleEvolution;
import dev.mtsp.core.papers.genetic.GeneticAlgorithm;
import dev.mtsp.core.papers.weed.InvasiveWeeds;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Costs;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Speed;
import dev.mtsp.core.problem.Vehicle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small problems whose location numbers are their node numbers, and runs to try operators in. */
public final class Examples {
  private Examples() {}

  /** A depot at the origin, and stops at these pairs of x and y. */
  public static Problem plane(int vehicles, double... coordinates) {
    List<Location> locations = new ArrayList<>();
    locations.add(new Location("0", new Position.Point(0, 0)));
    for (int at = 0; at < coordinates.length; at += 2) {
      Position position = new Position.Point(coordinates[at], coordinates[at + 1]);
      locations.add(new Location("" + locations.size(), position));
    }
    List<Vehicle> fleet =
        IntStream.range(0, vehicles).mapToObj(v -> Vehicle.at("v" + v, "0")).toList();
    return new Problem(locations, fleet, Metric.EUCLIDEAN);
  }

  /** Stop k is at x = k, so a route that goes out and back in order costs twice its last stop. */
  public static Problem line(int vehicles, int stops) {
    return plane(
        vehicles,
        IntStream.range(0, 2 * stops).mapToDouble(at -> at % 2 == 0 ? at / 2 + 1 : 0).toArray());
  }

  /** The problem with every vehicle changed. */
  public static Problem withFleet(Problem problem, UnaryOperator<Vehicle> change) {
    return new Problem(
        problem.locations(), problem.vehicles().stream().map(change).toList(), problem.costs());
  }

  /** A seeded problem from all that the papers' algorithms take, degenerate corners included. */
  public static Problem random(long seed, int mostStops) {
    SplittableRandom random = new SplittableRandom(seed);
    int stops = random.nextInt(1, mostStops + 1);
    int kind = random.nextInt(3);
    int spread = List.of(1, 3, 100, 100).get(random.nextInt(4));
    String end = random.nextBoolean() ? "0" : random.nextBoolean() ? "1" : null;
    int size = stops + ("1".equals(end) ? 2 : 1);
    boolean served = random.nextBoolean();
    List<Location> locations = new ArrayList<>();
    double[][] matrix = new double[size][];
    for (int index = 0; index < size; index++) {
      double x = random.nextInt(spread);
      double y = random.nextInt(spread);
      Position position =
          kind == 0 ? new Position.LatLon(x / 100, y / 100) : new Position.Point(x, y);
      locations.add(new Location("" + index, position, served ? random.nextInt(9) : 0));
      matrix[index] = random.ints(size, 0, spread).asDoubleStream().toArray();
    }
    Costs costs = kind == 0 ? new Speed(30) : kind == 1 ? Metric.EUCLIDEAN : CostMatrix.of(matrix);
    return new Problem(locations, randomFleet(random, stops, end), costs);
  }

  /** A run with no limit. */
  public static PaperRun run(Problem problem, Objective objective) {
    return run(problem, objective, "iwo", Long.MAX_VALUE);
  }

  /** A run of so many iterations, for a variant such as "deabc limit=1 onlookers=0". */
  public static PaperRun run(
      Problem problem, Objective objective, String variant, long iterations) {
    Settings settings = settings(variant, objective);
    Search search =
        new Search(
            problem,
            objective,
            new Parameters(implementationOf(settings.algorithm()), settings.parameters()),
            1,
            new Budget(null, null, () -> false),
            new Incumbent(problem, objective, plan -> {}),
            Team.alone(),
            List.of());
    return new PaperRun(search, iterations);
  }

  /** The settings that a variant stands for. */
  public static Settings settings(String variant, Objective objective) {
    String[] words = variant.strip().split(" ", -1);
    Map<String, String> parameters = new HashMap<>();
    Stream.of(words)
        .skip(1)
        .map(it -> it.split("=", 2))
        .forEach(it -> parameters.put(it[0], it[1]));
    return Settings.of(objective).withAlgorithm(words[0], parameters);
  }

  static PaperAlgorithm implementationOf(String name) {
    return Stream.of(
            BeeAlgorithm.fixedCopy(),
            BeeAlgorithm.variableCopy(),
            BeeAlgorithm.exchange(),
            BeeAlgorithm.relocation(),
            new InvasiveWeeds(),
            new DoubleEvolution(),
            new AntColony(),
            new GeneticAlgorithm())
        .filter(algorithm -> algorithm.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  public static Routes routes(PaperRun run, int... nodes) {
    return new Routes(run.instance(), nodes);
  }

  public static RouteEditor editor(PaperRun run, int... nodes) {
    RouteEditor editor = new RouteEditor(run.instance());
    editor.load(routes(run, nodes));
    return editor;
  }

  /** Limits drawn round a split of the stops, so that there is a plan. */
  private static List<Vehicle> randomFleet(SplittableRandom random, int stops, String end) {
    int[] shares = new int[random.nextInt(1, 6)];
    random.ints(stops, 0, shares.length).forEach(vehicle -> shares[vehicle]++);
    int slack = List.of(0, 1, 2, 1000).get(random.nextInt(4));
    List<Vehicle> fleet = new ArrayList<>();
    for (int share : shares) {
      fleet.add(
          Vehicle.at("v" + fleet.size(), "0")
              .withEnd(end)
              .withStops(Math.max(0, share - slack), share + slack));
    }
    return fleet;
  }
}
