package dev.mtsp.core.auto.mtsp.tour;

/** A queue of the stops to look at again, each in it at most once. It ignores terminals. */
final class Worklist {
  private final int[] queue;
  private final boolean[] waiting;
  private int head;
  private int size;

  Worklist(int stops) {
    this.queue = new int[stops];
    this.waiting = new boolean[stops];
  }

  void add(int node) {
    if (node < waiting.length && !waiting[node]) {
      waiting[node] = true;
      queue[(head + size++) % queue.length] = node;
    }
  }

  boolean isEmpty() {
    return size == 0;
  }

  int take() {
    int stop = queue[head];
    head = (head + 1) % queue.length;
    size--;
    waiting[stop] = false;
    return stop;
  }
}
