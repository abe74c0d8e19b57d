package dev.mtsp.core.papers.genetic;

import static dev.mtsp.core.papers.MtspInstance.DEPOT;

import dev.mtsp.core.papers.BestMove;
import dev.mtsp.core.papers.Move;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.RouteEditor;
import dev.mtsp.core.papers.Routes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The CE operator: finds crossing legs with a sweep line, and undoes them, the greatest saving
 * first.
 */
final class CrossElimination {
  /** Bounds the memory on a tangled plan; a later cycle finds the rest. */
  private static final int MOST_CROSSINGS = 200_000;

  private static final int GONE = -1;

  private final PaperRun run;
  private final Coordinates coordinates;
  private final int cycles;
  private final double leastGain;
  private final RouteEditor editor;
  private final int[] positions;

  /** A leg by its nodes, which outlast its position, with its extent along the sweep. */
  record Leg(int from, int to, double left, double right) {}

  /** Two legs that cross, and the total after they are undone. */
  record Crossing(Leg one, Leg other, double totalAfter) {}

  CrossElimination(PaperRun run, Coordinates coordinates, int cycles, double leastGain) {
    this.run = run;
    this.coordinates = coordinates;
    this.cycles = cycles;
    this.leastGain = leastGain;
    this.editor = new RouteEditor(run.instance());
    this.positions = new int[run.instance().stopCount() + 1];
  }

  Routes improve(Routes routes) {
    Routes current = routes;
    for (int cycle = 0; cycle < cycles; cycle++) {
      double before = run.valueOf(current);
      for (Crossing crossing : crossings(current)) {
        undo(crossing);
      }
      current = run.record(editor.routes());
      if (run.valueOf(current) >= before * (1 - leastGain)) {
        break;
      }
    }
    return current;
  }

  /**
   * Loads routes and lists their crossings, the greatest saving first. Each leg is tested against
   * all that the line cuts, not only against its neighbours as Bentley and Ottmann do; the
   * crossings are the same.
   */
  List<Crossing> crossings(Routes routes) {
    editor.load(routes);
    locateStops();
    List<Crossing> crossings = new ArrayList<>();
    List<Leg> onLine = new ArrayList<>();
    for (Leg leg : legsFromLeft(routes)) {
      run.spend(onLine.size());
      onLine.removeIf(passed -> passed.right() < leg.left());
      for (Leg other : onLine) {
        if (coordinates.cross(leg.from(), leg.to(), other.from(), other.to())) {
          crossings.add(new Crossing(leg, other, reconnection(find(leg), find(other)).total()));
        }
      }
      if (crossings.size() >= MOST_CROSSINGS) {
        break;
      }
      onLine.add(leg);
    }
    crossings.sort(Comparator.comparingDouble(Crossing::totalAfter));
    return crossings;
  }

  private List<Leg> legsFromLeft(Routes routes) {
    List<Leg> legs = new ArrayList<>();
    for (int leg = 0; leg < routes.legCount(); leg++) {
      int from = routes.node(leg);
      int to = routes.node(leg + 1);
      double left = Math.min(coordinates.x(from), coordinates.x(to));
      legs.add(new Leg(from, to, left, Math.max(coordinates.x(from), coordinates.x(to))));
    }
    legs.sort(Comparator.comparingDouble(Leg::left));
    return legs;
  }

  /** Undoes a crossing if it is still there, and if that improves the plan. */
  private void undo(Crossing crossing) {
    int one = find(crossing.one());
    int other = find(crossing.other());
    if (one != GONE && other != GONE && reconnection(one, other).applyIfBetter()) {
      locateStops();
    }
  }

  /** The better way to join two legs anew within the stop limits: figures 10 and 11. */
  private BestMove reconnection(int one, int other) {
    BestMove reverse = new BestMove(run, editor, Move.REVERSE).among(one, other, other + 1);
    BestMove tails = new BestMove(run, editor, Move.SWAP_TAILS).among(one, other, other + 1);
    return run.isBetter(tails, reverse) ? tails : reverse;
  }

  /** A leg's position now, in either direction, or {@link #GONE}. */
  private int find(Leg leg) {
    int stop = leg.from() == DEPOT ? leg.to() : leg.from();
    int neighbour = leg.from() == DEPOT ? DEPOT : leg.to();
    int position = positions[stop];
    if (editor.node(position + 1) == neighbour) {
      return position;
    }
    return editor.node(position - 1) == neighbour ? position - 1 : GONE;
  }

  private void locateStops() {
    run.spend(editor.legCount());
    for (int position = 0; position < editor.legCount(); position++) {
      positions[editor.node(position)] = position;
    }
  }
}
