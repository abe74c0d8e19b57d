package dev.mtsp.core.auto.mtsp.tuning;

/**
 * All that is tuned in the search for problems without a fleet's rules. Each part has its values in
 * its own file. Held in a constant, a record costs the search nothing: the JVM folds its fields.
 *
 * @param budget how the budget is shared among the searches
 * @param temperatures the temperatures that the anneals share
 * @param softness how strictly routes are kept even
 * @param shapes the search for even routes
 * @param diversity what keeps its shapes apart
 * @param coarsening the smaller problems on which it finds shapes
 * @param refinement its last steps, on the best shape
 * @param tours the search by populations of tours
 * @param tourMoves the moves on tours
 * @param ruinRecreate one iteration of an anneal
 * @param energy the weights of the objective and of broken limits
 * @param feasibility the search for any valid plan
 * @param addresses the search with one stop for each address
 */
public record MtspTuning(
    BudgetTuning budget,
    Temperatures temperatures,
    Softness softness,
    ShapeTuning shapes,
    DiversityTuning diversity,
    CoarseningTuning coarsening,
    RefinementTuning refinement,
    TourTuning tours,
    TourMoveTuning tourMoves,
    RuinRecreateTuning ruinRecreate,
    EnergyTuning energy,
    FeasibilityTuning feasibility,
    AddressTuning addresses) {
  /** The values, which are the same for every problem. */
  public static final MtspTuning DEFAULT =
      new MtspTuning(
          BudgetTuning.DEFAULT,
          Temperatures.DEFAULT,
          Softness.DEFAULT,
          ShapeTuning.DEFAULT,
          DiversityTuning.DEFAULT,
          CoarseningTuning.DEFAULT,
          RefinementTuning.DEFAULT,
          TourTuning.DEFAULT,
          TourMoveTuning.DEFAULT,
          RuinRecreateTuning.DEFAULT,
          EnergyTuning.DEFAULT,
          FeasibilityTuning.DEFAULT,
          AddressTuning.DEFAULT);
}
