package dev.mtsp.core.papers.insertion;

import static dev.mtsp.core.papers.MtspInstance.DEPOT;
import static dev.mtsp.core.papers.insertion.PartialPlan.NOWHERE;

import dev.mtsp.core.papers.MtspInstance;
import dev.mtsp.core.papers.NearestStops;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.Sampler;

/**
 * Finds the leg of a partial plan where a stop adds least: exactly, but seldom by trying them all.
 *
 * <p>A leg of cost c whose ends are both r or more from the stop adds at least 2r - c. So it is
 * enough to try the few long legs, and then the legs at ever farther stops until that bound rules
 * out every short one. Asymmetric costs get the full scan.
 */
final class CheapestLeg {
  private static final int NEAREST = 24;

  /** A long leg costs more than so many mean legs. This sets the speed, never the answer. */
  private static final double LONG = 2.5;

  private final MtspInstance instance;
  private final PartialPlan plan;
  private final NearestStops nearest;
  private final double[] outwardBuffer;
  private final double[] inwardBuffer;

  /** Every long leg, and where each stands among them. */
  private final int[] longLegs;

  private final int[] slots;
  private int longCount;
  private double longCost;

  private double[] outward;
  private double[] inward;
  private int barredRoute;
  private double ceiling;
  private int cheapest;
  private double least;

  CheapestLeg(PaperRun run, PartialPlan plan) {
    this.instance = run.instance();
    this.plan = plan;
    this.nearest = new NearestStops(run, NEAREST);
    this.outwardBuffer = new double[instance.stopCount() + 1];
    this.inwardBuffer = new double[instance.stopCount() + 1];
    this.outward = outwardBuffer;
    this.inward = inwardBuffer;
    this.longLegs = new int[instance.stopCount() + instance.routeCount()];
    this.slots = new int[longLegs.length];
  }

  /** Takes in the plan's legs, after its routes were set. */
  void start(double meanLeg) {
    longCost = LONG * meanLeg;
    longCount = 0;
    for (int leg = 0; leg < plan.legCount(); leg++) {
      listIfLong(leg);
    }
  }

  /** Inserts a stop into the plan, and keeps track of the legs. */
  void insert(int stop, int leg) {
    if (plan.legCost(leg) > longCost) {
      int moved = longLegs[--longCount];
      longLegs[slots[leg]] = moved;
      slots[moved] = slots[leg];
    }
    listIfLong(plan.insert(stop, leg));
    listIfLong(leg);
  }

  /** The cheapest leg on any route with room. */
  int anywhere(int stop) {
    prepare(stop, Sampler.NONE, Double.POSITIVE_INFINITY);
    return search(stop);
  }

  /** The same on another route than one, that then costs the ceiling at most; or NOWHERE. */
  int avoiding(int stop, int route, double mostCost) {
    prepare(stop, route, mostCost);
    // No route has more to spare than the shortest, and among balanced routes that is little.
    least = Math.nextUp(mostCost - plan.shortest() + Math.ulp(mostCost));
    return search(stop);
  }

  /** The cheapest leg on one route, which has room. */
  int on(int route, int stop) {
    prepare(stop, Sampler.NONE, Double.POSITIVE_INFINITY);
    for (int leg = route; leg != NOWHERE; leg = plan.next(leg)) {
      consider(leg);
    }
    return cheapest;
  }

  private void prepare(int stop, int route, double mostCost) {
    outward = instance.costsFrom(stop, outwardBuffer);
    inward = instance.isSymmetric() ? outward : instance.costsTo(stop, inwardBuffer);
    barredRoute = route;
    ceiling = mostCost;
    cheapest = NOWHERE;
    least = Double.POSITIVE_INFINITY;
  }

  private int search(int stop) {
    if (!instance.isSymmetric() || !searchNear(stop)) {
      for (int leg = 0; leg < plan.legCount(); leg++) {
        consider(leg);
      }
    }
    return cheapest;
  }

  /** Tells whether the near legs, the long ones and the depot's were enough. */
  private boolean searchNear(int stop) {
    for (int near : nearest.to(stop)) {
      if (2 * outward[near] - longCost >= least) {
        for (int slot = 0; slot < longCount; slot++) {
          consider(longLegs[slot]);
        }
        if (2 * outward[DEPOT] - longCost < least) {
          considerDepotLegs();
        }
        return true;
      }
      if (plan.leaving(near) != NOWHERE) {
        consider(plan.arriving(near));
        consider(plan.leaving(near));
      }
    }
    return false;
  }

  private void considerDepotLegs() {
    for (int route = 0; route < instance.routeCount(); route++) {
      consider(route);
      consider(plan.lastLeg(route));
    }
  }

  private void consider(int leg) {
    double added = plan.added(leg, inward, outward);
    if (added < least) {
      int route = plan.routeOf(leg);
      if (route != barredRoute && plan.cost(route) + added <= ceiling && plan.hasRoom(route)) {
        least = added;
        cheapest = leg;
      }
    }
  }

  private void listIfLong(int leg) {
    longLegs[longCount] = leg;
    slots[leg] = longCount;
    longCount += plan.legCost(leg) > longCost ? 1 : 0;
  }
}
