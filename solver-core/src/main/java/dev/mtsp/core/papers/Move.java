package dev.mtsp.core.papers;

import static dev.mtsp.core.papers.MtspInstance.DEPOT;

/**
 * The changes that a {@link RouteEditor} can evaluate in constant time and make. Each takes two
 * positions before the last, and changes two routes at most.
 */
public enum Move {
  /** Two stops change places. */
  SWAP {
    @Override
    boolean evaluate(RouteEditor plan, int one, int other) {
      int left = Math.min(one, other);
      int right = Math.max(one, other);
      if (left == right || plan.node(left) == DEPOT || plan.node(right) == DEPOT) {
        return false;
      }
      if (right == left + 1) {
        return REVERSE.evaluate(plan, left - 1, right);
      }
      return plan.proposeChanges(
          plan.routeAt(left),
          replacing(plan, left, right),
          plan.routeAt(right),
          replacing(plan, right, left),
          0);
    }

    @Override
    void rearrange(RouteEditor plan, int one, int other) {
      plan.swapNodes(one, other);
    }
  },

  /** The stop at the first position moves into the leg at the second. */
  INSERT {
    @Override
    boolean evaluate(RouteEditor plan, int stop, int leg) {
      if (plan.node(stop) == DEPOT || leg == stop || leg == stop - 1) {
        return false;
      }
      double removing = plan.cost(stop - 1, stop + 1) - plan.leg(stop - 1) - plan.leg(stop);
      double adding = plan.cost(leg, stop) + plan.cost(stop, leg + 1) - plan.leg(leg);
      return plan.proposeChanges(plan.routeAt(stop), removing, plan.routeAt(leg), adding, -1);
    }

    @Override
    void rearrange(RouteEditor plan, int stop, int leg) {
      if (stop < leg) {
        plan.swapBlocks(stop, stop + 1, stop + 1, leg + 1);
      } else {
        plan.swapBlocks(leg + 1, stop, stop, stop + 1);
      }
    }
  },

  /**
   * 2-opt: what lies between two legs is reversed. Across routes, that joins the two heads and the
   * two tails; whole routes in between keep their vehicle and direction.
   */
  REVERSE {
    @Override
    boolean evaluate(RouteEditor plan, int one, int other) {
      int left = Math.min(one, other);
      int right = Math.max(one, other);
      if (right - left < 2) {
        return false;
      }
      int first = plan.routeAt(left);
      int last = plan.routeAt(right);
      double heads = plan.head(left) + plan.cost(left, right) + plan.headBackwards(right);
      double tails = plan.cost(left + 1, right + 1) + plan.tail(right);
      if (first == last) {
        double change = heads - plan.headBackwards(left + 1) + tails - plan.routeCost(first);
        return plan.proposeChanges(first, change, first, 0, 0);
      }
      int gained = (right - plan.start(last)) - (plan.start(first + 1) - left - 1);
      return plan.propose(first, heads, last, plan.tailBackwards(left) + tails, gained);
    }

    @Override
    void rearrange(RouteEditor plan, int one, int other) {
      int left = Math.min(one, other);
      int right = Math.max(one, other);
      if (plan.routeAt(left) != plan.routeAt(right)) {
        plan.reverseNodes(plan.start(plan.routeAt(left) + 1), plan.start(plan.routeAt(right)));
      }
      plan.reverseNodes(left + 1, right);
    }
  },

  /** 2-opt*: two routes exchange what follows a leg of each. */
  SWAP_TAILS {
    @Override
    boolean evaluate(RouteEditor plan, int one, int other) {
      int first = plan.routeAt(one);
      int second = plan.routeAt(other);
      return first != second
          && plan.propose(
              first,
              plan.head(one) + plan.cost(one, other + 1) + plan.tail(other),
              second,
              plan.head(other) + plan.cost(other, one + 1) + plan.tail(one),
              (plan.start(second + 1) - other) - (plan.start(first + 1) - one));
    }

    @Override
    void rearrange(RouteEditor plan, int one, int other) {
      int left = Math.min(one, other);
      int right = Math.max(one, other);
      plan.swapBlocks(
          left + 1,
          plan.start(plan.routeAt(left) + 1),
          right + 1,
          plan.start(plan.routeAt(right) + 1));
    }
  };

  /** Leaves the move's figures in the editor's proposal, or returns false if it is not allowed. */
  abstract boolean evaluate(RouteEditor plan, int one, int other);

  /** Moves the nodes; the editor then brings its figures up to date. */
  abstract void rearrange(RouteEditor plan, int one, int other);

  /** The change in cost when the stop at one position takes the place of that at another. */
  private static double replacing(RouteEditor plan, int place, int newcomer) {
    return plan.cost(place - 1, newcomer)
        + plan.cost(newcomer, place + 1)
        - plan.leg(place - 1)
        - plan.leg(place);
  }
}
