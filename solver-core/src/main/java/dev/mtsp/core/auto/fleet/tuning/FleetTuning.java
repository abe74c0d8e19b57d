package dev.mtsp.core.auto.fleet.tuning;

/**
 * All that is tuned in the search for fleets. Each part has its values in its own file. Held in a
 * constant, a record costs the search nothing: the JVM folds its fields.
 *
 * @param cooling the course of one anneal
 * @param stages the anneals of one search, and their rounds
 * @param penalties the weights of broken limits
 * @param minmax the extra cost of routes that are nearly the longest
 * @param optionalOrders what it costs to leave an order out
 * @param moves the moves before each ruin
 * @param ruin the removal of strings
 * @param insertion where removed orders are tried, and in which order
 * @param neighbours which stops count as near each other
 */
public record FleetTuning(
    CoolingTuning cooling,
    StageTuning stages,
    PenaltyTuning penalties,
    MinmaxTuning minmax,
    OptionalOrderTuning optionalOrders,
    MoveTuning moves,
    RuinTuning ruin,
    InsertionTuning insertion,
    NeighbourTuning neighbours) {
  /** The values, which are the same for every problem. */
  public static final FleetTuning DEFAULT =
      new FleetTuning(
          CoolingTuning.DEFAULT,
          StageTuning.DEFAULT,
          PenaltyTuning.DEFAULT,
          MinmaxTuning.DEFAULT,
          OptionalOrderTuning.DEFAULT,
          MoveTuning.DEFAULT,
          RuinTuning.DEFAULT,
          InsertionTuning.DEFAULT,
          NeighbourTuning.DEFAULT);
}
