package dev.mtsp.core.auto.fleet.route;

/**
 * The times of a stretch of route in which each node has one window, as four numbers with one way
 * to merge them (Vidal and others, 2013). It is changed in place, as millions are merged a second.
 */
final class TimeSegment {
  /** How many numbers one takes in an array. */
  static final int WIDTH = 4;

  /** The least time that it takes, with its waiting. */
  double duration;

  /** The least lateness that it can have. */
  double lateness;

  /** The first and the last start that give the least duration and lateness. */
  private double earliest;

  private double latest;

  /** Becomes a single node. */
  void set(double service, double opens, double closes) {
    duration = service;
    lateness = 0;
    earliest = opens;
    latest = closes;
  }

  /** The first moment at which it can end. */
  double firstEnd() {
    return earliest + duration - lateness;
  }

  /**
   * The lateness of a stretch that is kept in an array, for a vehicle that gets there at a time.
   */
  static double latenessFrom(double arrival, double[] from, int index) {
    return from[WIDTH * index + 1] + Math.max(0, arrival - from[WIDTH * index + 3]);
  }

  void copy(TimeSegment other) {
    set(other.duration, other.earliest, other.latest);
    lateness = other.lateness;
  }

  void read(double[] from, int index) {
    set(from[WIDTH * index], from[WIDTH * index + 2], from[WIDTH * index + 3]);
    lateness = from[WIDTH * index + 1];
  }

  void write(double[] to, int index) {
    to[WIDTH * index] = duration;
    to[WIDTH * index + 1] = lateness;
    to[WIDTH * index + 2] = earliest;
    to[WIDTH * index + 3] = latest;
  }

  /** Goes on to a stretch that is kept in an array. */
  void append(double travel, double[] from, int index) {
    int at = WIDTH * index;
    append(travel, from[at], from[at + 2], from[at + 3]);
    lateness += from[at + 1];
  }

  /** Goes on to a node, or to a stretch that is never late. */
  void append(double travel, double service, double opens, double closes) {
    double offset = duration - lateness + travel;
    double waiting = Math.max(opens - offset - latest, 0);
    double late = Math.max(earliest + offset - closes, 0);
    duration += travel + waiting + service;
    lateness += late;
    earliest = Math.max(opens - offset, earliest) - waiting;
    latest = Math.min(closes - offset, latest) + late;
  }
}
