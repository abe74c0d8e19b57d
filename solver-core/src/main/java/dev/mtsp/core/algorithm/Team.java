package dev.mtsp.core.algorithm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * One thread's link to the others of its solve, for routes that are worth building on but are not
 * the best, so that the {@link Incumbent} would drop them. No thread ever waits for another's work.
 */
public final class Team {
  /** Of each kind, a thread keeps only the newest routes, so that one that lags hoards nothing. */
  static final int MOST_UNREAD = 50;

  private final List<Inbox> inboxes;
  private final Inbox own;
  private final Set<Object> claimed;

  private Team(List<Inbox> inboxes, Inbox own, Set<Object> claimed) {
    this.inboxes = inboxes;
    this.own = own;
    this.claimed = claimed;
  }

  /** A link for each of so many threads. */
  public static List<Team> of(int threads) {
    List<Inbox> inboxes = IntStream.range(0, threads).mapToObj(thread -> new Inbox()).toList();
    Set<Object> claimed = ConcurrentHashMap.newKeySet();
    return inboxes.stream().map(own -> new Team(inboxes, own, claimed)).toList();
  }

  /** The team of a thread that works alone. */
  public static Team alone() {
    return of(1).get(0);
  }

  /** The number of threads, this one included. */
  public int size() {
    return inboxes.size();
  }

  /** Whether this is the thread that called the solver. */
  public boolean isFirst() {
    return own.equals(inboxes.get(0));
  }

  /** Passes routes of a kind to every other thread. Nobody may change them afterwards. */
  public void send(Enum<?> kind, int[][] routes) {
    for (Inbox inbox : inboxes) {
      if (!inbox.equals(own)) {
        inbox.put(kind, routes);
      }
    }
  }

  /** The routes of a kind that the others have sent since the last call, the oldest first. */
  public List<int[][]> receive(Enum<?> kind) {
    return own.take(kind);
  }

  /** Whether this is the first claim, by any thread, to work on these very routes. */
  public boolean claim(int[][] routes) {
    return claimed.add(routes);
  }

  private static final class Inbox {
    private final Map<Enum<?>, Deque<int[][]>> unread = new HashMap<>();

    synchronized void put(Enum<?> kind, int[][] routes) {
      Deque<int[][]> queue = unread.computeIfAbsent(kind, absent -> new ArrayDeque<>());
      if (queue.size() == MOST_UNREAD) {
        queue.removeFirst();
      }
      queue.addLast(routes);
    }

    synchronized List<int[][]> take(Enum<?> kind) {
      Deque<int[][]> queue = unread.remove(kind);
      return queue == null ? List.of() : new ArrayList<>(queue);
    }
  }
}
