package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.data.Tuning;
import dev.mtsp.core.auto.fleet.move.Reconnection;
import dev.mtsp.core.auto.fleet.move.Recreate;
import dev.mtsp.core.auto.fleet.move.StretchExchange;
import dev.mtsp.core.auto.fleet.move.StringRemoval;
import dev.mtsp.core.auto.fleet.move.TripExchange;
import dev.mtsp.core.auto.fleet.move.VehicleSwap;
import dev.mtsp.core.auto.fleet.move.Waiting;
import dev.mtsp.core.auto.fleet.route.LeftOut;
import dev.mtsp.core.auto.fleet.route.Prices;
import dev.mtsp.core.auto.fleet.route.Routing;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.score.Dice;
import dev.mtsp.core.plan.Objective;

/**
 * One thread's simulated annealing on one region at a time. An iteration is one ruin and recreate.
 */
final class Annealer {
  private static final int SWEEP_WIDTH = 32;
  private static final int PERIOD = 100;

  /** The first plan serves every order that fits: stops are easier to drop than to win. */
  private static final double FIRST_EAGERNESS = 1000;

  private final FleetData data;
  private final Dice dice;
  private final Routing routing;
  private final Waiting waiting;
  private final StringRemoval removal;
  private final Recreate recreate;
  private final Reconnection reconnection;
  private final StretchExchange stretchExchange;
  private final VehicleSwap vehicleSwap;
  private final TripExchange tripExchange;
  private final Penalties penalties;
  private final BestOfRegion best;
  private final Objective objective;
  private int cursor;
  private int[] seeds = new int[0];

  Annealer(FleetData data, Objective objective, long seed) {
    this.data = data;
    this.objective = objective;
    this.dice = new Dice(seed);
    this.routing = new Routing(data, new Prices(data));
    this.waiting = new Waiting(routing);
    this.removal = new StringRemoval(routing, waiting, dice);
    this.recreate = new Recreate(routing, waiting, dice);
    this.reconnection = new Reconnection(routing, dice);
    this.stretchExchange = new StretchExchange(routing, dice);
    this.vehicleSwap = new VehicleSwap(routing, waiting, dice);
    this.tripExchange = new TripExchange(routing, dice);
    this.penalties = new Penalties(routing);
    this.best = new BestOfRegion(routing, objective);
  }

  Routing routing() {
    return routing;
  }

  /**
   * Takes stops off routes that pass a limit, and then places all that fits without passing one.
   */
  FleetPlan complete(FleetPlan plan) {
    penalties.setStrict(true);
    routing.load(Region.whole(data, plan).vehicles(), plan.routes(), plan.leftOut());
    routing.routeSet().all().forEach(waiting::takeUntilValid);
    routing.prices().setEagerness(FIRST_EAGERNESS);
    recreate.placeAll();
    penalties.setStrict(false);
    return state(plan);
  }

  Outcome anneal(Region region, FleetPlan plan, Round round) {
    penalties.setStrict(round.stage().strict());
    routing.load(region.vehicles(), plan.routes(), region.leftOut());
    best.start(plan);
    seeds = region.stops();
    cursor = dice.below(seeds.length);
    long used = routing.routeSet().all().stream().filter(route -> !route.isIdle()).count();
    removal.suitRoutesOf(
        (double) (seeds.length - region.leftOut().length) / (double) Math.max(1, used));
    for (long done = 0;
        region.vehicles().length > 0 && round.goesOn(region, done);
        done += PERIOD) {
      double cooled = round.cooled();
      setPrices(round, cooled);
      double temperature = round.stage().temperature(cooled);
      for (int count = 0; count < PERIOD; count++) {
        iterate(temperature);
        penalties.sample();
      }
      penalties.adapt();
      round.count(PERIOD);
    }
    return new Outcome(region, state(plan), routing.energy(), best.plan(), best.standing());
  }

  /** Early in an anneal, penalties count for more than they are, and priorities for less. */
  private void setPrices(Round round, double cooled) {
    if (objective == Objective.MINMAX) {
      Balance.steer(routing, round.longestElsewhere(), cooled);
    }
    Prices prices = routing.prices();
    prices.setEagerness(Math.pow(Tuning.EAGERNESS, Math.max(0, 1 - cooled / Tuning.EAGER_SHARE)));
    double rank =
        Tuning.FIRST_RANK
            * Math.pow(Tuning.LAST_RANK / Tuning.FIRST_RANK, cooled / Tuning.RANK_SHARE);
    boolean inFull = round.stage().strict() || cooled >= Tuning.RANK_SHARE;
    prices.setHighestRank(inFull ? Double.POSITIVE_INFINITY : rank);
    routing.reprice();
  }

  /** A plan with this thread's routes as they are now, and its orders that are left out. */
  private FleetPlan state(FleetPlan plan) {
    int[][] routes = plan.routes().clone();
    routing.routeSet().all().forEach(route -> routes[route.vehicle] = route.toArray());
    return new FleetPlan(routes, routing.leftOut().toArray());
  }

  private void iterate(double temperature) {
    double threshold = -temperature * Math.log(1 - dice.fraction());
    for (int count = 0; count < Tuning.RECONNECTIONS; count++) {
      if (reconnection.tryAt(nextSeed(), threshold)) {
        settle(routing.rise() < threshold);
      }
    }
    for (int count = 0; count < Tuning.STRETCH_EXCHANGES; count++) {
      if (stretchExchange.tryAt(nextSeed(), threshold)) {
        settle(routing.rise() < threshold);
      }
    }
    for (int count = 0; count < Tuning.TRIP_EXCHANGES && data.hasReloads(); count++) {
      if (tripExchange.tryAt(nextSeed())) {
        settle(routing.rise() < threshold);
      }
    }
    threshold = -temperature * Math.log(1 - dice.fraction());
    int seed = pickSeed();
    SearchRoute route = routing.routeOf(seed);
    if (route != null && data.kinds().size() > 1 && dice.fraction() < Tuning.VEHICLE_SWAPS) {
      if (vehicleSwap.tryOn(route, seed) && dice.oneIn(2)) {
        settle(recreate.run(threshold));
        return;
      }
    }
    removal.ruinAround(seed);
    settle(recreate.run(threshold));
  }

  /** Any stop; or more often than their share, one that is left out though it must be served. */
  private int pickSeed() {
    LeftOut leftOut = routing.leftOut();
    if (leftOut.count() > 0 && dice.fraction() < Tuning.FOCUS) {
      return leftOut.get(dice.below(leftOut.count()));
    }
    cursor = cursor + 1 < seeds.length ? cursor + 1 : 0;
    return nextSeed();
  }

  /** Near stops are close together among the seeds, so a slow sweep finds its data in the cache. */
  private int nextSeed() {
    int index = cursor + dice.below(Math.min(SWEEP_WIDTH, seeds.length));
    return seeds[index < seeds.length ? index : index - seeds.length];
  }

  private void settle(boolean accepted) {
    if (accepted) {
      best.keep();
    } else {
      routing.undo();
    }
  }
}
