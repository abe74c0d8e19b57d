package dev.mtsp.core.auto.mtsp;

import dev.mtsp.core.auto.control.BudgetClock;
import dev.mtsp.core.auto.mtsp.anneal.Annealer;
import dev.mtsp.core.auto.mtsp.anneal.Cooling;
import dev.mtsp.core.auto.mtsp.edgeassembly.Population;
import dev.mtsp.core.auto.mtsp.state.BestRoutes;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.auto.mtsp.tuning.DiversityTuning;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.auto.mtsp.tuning.ShapeTuning;
import dev.mtsp.core.auto.mtsp.tuning.Softness;
import dev.mtsp.core.auto.mtsp.tuning.Temperatures;
import java.util.ArrayList;
import java.util.List;

/**
 * The search for routes that must be even, or keep limits. What decides there is their shape: which
 * route goes where. So it finds shapes on coarsened problems, anneals the best from hot, crosses
 * them, and refines the best result. Lengths of anneals are in iterations for each stop.
 */
final class ShapeSearch {
  private static final Temperatures TEMPERATURE = MtspTuning.DEFAULT.temperatures();
  private static final Softness SOFTNESS = MtspTuning.DEFAULT.softness();
  private static final ShapeTuning SHAPES = MtspTuning.DEFAULT.shapes();
  private static final DiversityTuning DIVERSITY = MtspTuning.DEFAULT.diversity();

  private final Operators operators;
  private final SearchContext context;
  private final Annealer annealer;
  private final BestRoutes bestRoutes;
  private final BudgetClock clock;
  private final int stops;
  private final double growth;

  ShapeSearch(Operators operators) {
    this.operators = operators;
    this.context = operators.context();
    this.annealer = operators.annealer();
    this.bestRoutes = context.bestRoutes();
    this.clock = context.clock();
    this.stops = context.network().stops();
    this.growth = Math.max(1, stops / SHAPES.baseStops());
  }

  /** Searches until this share of the budget is used. */
  void run(double end) {
    probe(clock.after(SHAPES.probeShare(), end));
    double probed = clock.pace();
    CoarseShapes coarseShapes =
        CoarseShapes.find(
            operators,
            clock.after(SHAPES.coarseShare(), end),
            clock.after(SHAPES.unevenCoarseShare(), end));
    double wholeBudget = Math.max(probed, clock.pace()) / stops;
    double shapingEnd =
        clock.after(
            1 - Math.min(SHAPES.refiningShare(), SHAPES.refiningLength() * growth / wholeBudget),
            end);
    double formingEnd = clock.after(SHAPES.formingShare(), shapingEnd);
    double heat = TEMPERATURE.hot() * coarseShapes.depth();
    double length = SHAPES.formingLength() * growth * coarseShapes.depth() * coarseShapes.depth();
    if (wholeBudget * (formingEnd - clock.progress()) < 1.5 * length) {
      formOnce(heat, wholeBudget * (shapingEnd - clock.progress()), shapingEnd);
    } else {
      cross(
          formSeveral(coarseShapes.shapes(), heat, length, formingEnd, shapingEnd),
          coarseShapes.shapes().isEmpty(),
          shapingEnd);
    }
    bestRoutes.catchUp();
    reorder(bestRoutes.routes(), end);
    ShapeRefinement refinement = new ShapeRefinement(operators);
    while (!context.isDone(end)) {
      bestRoutes.catchUp();
      refinement.refine(bestRoutes.routes(), end);
    }
  }

  /** Anneals briefly, for a good plan early and to learn the pace. */
  private void probe(double until) {
    clock.timeFromNow();
    annealer.anneal(
        bestRoutes.routes(),
        new Cooling(TEMPERATURE.warm() / 2, TEMPERATURE.cold(), SOFTNESS.soft(), SOFTNESS.stiff()),
        SHAPES.probeLength() * stops,
        until);
  }

  /** One anneal of the best routes, of about this length, for all the budget that shaping has. */
  private void formOnce(double heat, double length, double until) {
    bestRoutes.catchUp();
    double first = heat * Math.min(1, length / SHAPES.fullHeatLength());
    form(bestRoutes.routes(), first, SOFTNESS.soft(), Double.POSITIVE_INFINITY, until);
  }

  /**
   * Without coarse shapes, each shape that comes twice makes the next anneals cooler and shorter.
   */
  private List<int[][]> formSeveral(
      List<int[][]> coarseShapes, double heat, double length, double until, double atLatest) {
    List<int[][]> shapes = new ArrayList<>();
    double depth = 1;
    for (int count = 0;
        count < 2 || (shapes.size() < SHAPES.mostShapes() && !context.isDone(until));
        count++) {
      int[][] start = nextStart(coarseShapes);
      int[][] formed =
          form(
              start,
              depth * heat * randomFactor(),
              softness(SHAPES.formingSoftness()),
              depth * length,
              atLatest);
      int[][] shape = reorder(formed, atLatest);
      int duplicate =
          coarseShapes.isEmpty() && count >= 2
              ? Diversification.duplicateOf(shape, shapes, stops)
              : -1;
      if (duplicate < 0) {
        shapes.add(shape);
        context.team().send(SharedRoutes.SHAPE, shape);
        shapes.addAll(context.team().receive(SharedRoutes.SHAPE));
        continue;
      }
      depth = Math.max(DIVERSITY.leastDepth(), depth * DIVERSITY.depthAfterDuplicate());
      if (bestRoutes.scoreOf(shape).beats(bestRoutes.scoreOf(shapes.get(duplicate)))) {
        shapes.set(duplicate, shape);
      }
    }
    return shapes;
  }

  /** The best coarse shape that no thread has taken yet, or else routes cut from a new tour. */
  private int[][] nextStart(List<int[][]> coarseShapes) {
    for (int[][] coarse : coarseShapes) {
      if (context.team().claim(coarse)) {
        return coarse;
      }
    }
    return operators.initialRoutes().varied();
  }

  private int[][] form(int[][] start, double heat, double softness, double length, double until) {
    double first = Math.max(2 * TEMPERATURE.cold(), heat);
    double middle = Math.min(TEMPERATURE.warm() / 2, first);
    context.energy().forgetMultipliers();
    Cooling cooling = new Cooling(first, middle, softness, softness);
    annealer.anneal(
        start, cooling, SHAPES.hotPart() * length * stops, clock.after(SHAPES.hotPart(), until));
    return operators.settle(
        annealer.last(), middle, softness, (1 - SHAPES.hotPart()) * length, until);
  }

  /** Long routes in their best order and evened out again, so that shapes compare fairly. */
  private int[][] reorder(int[][] routes, double end) {
    if (!RouteReordering.suits(context.network())) {
      return routes;
    }
    int[][] reordered =
        RouteReordering.ofEach(operators, routes, clock.after(SHAPES.reorderingShare(), end));
    return operators.settle(
        reordered, TEMPERATURE.cool(), SOFTNESS.firm(), SHAPES.eveningLength(), end);
  }

  /** Crosses shapes without regard to their evenness, and anneals each child until it is even. */
  private void cross(List<int[][]> founders, boolean splits, double until) {
    Population shapes = new Population(context, founders);
    double first = clock.progress();
    admit(shapes, bestRoutes.routes(), DIVERSITY.rivalDistance());
    while (!context.isDone(until)) {
      double distance = DIVERSITY.rivalDistance() * (until - clock.progress()) / (until - first);
      int[][] child =
          splits
                  && Diversification.hasSlack(context)
                  && context.random().oneIn(DIVERSITY.splitOneIn())
              ? Diversification.splitLongest(operators, shapes.anyone())
              : shapes.randomChild();
      double heat = SHAPES.childHeat() * randomFactor();
      int[][] settled =
          operators.settle(
              child, heat, softness(SHAPES.childSoftness()), SHAPES.childLength() * growth, until);
      if (admit(shapes, settled, distance)) {
        context.team().send(SharedRoutes.SHAPE, settled);
      }
      context.team().receive(SharedRoutes.SHAPE).forEach(shape -> admit(shapes, shape, distance));
      if (bestRoutes.catchUp()) {
        admit(shapes, bestRoutes.routes(), distance);
      }
    }
  }

  /** Few stops leave few ways to even routes out, so they must be kept even from the start. */
  private double softness(double base) {
    return Math.min(SOFTNESS.soft(), base * growth * randomFactor());
  }

  /**
   * A random factor around 1. Each heat and softness favours its own shapes, so a mix finds more.
   */
  private double randomFactor() {
    return StrictMath.pow(DIVERSITY.spread(), (2 * context.random().fraction() - 1) / growth);
  }

  private boolean admit(Population shapes, int[][] routes, double distance) {
    context.energy().forgetMultipliers();
    return shapes.admit(routes, SOFTNESS.stiff(), Math.max(0, distance) * stops);
  }
}
