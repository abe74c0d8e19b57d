package dev.mtsp.formats.vroom;

import dev.mtsp.formats.safety.Limits;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Times a fixed order of steps: with the least violation of windows, then the shortest time from
 * start to end, then as early as may be.
 *
 * <p>A step's offset is how much later it starts than it could at the soonest. Offsets never fall
 * from one place to the next. The breaks of a leg have rising offsets too, from that of the place
 * before to that of the place after plus the leg's travel. Some best schedule has every offset at
 * the edge of some window, so a dynamic programme over those edges is exact.
 */
final class SoftSchedule {
  /** Bounds the states of one route, and so its memory and its time. */
  private static final long MOST_STATES = 50_000_000;

  /** A state of a place is kept for longer than one of a break, so it counts as this many. */
  private static final int PLACE_WEIGHT = 10;

  private static final Comparator<State> ORDER =
      Comparator.comparingLong(State::violation)
          .thenComparingLong(State::span)
          .thenComparingLong(State::offsets);

  private final List<SoftStep> steps;
  private final long[] edges;

  /** The best way to start a step at an offset, with the sums that it is judged by. */
  private record State(
      long offset, long violation, long span, long offsets, @Nullable State before) {}

  SoftSchedule(List<SoftStep> steps) {
    this.steps = steps;
    LongStream all =
        steps.stream()
            .flatMapToLong(
                step ->
                    step.isBreak()
                        ? step.edges().flatMap(edge -> LongStream.of(edge, edge - step.travel()))
                        : step.edges());
    this.edges =
        LongStream.concat(LongStream.of(0), all)
            .filter(it -> it >= 0)
            .sorted()
            .distinct()
            .toArray();
    long breaks = steps.stream().filter(SoftStep::isBreak).count();
    long states = edges.length * ((long) PLACE_WEIGHT * steps.size() + breaks * edges.length);
    Limits.require(states, MOST_STATES, "combinations of steps and windows on one route");
  }

  /** When each step starts, or nothing if the bounds cannot be kept. */
  Optional<long[]> starts() {
    @Nullable State[] states = new State[edges.length];
    for (int edge = 0; edge < edges.length; edge++) {
      states[edge] = extend(null, 0, edges[edge]);
    }
    int from = 0;
    for (int to = 1; to < steps.size(); to++) {
      if (!steps.get(to).isBreak()) {
        states = to == from + 1 ? follow(states, to, edges) : followWithBreaks(states, from, to);
        from = to;
      }
    }
    return Arrays.stream(states).filter(Objects::nonNull).min(ORDER).map(this::startsOf);
  }

  /** The states of a step at these offsets, each after the best state that is no later. */
  private @Nullable State[] follow(@Nullable State[] earlier, int step, long[] offsets) {
    @Nullable State[] states = new State[offsets.length];
    long slack =
        steps.get(step - 1).isBreak() && !steps.get(step).isBreak() ? steps.get(step).travel() : 0;
    State best = null;
    int next = 0;
    for (int index = 0; index < offsets.length; index++) {
      for (; next < earlier.length; next++) {
        State state = earlier[next];
        if (state != null && state.offset() > offsets[index] + slack) {
          break;
        }
        best = better(best, state);
      }
      states[index] = best == null ? null : extend(best, step, offsets[index]);
    }
    return states;
  }

  /** Both ends of a leg bound its breaks and each other, so each departure is tried by itself. */
  private @Nullable State[] followWithBreaks(@Nullable State[] departures, int from, int to) {
    long travel = steps.get(to).travel();
    long[] onTheWay =
        Arrays.stream(edges)
            .flatMap(edge -> LongStream.of(edge, edge + travel))
            .sorted()
            .distinct()
            .toArray();
    @Nullable State[] arrivals = new State[edges.length];
    State best = null;
    for (int first = 0; first < edges.length; first++) {
      State departure = departures[first];
      if (departure == null || (best != null && ORDER.compare(best, departure) <= 0)) {
        continue;
      }
      best = departure;
      @Nullable State[] states = {departure};
      for (int step = from + 1; step <= to; step++) {
        states = follow(states, step, step < to ? onTheWay : edges);
      }
      for (int edge = first; edge < edges.length; edge++) {
        arrivals[edge] = better(arrivals[edge], states[edge]);
      }
    }
    return arrivals;
  }

  private @Nullable State extend(@Nullable State before, int index, long offset) {
    SoftStep step = steps.get(index);
    long start = step.soonest() + offset;
    if (!step.mayStart(start)) {
      return null;
    }
    if (before == null) {
      return new State(offset, step.violation(start), -offset, offset, null);
    }
    long span = before.span() + (index == steps.size() - 1 ? offset : 0);
    return new State(
        offset,
        before.violation() + step.violation(start),
        span,
        before.offsets() + offset,
        before);
  }

  private static @Nullable State better(@Nullable State one, @Nullable State other) {
    return one == null || (other != null && ORDER.compare(other, one) < 0) ? other : one;
  }

  private long[] startsOf(State last) {
    long[] starts = new long[steps.size()];
    int index = starts.length;
    for (State state = last; state != null; state = state.before()) {
      index--;
      starts[index] = steps.get(index).soonest() + state.offset();
    }
    return starts;
  }
}
