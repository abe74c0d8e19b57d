package dev.mtsp.core;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.ProblemBuilder;
import dev.mtsp.core.problem.Profile;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Problems in whole numbers, with every rule of a fleet mixed in at random. */
public final class RandomFleets {
  private static final int DEPOTS = 2;
  private static final int DAY = 120;

  private final Random random;
  private final int stops;
  private final int measures;
  private final List<Location> locations = new ArrayList<>();
  private final List<Shipment> shipments = new ArrayList<>();

  /** Each rule is on or off for a whole problem, so that every rule is also met alone. */
  private final Map<String, Boolean> inUse = new HashMap<>();

  private RandomFleets(long seed, int stops) {
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.stops = stops;
    this.measures = 1 + random.nextInt(2);
  }

  /** A problem with so many stops and vehicles. It may have no plan. */
  public static Problem of(long seed, int stops, int vehicles) {
    return new RandomFleets(seed, stops).build(vehicles);
  }

  private Problem build(int count) {
    for (int index = 0; index < DEPOTS + stops; index++) {
      Position.Point point = new Position.Point(random.nextInt(4) * 4, random.nextInt(4) * 3);
      Location place = new Location((index < DEPOTS ? "d" : "s") + index, point, random.nextInt(4));
      locations.add(index < DEPOTS ? place : withRules(place));
    }
    for (int pickup = DEPOTS; pickup + 1 < locations.size(); pickup += 2) {
      if (uses("shipments")) {
        shipments.add(
            new Shipment(
                "p" + pickup,
                "s" + pickup,
                "s" + (pickup + 1),
                amount(5),
                skills(),
                priority(),
                penalty()));
      }
    }
    List<Vehicle> fleet = IntStream.range(0, count).mapToObj(this::vehicle).toList();
    // A location that no vehicle has as a depot would be one more stop.
    boolean spare =
        fleet.stream()
            .noneMatch(
                it ->
                    "d1".equals(it.start())
                        || "d1".equals(it.end())
                        || it.get(VehicleRule.RELOAD_AT).contains("d1"));
    if (spare) {
      locations.remove(1);
    }
    ProblemBuilder builder =
        Problem.builder(locations, uses("matrix") ? matrix(uses("gaps")) : Metric.MANHATTAN)
            .vehicles(fleet)
            .shipments(shipments)
            .distances(matrix(false))
            .legCosts(uses("tolls") ? matrix(false) : null)
            .profiles(Map.of("bike", new Profile(matrix(uses("gaps")), null, null)));
    return (uses("allowUnassigned") ? builder.allowUnassigned() : builder).build();
  }

  private Location withRules(Location plain) {
    return plain
        .with(StopRule.DELIVERY, uses("delivery") ? amount(6) : Amount.NONE)
        .with(StopRule.PICKUP, uses("pickup") ? amount(5) : Amount.NONE)
        .with(StopRule.WINDOWS, uses("windows") ? windows() : List.of())
        .with(StopRule.SKILLS, skills())
        .with(StopRule.RELEASE, uses("release") ? (double) random.nextInt(DAY / 2) : 0.0)
        .with(StopRule.PRIORITY, priority())
        .with(StopRule.PENALTY, penalty())
        .with(StopRule.SETUP, uses("setup") ? (double) random.nextInt(5) : 0.0)
        .with(StopRule.SERVICE_BY_TYPE, uses("types") ? Map.of("slow", 6.0) : Map.of())
        .with(StopRule.SETUP_BY_TYPE, uses("typed setups") ? Map.of("slow", 3.0) : Map.of());
  }

  private Vehicle vehicle(int number) {
    String start =
        number > 0 && uses("no start") ? null : number > 0 && uses("depots") ? "d1" : "d0";
    Vehicle vehicle =
        Vehicle.at("v" + number, "d0")
            .withStart(start)
            .withEnd(uses("open") ? null : uses("depots") ? "d1" : "d0")
            .withStops(
                uses("minStops") ? 1 + random.nextInt(2) : 0,
                uses("maxStops") ? 2 + random.nextInt(stops) : Vehicle.ANY_STOPS)
            .withMaxCost(uses("maxCost") ? 40 + random.nextInt(DAY) : Vehicle.ANY_COST);
    int shiftStart = random.nextInt(DAY / 4);
    return vehicle
        .withLocked(
            number == 0 && uses("locks")
                ? List.of("s2", "s4").subList(0, stops > 2 ? 1 + random.nextInt(2) : 1)
                : List.of())
        .with(VehicleRule.CAPACITY, random.nextInt(4) > 0 ? capacity(5) : Amount.NONE)
        .with(VehicleRule.SKILLS, random.nextInt(3) > 0 ? List.of("lift") : List.of())
        .with(
            VehicleRule.SHIFT,
            uses("shift")
                ? new Window(shiftStart, shiftStart + 50 + random.nextInt(DAY))
                : Window.ALWAYS)
        .with(VehicleRule.MAX_DURATION, limit("maxDuration"))
        .with(VehicleRule.MAX_TRAVEL, limit("maxTravel"))
        .with(VehicleRule.MAX_DISTANCE, limit("maxDistance"))
        .with(VehicleRule.BREAKS, uses("breaks") ? breaks() : List.of())
        .with(
            VehicleRule.RELOAD_AT,
            uses("reloads") ? List.of(uses("depots") ? "d1" : "d0") : List.of())
        .with(VehicleRule.MAX_RELOADS, uses("maxReloads") ? random.nextInt(2) : Integer.MAX_VALUE)
        .with(VehicleRule.RATES, uses("rates") ? rates() : Rates.DURATION)
        .with(VehicleRule.PROFILE, uses("profiles") ? "bike" : "")
        .with(VehicleRule.SPEED_FACTOR, uses("speed") ? 0.5 : 1.0)
        .with(VehicleRule.TYPE, random.nextBoolean() ? "slow" : "");
  }

  private boolean uses(String rule) {
    return inUse.computeIfAbsent(rule, first -> random.nextInt(5) < 2) && random.nextInt(3) > 0;
  }

  private double limit(String rule) {
    return uses(rule) ? 25 + random.nextInt(DAY / 2) : Double.POSITIVE_INFINITY;
  }

  private Rates rates() {
    return new Rates(
        random.nextInt(3) * 10,
        random.nextInt(3),
        random.nextInt(2),
        random.nextInt(3),
        random.nextInt(2));
  }

  private List<Break> breaks() {
    return IntStream.range(0, 1 + random.nextInt(2))
        .mapToObj(
            it ->
                new Break(
                    "b" + it,
                    random.nextInt(5) > 0 ? windows() : List.of(),
                    random.nextInt(9),
                    uses("maxLoad") ? capacity(0) : Amount.NONE))
        .toList();
  }

  private List<Window> windows() {
    return IntStream.range(0, uses("several windows") ? 2 : 1)
        .map(any -> random.nextInt(DAY * 2 / 3))
        .mapToObj(from -> new Window(from, from + random.nextInt(DAY / 3)))
        .toList();
  }

  private List<String> skills() {
    return uses("skills") && random.nextBoolean() ? List.of("lift") : List.of();
  }

  private OptionalInt priority() {
    return uses("priority") ? OptionalInt.of(random.nextInt(3)) : OptionalInt.empty();
  }

  private OptionalDouble penalty() {
    return uses("penalty") ? OptionalDouble.of(random.nextInt(30)) : OptionalDouble.empty();
  }

  private Amount amount(int bound) {
    return Amount.of(random.ints(measures, 0, bound).asDoubleStream().toArray());
  }

  private Amount capacity(int least) {
    return Amount.of(random.ints(measures, least, least + 8).asDoubleStream().toArray());
  }

  private CostMatrix matrix(boolean gaps) {
    double[][] rows = new double[locations.size()][locations.size()];
    for (double[] row : rows) {
      Arrays.setAll(
          row, to -> gaps && random.nextInt(6) == 0 ? CostMatrix.NO_WAY : 1 + random.nextInt(14));
    }
    return CostMatrix.of(rows);
  }
}
