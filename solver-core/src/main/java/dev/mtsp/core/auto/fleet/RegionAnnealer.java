package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.move.CrossExchange;
import dev.mtsp.core.auto.fleet.move.Reinsertion;
import dev.mtsp.core.auto.fleet.move.RemovedOrders;
import dev.mtsp.core.auto.fleet.move.StringRemoval;
import dev.mtsp.core.auto.fleet.move.TripExchange;
import dev.mtsp.core.auto.fleet.move.TwoOptMoves;
import dev.mtsp.core.auto.fleet.move.VehicleSwap;
import dev.mtsp.core.auto.fleet.route.LeftOut;
import dev.mtsp.core.auto.fleet.route.Prices;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.fleet.route.WorkingPlan;
import dev.mtsp.core.auto.fleet.tuning.FleetTuning;
import dev.mtsp.core.auto.fleet.tuning.MoveTuning;
import dev.mtsp.core.auto.fleet.tuning.OptionalOrderTuning;
import dev.mtsp.core.auto.fleet.tuning.PenaltyTuning;
import dev.mtsp.core.auto.fleet.tuning.RuinTuning;
import dev.mtsp.core.plan.Objective;

/**
 * One thread's simulated annealing on one region at a time. An iteration is one ruin and recreate.
 */
final class RegionAnnealer {
  private static final PenaltyTuning PENALTIES = FleetTuning.DEFAULT.penalties();
  private static final OptionalOrderTuning OPTIONAL = FleetTuning.DEFAULT.optionalOrders();
  private static final MoveTuning MOVES = FleetTuning.DEFAULT.moves();
  private static final RuinTuning RUIN = FleetTuning.DEFAULT.ruin();

  private final FleetData data;
  private final SplitMix random;
  private final WorkingPlan working;
  private final RemovedOrders waiting;
  private final StringRemoval removal;
  private final Reinsertion recreate;
  private final TwoOptMoves twoOpt;
  private final CrossExchange crossExchange;
  private final VehicleSwap vehicleSwap;
  private final TripExchange tripExchange;
  private final PenaltyManager penalties;
  private final BestOfRegion best;
  private final Objective objective;
  private int cursor;
  private int[] seeds = new int[0];

  RegionAnnealer(FleetData data, Objective objective, long seed) {
    this.data = data;
    this.objective = objective;
    this.random = new SplitMix(seed);
    this.working = new WorkingPlan(data, new Prices(data));
    this.waiting = new RemovedOrders(working);
    this.removal = new StringRemoval(working, waiting, random);
    this.recreate = new Reinsertion(working, waiting, random);
    this.twoOpt = new TwoOptMoves(working, random);
    this.crossExchange = new CrossExchange(working, random);
    this.vehicleSwap = new VehicleSwap(working, waiting, random);
    this.tripExchange = new TripExchange(working, random);
    this.penalties = new PenaltyManager(working);
    this.best = new BestOfRegion(working, objective);
  }

  WorkingPlan working() {
    return working;
  }

  /**
   * Takes stops off routes that pass a limit, and then places all that fits without passing one.
   */
  FleetPlan complete(FleetPlan plan) {
    penalties.setStrict(true);
    working.load(Region.whole(data, plan).vehicles(), plan.routes(), plan.leftOut());
    working.routeSet().all().forEach(waiting::takeUntilValid);
    working.prices().setEagerness(OPTIONAL.firstPlanFactor());
    recreate.placeAll();
    penalties.setStrict(false);
    return state(plan);
  }

  RegionOutcome anneal(Region region, FleetPlan plan, Round round) {
    penalties.setStrict(round.schedule().strict());
    working.load(region.vehicles(), plan.routes(), region.leftOut());
    best.start(plan);
    seeds = region.stops();
    cursor = random.below(seeds.length);
    long used = working.routeSet().all().stream().filter(route -> !route.isIdle()).count();
    removal.suitRoutesOf(
        (double) (seeds.length - region.leftOut().length) / (double) Math.max(1, used));
    for (long done = 0;
        region.vehicles().length > 0 && round.goesOn(region, done);
        done += PENALTIES.period()) {
      double cooled = round.cooled();
      setPrices(round, cooled);
      double temperature = round.schedule().temperature(cooled);
      for (int count = 0; count < PENALTIES.period(); count++) {
        iterate(temperature);
        penalties.sample();
      }
      penalties.adapt();
      round.count(PENALTIES.period());
    }
    return new RegionOutcome(region, state(plan), working.energy(), best.plan(), best.score());
  }

  /** Early in an anneal, penalties count for more than they are, and priorities for less. */
  private void setPrices(Round round, double cooled) {
    if (objective == Objective.MINMAX) {
      MinmaxPrices.steer(working, round.longestElsewhere(), cooled);
    }
    Prices prices = working.prices();
    prices.setEagerness(
        Math.pow(OPTIONAL.firstFactor(), Math.max(0, 1 - cooled / OPTIONAL.factorShare())));
    double rank =
        OPTIONAL.firstRank()
            * Math.pow(OPTIONAL.lastRank() / OPTIONAL.firstRank(), cooled / OPTIONAL.rankShare());
    boolean inFull = round.schedule().strict() || cooled >= OPTIONAL.rankShare();
    prices.setHighestRank(inFull ? Double.POSITIVE_INFINITY : rank);
    working.reprice();
  }

  /** A plan with this thread's routes as they are now, and its orders that are left out. */
  private FleetPlan state(FleetPlan plan) {
    int[][] routes = plan.routes().clone();
    working.routeSet().all().forEach(route -> routes[route.vehicle] = route.toArray());
    return new FleetPlan(routes, working.leftOut().toArray());
  }

  private void iterate(double temperature) {
    double threshold = -temperature * Math.log(1 - random.fraction());
    for (int count = 0; count < MOVES.twoOptTries(); count++) {
      if (twoOpt.tryAt(nextSeed(), threshold)) {
        settle(working.rise() < threshold);
      }
    }
    for (int count = 0; count < MOVES.crossTries(); count++) {
      if (crossExchange.tryAt(nextSeed(), threshold)) {
        settle(working.rise() < threshold);
      }
    }
    for (int count = 0; count < MOVES.tripTries() && data.hasReloads(); count++) {
      if (tripExchange.tryAt(nextSeed())) {
        settle(working.rise() < threshold);
      }
    }
    threshold = -temperature * Math.log(1 - random.fraction());
    int seed = pickSeed();
    SearchRoute route = working.routeOf(seed);
    if (route != null && data.kinds().size() > 1 && random.fraction() < MOVES.vehicleSwapShare()) {
      if (vehicleSwap.tryOn(route, seed) && random.oneIn(2)) {
        settle(recreate.run(threshold));
        return;
      }
    }
    removal.ruinAround(seed);
    settle(recreate.run(threshold));
  }

  /** Any stop; or more often than their share, one that is left out though it must be served. */
  private int pickSeed() {
    LeftOut leftOut = working.leftOut();
    if (leftOut.count() > 0 && random.fraction() < RUIN.leftOutShare()) {
      return leftOut.get(random.below(leftOut.count()));
    }
    cursor = cursor + 1 < seeds.length ? cursor + 1 : 0;
    return nextSeed();
  }

  /** Near stops are close together among the seeds, so a slow sweep finds its data in the cache. */
  private int nextSeed() {
    int index = cursor + random.below(Math.min(MOVES.sweepWidth(), seeds.length));
    return seeds[index < seeds.length ? index : index - seeds.length];
  }

  private void settle(boolean accepted) {
    if (accepted) {
      best.keep();
    } else {
      working.undo();
    }
  }
}
