package dev.mtsp.core.papers;

/** The best of the moves of one kind that it is shown, on an editor that stays as it is. */
public final class BestMove implements Costed {
  private final PaperRun run;
  private final RouteEditor editor;
  private final Move move;
  private int bestOne = -1;
  private int bestOther;
  private double longest = Double.POSITIVE_INFINITY;
  private double total = Double.POSITIVE_INFINITY;

  /** Starts with no move, which is worse than any plan. */
  public BestMove(PaperRun run, RouteEditor editor, Move move) {
    this.run = run;
    this.editor = editor;
    this.move = move;
  }

  /** Evaluates the moves between one position and each of a half-open range of others. */
  public BestMove among(int one, int from, int to) {
    run.spend(to - from);
    Costed proposal = editor.proposal();
    for (int other = from; other < to; other++) {
      if (editor.evaluate(move, one, other) && run.isBetter(proposal, this)) {
        bestOne = one;
        bestOther = other;
        longest = proposal.longest();
        total = proposal.total();
      }
    }
    return this;
  }

  /** The same for every position of a route. */
  public BestMove inRoute(int one, int route) {
    return among(one, editor.start(route), editor.start(route + 1));
  }

  /** Makes the best move, however bad, and tells whether there was one. */
  public boolean apply() {
    if (bestOne >= 0) {
      editor.apply(move, bestOne, bestOther);
    }
    return bestOne >= 0;
  }

  /** Makes the best move if it improves the plan, and tells whether it did. */
  public boolean applyIfBetter() {
    return run.isBetter(this, editor) && apply();
  }

  @Override
  public double longest() {
    return longest;
  }

  @Override
  public double total() {
    return total;
  }
}
