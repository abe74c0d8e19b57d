package dev.mtsp.core.auto;

import static dev.mtsp.core.auto.Heats.COLD;
import static dev.mtsp.core.auto.Heats.COOL;
import static dev.mtsp.core.auto.Heats.FIRM;
import static dev.mtsp.core.auto.Heats.HOT;
import static dev.mtsp.core.auto.Heats.SOFT;
import static dev.mtsp.core.auto.Heats.STIFF;
import static dev.mtsp.core.auto.Heats.WARM;

import dev.mtsp.core.auto.anneal.Annealer;
import dev.mtsp.core.auto.anneal.Cooling;
import dev.mtsp.core.auto.assembly.Population;
import dev.mtsp.core.auto.score.Champion;
import dev.mtsp.core.auto.score.Effort;
import dev.mtsp.core.auto.score.Workbench;
import java.util.ArrayList;
import java.util.List;

/**
 * The search for routes that must be even, or keep limits. What decides there is their shape: which
 * route goes where. So it sketches shapes, anneals the best from hot, crosses them, and refines the
 * winner. Lengths of anneals are in iterations for each stop.
 */
final class ShapeSearch {
  private static final double PROBE = 10;
  private static final double PROBE_SHARE = 0.02;
  private static final double SKETCHING_SHARE = 0.24;
  private static final double UNEVEN_SKETCHING_SHARE = 0.5;
  private static final int MOST_SHAPES = 20;

  /** The refinement gets {@link #REFINING}, but no more than this share of the budget. */
  private static final double REFINING_SHARE = 0.3;

  /** Of the budget before the refinement, forming takes this share and crossing the rest. */
  private static final double FORMING_SHARE = 0.55;

  /** Up to this many stops, anneals have their base length. Beyond, they grow with the stops. */
  private static final double BASE_STOPS = 200;

  private static final double FORMING = 100;
  private static final double REFINING = 400;
  private static final double CHILD = 7;
  private static final double CHILD_HEAT = 0.3;
  private static final double FORMING_SOFTNESS = 1.5;
  private static final double CHILD_SOFTNESS = 1;

  /** An anneal shorter than this could not cool again from hot, so it starts less hot. */
  private static final double FULL_HEAT_LENGTH = 100;

  /** The part of a forming anneal that is spent above half of warm. */
  private static final double HOT_PART = 0.85;

  /** At first, shapes that differ in less than this share of their legs are rivals. */
  private static final double RIVALRY = 0.25;

  private static final double LUCK = 3;

  /** What a twin leaves of the next anneals' heat and length, and the least that is left. */
  private static final double SHALLOWER = 0.6;

  private static final double LEAST_DEPTH = 0.15;
  private static final int SPLIT_ONE_IN = 4;

  /** After long routes are reordered: the share of what is left for that, and a cool anneal. */
  private static final double REORDERING_SHARE = 0.3;

  private static final double EVENING = 20;

  private final Tools tools;
  private final Workbench bench;
  private final Annealer annealer;
  private final Champion champion;
  private final Effort effort;
  private final int stops;
  private final double growth;

  ShapeSearch(Tools tools) {
    this.tools = tools;
    this.bench = tools.bench();
    this.annealer = tools.annealer();
    this.champion = bench.champion();
    this.effort = bench.effort();
    this.stops = bench.network().stops();
    this.growth = Math.max(1, stops / BASE_STOPS);
  }

  /** Searches until this share of the budget is used. */
  void run(double end) {
    probe(effort.after(PROBE_SHARE, end));
    double probed = effort.pace();
    Sketches sketches =
        Sketches.draw(
            tools, effort.after(SKETCHING_SHARE, end), effort.after(UNEVEN_SKETCHING_SHARE, end));
    double wholeBudget = Math.max(probed, effort.pace()) / stops;
    double shapingEnd =
        effort.after(1 - Math.min(REFINING_SHARE, REFINING * growth / wholeBudget), end);
    double formingEnd = effort.after(FORMING_SHARE, shapingEnd);
    double heat = HOT * sketches.depth();
    double length = FORMING * growth * sketches.depth() * sketches.depth();
    if (wholeBudget * (formingEnd - effort.progress()) < 1.5 * length) {
      formOnce(heat, wholeBudget * (shapingEnd - effort.progress()), shapingEnd);
    } else {
      cross(
          formSeveral(sketches.shapes(), heat, length, formingEnd, shapingEnd),
          sketches.shapes().isEmpty(),
          shapingEnd);
    }
    champion.catchUp();
    reorder(champion.routes(), end);
    Refinement refinement = new Refinement(tools);
    while (!bench.isDone(end)) {
      champion.catchUp();
      refinement.refine(champion.routes(), end);
    }
  }

  /** Anneals briefly, for a good plan early and to learn the pace. */
  private void probe(double until) {
    effort.timeFromNow();
    annealer.anneal(
        champion.routes(), new Cooling(WARM / 2, COLD, SOFT, STIFF), PROBE * stops, until);
  }

  /** One anneal of the best routes, of about this length, for all the budget that shaping has. */
  private void formOnce(double heat, double length, double until) {
    champion.catchUp();
    double first = heat * Math.min(1, length / FULL_HEAT_LENGTH);
    form(champion.routes(), first, SOFT, Double.POSITIVE_INFINITY, until);
  }

  /** Without sketches, each shape that comes twice makes the next anneals cooler and shorter. */
  private List<int[][]> formSeveral(
      List<int[][]> sketches, double heat, double length, double until, double atLatest) {
    List<int[][]> shapes = new ArrayList<>();
    double depth = 1;
    for (int count = 0;
        count < 2 || (shapes.size() < MOST_SHAPES && !bench.isDone(until));
        count++) {
      int[][] start = nextStart(sketches);
      int[][] formed =
          form(start, depth * heat * luck(), softness(FORMING_SOFTNESS), depth * length, atLatest);
      int[][] shape = reorder(formed, atLatest);
      int twin = sketches.isEmpty() && count >= 2 ? Variety.twinOf(shape, shapes, stops) : -1;
      if (twin < 0) {
        shapes.add(shape);
        bench.team().send(Stage.SHAPE, shape);
        shapes.addAll(bench.team().receive(Stage.SHAPE));
        continue;
      }
      depth = Math.max(LEAST_DEPTH, depth * SHALLOWER);
      if (champion.scoreOf(shape).beats(champion.scoreOf(shapes.get(twin)))) {
        shapes.set(twin, shape);
      }
    }
    return shapes;
  }

  /** The best sketch that no thread has taken yet, or else routes cut from a new tour. */
  private int[][] nextStart(List<int[][]> sketches) {
    for (int[][] sketch : sketches) {
      if (bench.team().claim(sketch)) {
        return sketch;
      }
    }
    return tools.starts().varied();
  }

  private int[][] form(int[][] start, double heat, double softness, double length, double until) {
    double first = Math.max(2 * COLD, heat);
    double middle = Math.min(WARM / 2, first);
    bench.energy().release();
    Cooling cooling = new Cooling(first, middle, softness, softness);
    annealer.anneal(start, cooling, HOT_PART * length * stops, effort.after(HOT_PART, until));
    return tools.settle(annealer.last(), middle, softness, (1 - HOT_PART) * length, until);
  }

  /** Long routes in their best order and evened out again, so that shapes compare fairly. */
  private int[][] reorder(int[][] routes, double end) {
    if (!Reordering.suits(bench.network())) {
      return routes;
    }
    int[][] reordered = Reordering.ofEach(tools, routes, effort.after(REORDERING_SHARE, end));
    return tools.settle(reordered, COOL, FIRM, EVENING, end);
  }

  /** Crosses shapes without regard to their evenness, and anneals each child until it is even. */
  private void cross(List<int[][]> founders, boolean splits, double until) {
    Population shapes = new Population(bench, founders);
    double first = effort.progress();
    admit(shapes, champion.routes(), RIVALRY);
    while (!bench.isDone(until)) {
      double rivalry = RIVALRY * (until - effort.progress()) / (until - first);
      int[][] child =
          splits && Variety.hasSlack(bench) && bench.dice().oneIn(SPLIT_ONE_IN)
              ? Variety.splitLongest(tools, shapes.anyone())
              : shapes.wildChild();
      double heat = CHILD_HEAT * luck();
      int[][] settled = tools.settle(child, heat, softness(CHILD_SOFTNESS), CHILD * growth, until);
      if (admit(shapes, settled, rivalry)) {
        bench.team().send(Stage.SHAPE, settled);
      }
      bench.team().receive(Stage.SHAPE).forEach(shape -> admit(shapes, shape, rivalry));
      if (champion.catchUp()) {
        admit(shapes, champion.routes(), rivalry);
      }
    }
  }

  /** Few stops leave few ways to even routes out, so their spring must be stiff from the start. */
  private double softness(double base) {
    return Math.min(SOFT, base * growth * luck());
  }

  /**
   * A random factor around 1. Each heat and softness favours its own shapes, so a mix finds more.
   */
  private double luck() {
    return StrictMath.pow(LUCK, (2 * bench.dice().fraction() - 1) / growth);
  }

  private boolean admit(Population shapes, int[][] routes, double rivalry) {
    bench.energy().release();
    return shapes.admit(routes, STIFF, Math.max(0, rivalry) * stops);
  }
}
