package dev.mtsp.core.papers;

import java.util.ArrayList;
import java.util.List;

/** The best so many of the members that it is given, best first. Among equals the older wins. */
public final class Survivors<T extends Costed> {
  private final PaperRun run;
  private final int capacity;
  private final boolean keepsTies;
  private final List<T> members = new ArrayList<>();

  private Survivors(PaperRun run, int capacity, boolean keepsTies) {
    this.run = run;
    this.capacity = capacity;
    this.keepsTies = keepsTies;
  }

  /** Survivors that may be equally good. */
  public static <T extends Costed> Survivors<T> withTies(PaperRun run, int capacity) {
    return new Survivors<>(run, capacity, true);
  }

  /**
   * Survivors of which no two are equally good, so that copies of one cannot crowd out the rest.
   */
  public static <T extends Costed> Survivors<T> distinct(PaperRun run, int capacity) {
    return new Survivors<>(run, capacity, false);
  }

  /** One or the other. */
  public static <T extends Costed> Survivors<T> of(PaperRun run, int capacity, boolean distinct) {
    return new Survivors<>(run, capacity, !distinct);
  }

  /** Whether a member with these figures would be taken in; if not, it need not be built. */
  public boolean admits(Costed cost) {
    return admitsAt(rankOf(cost), cost);
  }

  /** Takes a member in if it is good enough, perhaps in place of the worst. */
  public void add(T member) {
    int rank = rankOf(member);
    if (admitsAt(rank, member)) {
      members.add(rank, member);
      if (members.size() > capacity) {
        members.remove(capacity);
      }
    }
  }

  /** Takes a member out. */
  public void remove(T member) {
    members.remove(member);
  }

  /** A copy of the members, best first. */
  public List<T> ranked() {
    return List.copyOf(members);
  }

  private boolean admitsAt(int rank, Costed cost) {
    return rank < capacity && (keepsTies || rank == 0 || run.isBetter(members.get(rank - 1), cost));
  }

  private int rankOf(Costed cost) {
    int low = 0;
    int high = members.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (run.isBetter(cost, members.get(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
