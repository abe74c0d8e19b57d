package dev.mtsp.core.auto.fleet.move;

import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.route.MoveEvaluator;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.fleet.route.Sequence;
import dev.mtsp.core.auto.fleet.route.WorkingPlan;
import dev.mtsp.core.auto.fleet.tuning.FleetTuning;
import dev.mtsp.core.auto.fleet.tuning.MoveTuning;

/**
 * Makes a leg between two near stops by cutting two others: 2-opt* swaps the tails of two routes,
 * and 2-opt turns a stretch round. Either moves more stops than a ruin could.
 */
public final class TwoOptMoves {
  private static final MoveTuning MOVES = FleetTuning.DEFAULT.moves();

  private final WorkingPlan working;
  private final FleetData data;
  private final SplitMix random;
  private final Sequence one;
  private final Sequence other;

  /** The moves on a plan. */
  public TwoOptMoves(WorkingPlan working, SplitMix random) {
    this.working = working;
    this.data = working.data();
    this.random = random;
    this.one = new Sequence(data.nodes().stops());
    this.other = new Sequence(data.nodes().stops());
  }

  /**
   * Makes a move at a stop, unless it plainly raises the energy by more than a threshold, and says
   * whether it did.
   */
  public boolean tryAt(int stop, double threshold) {
    SearchRoute route = working.routeOf(stop);
    if (route == null || data.near().of(stop).length == 0) {
      return false;
    }
    int position = working.positionOf(stop);
    if (random.fraction() < MOVES.splitShare()) {
      SearchRoute idle = working.routeSet().idleOf(random.below(data.kinds().size()));
      return idle != null && swapTails(route, position, idle, 0, threshold);
    }
    int neighbour = data.near().anyOf(stop, random);
    SearchRoute second = working.routeOf(neighbour);
    if (second == null) {
      return false;
    }
    int place = working.positionOf(neighbour);
    int side = random.below(2);
    if (second.vehicle == route.vehicle) {
      return reverse(
          route, Math.min(position, place) - side, Math.max(position, place) - side, threshold);
    }
    if (!data.hours().bind() && random.oneIn(2)) {
      return joinHeads(route, position - side, second, place - side, threshold);
    }
    return swapTails(route, position - side, second, place - 1 + side, threshold);
  }

  private boolean swapTails(
      SearchRoute route, int leg, SearchRoute second, int secondLeg, double threshold) {
    double travel =
        time(route, leg, second, secondLeg + 1) + time(second, secondLeg, route, leg + 1);
    double room = threshold - leastRise(route, leg, second, secondLeg, travel);
    MoveEvaluator evaluator = working.evaluator();
    if (room <= 0
        || room <= evaluator.leastPenaltyOfJoining(route, leg, second, secondLeg + 1)
        || room <= evaluator.leastPenaltyOfJoining(second, secondLeg, route, leg + 1)
        || !mayCut(route, leg)
        || !mayCut(second, secondLeg)) {
      return false;
    }
    one.start(route.kind()).add(route, 1, leg).add(second, secondLeg + 1, second.last());
    other.start(second.kind()).add(second, 1, secondLeg).add(route, leg + 1, route.last());
    return assignBoth(route, second);
  }

  /** One route takes both heads, and the other both tails. */
  private boolean joinHeads(
      SearchRoute route, int leg, SearchRoute second, int secondLeg, double threshold) {
    double travel =
        time(route, leg, second, secondLeg) + time(route, leg + 1, second, secondLeg + 1);
    if (leastRise(route, leg, second, secondLeg, travel) >= threshold
        || data.demands().hasShipments()
        || second.firstFreeLeg() > 0
        || !mayCut(route, leg)) {
      return false;
    }
    one.start(route.kind()).add(route, 1, leg).addReversed(second, 1, secondLeg);
    other.start(second.kind()).addReversed(route, leg + 1, route.last());
    other.add(second, secondLeg + 1, second.last());
    return assignBoth(route, second);
  }

  private boolean reverse(SearchRoute route, int leg, int laterLeg, double threshold) {
    double travel = time(route, leg, route, laterLeg) + time(route, leg + 1, route, laterLeg + 1);
    if (laterLeg < leg + 2
        || leastRise(route, leg, route, laterLeg, travel) >= threshold
        || leg < route.firstFreeLeg()
        || data.hours().opens(route.node(laterLeg)) > data.hours().closes(route.node(leg + 1))) {
      return false;
    }
    one.start(route.kind()).add(route, 1, leg).addReversed(route, leg + 1, laterLeg);
    if (!one.add(route, laterLeg + 1, route.last())
        .end(route.kind())
        .carriesWhole(data.demands())) {
      return false;
    }
    working.assign(route, one);
    return true;
  }

  /** About the least rise from new legs with this travel in place of two old ones. */
  private double leastRise(
      SearchRoute route, int leg, SearchRoute second, int secondLeg, double travel) {
    double rise = route.kind().rates.travel() * (travel - route.leg(leg) - second.leg(secondLeg));
    boolean mayFree =
        leg == 0 || secondLeg == 0 || leg == route.last() || secondLeg == second.last();
    return rise - savable(route) - savable(second) - (mayFree ? route.kind().rates.fixed() : 0);
  }

  /** Under minmax, a long route also saves by handing cost to a shorter one. */
  private double savable(SearchRoute route) {
    return route.savable() + route.energy() - route.penalty() - route.cost();
  }

  private boolean assignBoth(SearchRoute route, SearchRoute second) {
    one.end(route.kind());
    other.end(second.kind());
    boolean alike = route.kind().number == second.kind().number && route.kind().maxReloads == 0;
    if (!alike && !(one.suits(route.kind()) && other.suits(second.kind()))) {
      return false;
    }
    working.assign(route, one);
    working.assign(second, other);
    return true;
  }

  /** Whether a leg is behind the locked stops, and no shipment is on board there. */
  private boolean mayCut(SearchRoute route, int leg) {
    int onBoard = 0;
    for (int position = 1; position <= leg && data.demands().hasShipments(); position++) {
      onBoard += data.demands().boarding(route.node(position));
    }
    return onBoard == 0 && leg >= route.firstFreeLeg();
  }

  private static double time(SearchRoute route, int position, SearchRoute second, int place) {
    return route.kind().legs.time(route.node(position), second.node(place));
  }
}
