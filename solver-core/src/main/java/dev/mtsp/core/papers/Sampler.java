package dev.mtsp.core.papers;

import static dev.mtsp.core.papers.MtspInstance.DEPOT;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The random choices that several papers make. */
public final class Sampler {
  /** What {@link #route} gives where no route qualifies. */
  public static final int NONE = -1;

  private final MtspInstance instance;
  private final SplittableRandom random;

  Sampler(MtspInstance instance, SplittableRandom random) {
    this.instance = instance;
    this.random = random;
  }

  /** All the stops, in a random order. */
  public int[] order() {
    int[] stops = IntStream.rangeClosed(1, instance.stopCount()).toArray();
    Permutations.shuffle(stops, random);
    return stops;
  }

  /** A random order of the stops, cut at random within the stop limits. */
  public Routes routes() {
    return Routes.cut(instance, order(), sizes());
  }

  /** One of the routes that qualify, each as likely, or {@link #NONE}. */
  public int route(IntPredicate qualifies) {
    int guess = random.nextInt(instance.routeCount());
    if (qualifies.test(guess)) {
      return guess;
    }
    int[] routes = IntStream.range(0, instance.routeCount()).filter(qualifies).toArray();
    return routes.length == 0 ? NONE : routes[random.nextInt(routes.length)];
  }

  /** The position of any stop, given the node at each position. */
  public int stop(IntUnaryOperator nodeAt) {
    int position;
    do {
      position = below(instance.stopCount() + instance.routeCount());
    } while (nodeAt.applyAsInt(position) == DEPOT);
    return position;
  }

  /** The position of a stop on a route that has one. */
  public int stop(RouteEditor editor, int route) {
    return editor.start(route) + 1 + random.nextInt(editor.size(route));
  }

  /** A number from 0 to below the bound, by a multiplication in place of the slower division. */
  public int below(int bound) {
    return (int) (((random.nextLong() >>> Integer.SIZE) * bound) >>> Integer.SIZE);
  }

  /** A number from 0 to below the bound, which is 2 or more, other than the one taken. */
  public int other(int taken, int bound) {
    int drawn = below(bound - 1);
    return drawn < taken ? drawn : drawn + 1;
  }

  /** An index, as likely as its weight: the roulette wheel. */
  public int byWeight(double[] weights) {
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    double left = random.nextDouble() * sum;
    int index = 0;
    while (index < weights.length - 1 && left >= weights[index]) {
      left -= weights[index++];
    }
    return index;
  }

  /** Cuts the stops beyond the routes' minimums at random points; full routes pass theirs on. */
  private int[] sizes() {
    int count = instance.routeCount();
    int spare = instance.stopCount() - IntStream.range(0, count).map(instance::minStops).sum();
    int[] cuts = new int[count + 1];
    Arrays.setAll(cuts, cut -> cut == 0 ? 0 : cut == count ? spare : random.nextInt(spare + 1));
    Arrays.sort(cuts);
    int[] sizes = new int[count];
    Arrays.setAll(sizes, route -> instance.minStops(route) + cuts[route + 1] - cuts[route]);
    int passedOn = 0;
    for (int step = 0; step < 2 * count; step++) {
      int route = step % count;
      int wanted = sizes[route] + passedOn;
      sizes[route] = Math.min(wanted, instance.maxStops(route));
      passedOn = wanted - sizes[route];
    }
    return sizes;
  }
}
