package dev.mtsp.core.auto.fleet.data;

import java.util.List;

/**
 * The sizes of things in a problem, so that the search behaves alike in any unit.
 *
 * @param legTime the time of a leg between near stops
 * @param legDistance the metres of such a leg
 * @param legCost what such a leg costs
 * @param routeCost about what the dearest route of one stop costs
 */
public record TypicalSizes(double legTime, double legDistance, double legCost, double routeCost) {
  private static final int MOST_SAMPLES = 1000;
  private static final int MOST_KINDS = 16;
  private static final int RANK = 3;

  static TypicalSizes of(int stops, NearStops near, List<VehicleKind> kinds) {
    double time = 0;
    double distance = 0;
    double cost = 0;
    double dearest = 0;
    int samples = 0;
    for (int index = 0; index < kinds.size(); index += 1 + kinds.size() / MOST_KINDS) {
      VehicleKind kind = kinds.get(index);
      for (int stop = 0; stop < stops; stop += 1 + stops / MOST_SAMPLES) {
        int other = nearButElsewhere(stop, near, kind);
        time += kind.legs.time(stop, other);
        distance += kind.legs.distance(stop, other);
        cost += kind.costOf(stop, other);
        samples++;
        double work = kind.work.service(stop) + kind.work.setup(stop) + kind.restTime;
        double alone =
            kind.costOf(kind.start, stop) + kind.costOf(stop, other) + kind.costOf(stop, kind.end);
        dearest = Math.max(dearest, kind.rates.fixed() + alone + kind.rates.service() * work);
      }
    }
    double routeCost = dearest > 0 ? dearest : 1;
    return new TypicalSizes(
        time > 0 ? time / samples : 1,
        distance > 0 ? distance / samples : 1,
        cost > 0 ? cost / samples : routeCost / 100,
        routeCost);
  }

  private static int nearButElsewhere(int stop, NearStops near, VehicleKind kind) {
    int found = stop;
    int count = 0;
    for (int other : near.of(stop)) {
      double time = kind.legs.time(stop, other);
      if (count < RANK && time > 0 && kind.legs.gapsIn(time) == 0) {
        found = other;
        count++;
      }
    }
    return found;
  }
}
