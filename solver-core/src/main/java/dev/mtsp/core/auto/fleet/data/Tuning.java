package dev.mtsp.core.auto.fleet.data;

/** The settings of the fleet search. They are the same for every problem. */
public final class Tuning {
  /** The first temperature, in mean legs of the plan. */
  public static final double HOT = 2.5;

  /** The share of an anneal for which it cools fast at first. Only long routes take shape then. */
  public static final double FIRST_SHARE = 0.15;

  /** What the temperature is multiplied by over that share. */
  public static final double FIRST_FALL = 0.3;

  /** The temperature at which slow cooling ends, in mean legs. */
  public static final double COLD = 0.06;

  /** The share of an anneal after which it cools fast again. */
  public static final double SLOW_SHARE = 0.85;

  /** What the temperature is multiplied by over the rest. */
  public static final double LAST_FALL = 0.04;

  /** The iterations for each stop that an anneal needs to begin at {@link #HOT}. */
  public static final double FULL_HEAT = 300;

  /** The share of the budget for a first, short anneal, which also times the search. */
  public static final double PROBE = 0.02;

  /** The share of the heat for that, and for a plan that is given. */
  public static final double WARM = 0.25;

  /** The most stops in a region. */
  public static final int REGION_STOPS = 1500;

  /** The most iterations for each stop in one round. */
  public static final double PER_STOP = 10;

  /** The share of the time for which each limit should be kept. */
  public static final double KEPT_SHARE = 0.5;

  /** How fast the weight of a limit follows. */
  public static final double WEIGHT_STEP = 1.06;

  /** After so many steps in which a limit was never kept, its weight rises ever faster. */
  public static final int PATIENCE = 200;

  /** The same where orders are optional: leaving one out may cost far more than any leg. */
  public static final int PATIENCE_IF_OPTIONAL = 10;

  /**
   * Where not all can be served: the anneals that try to serve more, before a last one for the
   * cost.
   */
  public static final int TRIES = 2;

  /** Their share of the budget. */
  public static final double TRY_SHARE = 0.5;

  /** The heat of that last one, which passes no limit and so moves less freely. */
  public static final double STRICT_HEAT = 2;

  /** The lowest weight of a limit, in short legs. */
  public static final double LOWEST_WEIGHT = 1;

  /** The same for a problem of more than one region. */
  public static final double HARD_WEIGHT = 1000;

  /** The tries at a reconnection in each iteration. */
  public static final int RECONNECTIONS = 5;

  /** How many near stops a reconnection chooses from. */
  public static final int NEAR_JOINED = 10;

  /** The share of reconnections that give a tail to an idle vehicle. */
  public static final double SPLITS = 0.05;

  /** The tries at an exchange of stretches in each iteration. */
  public static final int STRETCH_EXCHANGES = 4;

  /** The tries at an exchange of trips in each iteration. */
  public static final int TRIP_EXCHANGES = 2;

  /** The share of iterations that begin with a swap of unlike vehicles. */
  public static final double VEHICLE_SWAPS = 0.2;

  /** The share of ruins that are around an order which is left out. */
  public static final double FOCUS = 0.1;

  /** About how many stops a ruin takes. */
  public static final double MEAN_REMOVED = 10;

  /** The most stops in a string. */
  public static final double LONGEST = 10;

  /** The share of strings that spare a stretch within them. */
  public static final double SPLIT = 0.5;

  /** The chance that such a stretch ends at each further stop. */
  public static final double SPLIT_STOP = 0.1;

  /** The share of ruins that take a whole route. */
  public static final double WHOLE = 0.01;

  /** The most left-out orders that a ruin recalls. */
  public static final int RECALLED = 10;

  /** The share of ruins that also recall a few from anywhere. */
  public static final double FAR_RECALLS = 0.5;

  /** How many near stops an order is tried beside. */
  public static final int NEAR = 20;

  /** A near route with fewer stops than this is tried all along. */
  public static final int SHORT_ROUTE = 16;

  /** The same for a route that has just changed. */
  public static final int SHORT_CHANGED = 32;

  /** How many routes from anywhere are tried too. */
  public static final int FAR = 2;

  /** About one in so many better places is overlooked. */
  public static final int BLINK_ONE_IN = 100;

  /** The share of orders that are also tried with a reload in the middle of a trip. */
  public static final double TRIP_SPLITS = 0.2;

  /** The share of recreates in which an optional order may cost more than it brings. */
  public static final double GENEROUS = 0.3;

  /** By how many times its penalty it may, at most. */
  public static final double GENEROSITY = 3;

  /** How many times a penalty counts when an anneal begins. */
  public static final double EAGERNESS = 2;

  /** The share of an anneal after which it counts once. */
  public static final double EAGER_SHARE = 0.4;

  /**
   * The share of an anneal in which priorities count for less, so that what is served can change.
   */
  public static final double RANK_SHARE = 0.5;

  /** The most that an order counts for when that share begins, in orders without a priority. */
  public static final double FIRST_RANK = 1;

  /** The same when it ends. */
  public static final double LAST_RANK = 50;

  private Tuning() {}
}
