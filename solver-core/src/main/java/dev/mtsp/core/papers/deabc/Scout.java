package dev.mtsp.core.papers.deabc;

import static dev.mtsp.core.papers.Sampler.NONE;

import dev.mtsp.core.papers.BestMove;
import dev.mtsp.core.papers.Move;
import dev.mtsp.core.papers.MtspInstance;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.Permutations;
import dev.mtsp.core.papers.RouteEditor;
import dev.mtsp.core.papers.Routes;
import java.util.Locale;

/** Finds a new plan near an abandoned one: sections 2.2 and 3.5 of the paper. */
final class Scout {
  private final PaperRun run;
  private final Kind kind;
  private final boolean swapPerVehicle;

  /** The three diversity operators, and the scout for minmax. */
  enum Kind {
    SWAP_POINTS,
    SWAP_SUBSEQUENCES,
    SWAP_REVERSE,
    SWAP_LONGEST;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** The positions from one up to, but without, another. */
  record Span(int from, int to) {
    int length() {
      return to - from;
    }
  }

  Scout(PaperRun run, Kind kind, boolean swapPerVehicle) {
    this.run = run;
    this.kind = kind;
    this.swapPerVehicle = swapPerVehicle;
  }

  Routes explore(Routes abandoned) {
    int vehicles = abandoned.count();
    if (vehicles == 1) {
      return swapWithin(abandoned);
    }
    if (kind == Kind.SWAP_LONGEST) {
      return swapWithLongest(abandoned);
    }
    // Section 2.2 swaps once for each vehicle.
    // The one swap of section 3.5 is within or across by lot.
    int swaps = swapPerVehicle ? vehicles : 1;
    int within = swapPerVehicle ? run.random().nextInt(1, vehicles) : run.random().nextInt(2);
    Routes routes = abandoned;
    for (int swap = 0; swap < swaps; swap++) {
      run.spend(routes.legCount());
      routes = swap < within ? swapWithin(routes) : swapAcross(routes);
    }
    return routes;
  }

  /** Exchanges two spans that do not overlap, and for swap-reverse turns both round. */
  Routes swap(Routes routes, Span one, Span other) {
    Span left = one.from() < other.from() ? one : other;
    Span right = one.from() < other.from() ? other : one;
    int[] nodes = routes.nodes();
    if (kind == Kind.SWAP_REVERSE) {
      Permutations.reverse(nodes, left.from(), left.to() - 1);
      Permutations.reverse(nodes, right.from(), right.to() - 1);
    }
    Permutations.swapBlocks(
        nodes, left.from(), left.to(), right.from(), right.to(), new int[nodes.length]);
    return new Routes(run.instance(), nodes);
  }

  /** Swaps a random stop from elsewhere with whichever stop of the longest route does best. */
  private Routes swapWithLongest(Routes routes) {
    RouteEditor plan = new RouteEditor(run.instance());
    plan.load(routes);
    int longest = plan.longestRoute();
    int other = run.sampler().route(route -> route != longest && plan.size(route) > 0);
    if (other == NONE) {
      return swapWithin(routes);
    }
    new BestMove(run, plan, Move.SWAP).inRoute(run.sampler().stop(plan, other), longest).apply();
    return plan.routes();
  }

  private Routes swapWithin(Routes routes) {
    int route = run.sampler().route(it -> routes.size(it) > 1);
    if (route == NONE) {
      return routes;
    }
    Span stops = stopsOf(routes, route);
    int cut = run.random().nextInt(stops.from() + 1, stops.to());
    return swap(routes, partOf(new Span(stops.from(), cut)), partOf(new Span(cut, stops.to())));
  }

  /** The subsequences are cut to one length where a stop limit requires it. */
  private Routes swapAcross(Routes routes) {
    int first = run.sampler().route(route -> routes.size(route) > 0);
    int second = run.sampler().route(route -> route != first && routes.size(route) > 0);
    if (second == NONE) {
      return swapWithin(routes);
    }
    Span one = partOf(stopsOf(routes, first));
    Span other = partOf(stopsOf(routes, second));
    int gained = other.length() - one.length();
    MtspInstance instance = run.instance();
    if (instance.allows(first, routes.size(first) + gained)
        && instance.allows(second, routes.size(second) - gained)) {
      return swap(routes, one, other);
    }
    int length = Math.min(one.length(), other.length());
    return swap(
        routes,
        new Span(one.from(), one.from() + length),
        new Span(other.from(), other.from() + length));
  }

  private Span partOf(Span span) {
    int one = run.random().nextInt(span.from(), span.to());
    int other = kind == Kind.SWAP_POINTS ? one : run.random().nextInt(span.from(), span.to());
    return new Span(Math.min(one, other), Math.max(one, other) + 1);
  }

  private static Span stopsOf(Routes routes, int route) {
    return new Span(routes.start(route) + 1, routes.start(route + 1));
  }
}
