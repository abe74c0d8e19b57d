package dev.mtsp.schemas;

import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Costs;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.ProblemBuilder;
import dev.mtsp.core.problem.Profile;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.Speed;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.schemas.avro.StoredLatLon;
import dev.mtsp.schemas.avro.StoredLocation;
import dev.mtsp.schemas.avro.StoredMatrix;
import dev.mtsp.schemas.avro.StoredMetric;
import dev.mtsp.schemas.avro.StoredPoint;
import dev.mtsp.schemas.avro.StoredProblem;
import dev.mtsp.schemas.avro.StoredProfile;
import dev.mtsp.schemas.avro.StoredShipment;
import dev.mtsp.schemas.avro.StoredSpeed;
import dev.mtsp.schemas.avro.StoredVehicle;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.message.MissingSchemaException;
import org.jspecify.annotations.Nullable;

/** A problem as the bytes of its chunks. One without rules is a StoredProblem of version 1. */
public final class ProblemCodec {
  static final Codec<StoredProblem> HEAD = new Codec<>(new StoredProblem());

  private ProblemCodec() {}

  /** Writes the problem. */
  public static void write(Problem problem, OutputStream out) throws IOException {
    StoredMatrices matrices = StoredMatrices.of(problem);
    out.write(HEAD.encode(headOf(problem, matrices)));
    matrices.write(out);
  }

  /**
   * Reads the problem that has this id.
   *
   * @throws NewerRecordException if it has a schema or a rule of a later release
   * @throws UnreadableException if the bytes are of another problem, or of none
   */
  public static Problem read(String id, InputStream in) {
    Problem problem;
    try {
      problem = problemOf(HEAD.decode(in), in);
    } catch (MissingSchemaException later) {
      throw new NewerRecordException("a StoredProblem of an unknown schema");
    } catch (IOException
        | AvroRuntimeException
        | IllegalArgumentException
        | IndexOutOfBoundsException fault) {
      throw new UnreadableException("stored problem " + id + " is damaged: " + fault, fault);
    }
    if (!problem.id().equals(id)) {
      throw new UnreadableException("stored problem " + id + " does not match its id");
    }
    return problem;
  }

  private static StoredProblem headOf(Problem problem, StoredMatrices matrices) {
    List<StoredMatrix> heads = matrices.heads();
    Object costs = problem.costs() instanceof CostMatrix ? heads.get(0) : stored(problem.costs());
    List<Vehicle> fleet =
        problem.hasUnlimitedFleet() ? problem.vehicles().subList(0, 1) : problem.vehicles();
    Profile own = StoredMatrices.ownTablesOf(problem);
    Map<String, StoredProfile> profiles = new LinkedHashMap<>();
    problem.profiles().forEach((name, profile) -> profiles.put(name, matrices.stored(profile)));
    return new StoredProblem(
        problem.locations().stream().map(ProblemCodec::stored).toList(),
        fleet.stream().map(ProblemCodec::stored).toList(),
        costs,
        problem.hasUnlimitedFleet(),
        problem.shipments().stream().map(ProblemCodec::stored).toList(),
        heads.subList(costs instanceof StoredMatrix ? 1 : 0, heads.size()),
        own.distances() == null && own.costs() == null ? null : matrices.stored(own),
        profiles);
  }

  /** The rules come first, so that an unknown one is met before any matrix is read. */
  private static Problem problemOf(StoredProblem head, InputStream in) throws IOException {
    List<Location> locations = head.getLocations().stream().map(ProblemCodec::locationOf).toList();
    List<Vehicle> fleet = head.getVehicles().stream().map(ProblemCodec::vehicleOf).toList();
    List<StoredMatrix> heads = new ArrayList<>(head.getTables());
    if (head.getCosts() instanceof StoredMatrix costs) {
      heads.add(0, costs);
    }
    StoredMatrices matrices = StoredMatrices.read(heads, locations.size(), in);
    Map<String, Profile> profiles = new HashMap<>();
    head.getProfiles().forEach((name, profile) -> profiles.put(name, matrices.profileOf(profile)));
    ProblemBuilder problem =
        Problem.builder(locations, costsOf(head, matrices))
            .shipments(head.getShipments().stream().map(ProblemCodec::shipmentOf).toList())
            .profiles(profiles);
    if (head.getOwn() != null) {
      Profile own = matrices.profileOf(head.getOwn());
      problem.distances(own.distances()).legCosts(own.costs());
    }
    return (head.getUnlimitedFleet()
            ? problem.asManyAsNeeded(fleet.get(0))
            : problem.vehicles(fleet))
        .build();
  }

  private static StoredLocation stored(Location location) {
    return new StoredLocation(
        location.id(),
        stored(location.position()),
        location.service(),
        StoredRules.write(location.rules()));
  }

  private static @Nullable Object stored(@Nullable Position position) {
    if (position instanceof Position.Point point) {
      return new StoredPoint(point.x(), point.y(), point.z());
    }
    return position instanceof Position.LatLon place
        ? new StoredLatLon(place.lat(), place.lon())
        : null;
  }

  private static StoredVehicle stored(Vehicle vehicle) {
    return new StoredVehicle(
        vehicle.id(),
        Objects.requireNonNullElse(vehicle.start(), ""),
        vehicle.end(),
        vehicle.minStops(),
        vehicle.maxStops(),
        vehicle.maxCost(),
        vehicle.locked(),
        StoredRules.write(vehicle.rules()));
  }

  private static StoredShipment stored(Shipment it) {
    return new StoredShipment(
        it.id(),
        it.pickup(),
        it.delivery(),
        StoredRules.numbersOf(it.amount()),
        it.skills(),
        it.priority().isPresent() ? it.priority().getAsInt() : null,
        it.penalty().isPresent() ? it.penalty().getAsDouble() : null);
  }

  private static Object stored(Costs costs) {
    return costs instanceof Metric metric
        ? new StoredMetric(metric.name())
        : new StoredSpeed(((Speed) costs).kmh());
  }

  private static Location locationOf(StoredLocation stored) {
    Position position = null;
    if (stored.getPosition() instanceof StoredPoint point) {
      position = new Position.Point(point.getX(), point.getY(), point.getZ());
    } else if (stored.getPosition() instanceof StoredLatLon place) {
      position = new Position.LatLon(place.getLat(), place.getLon());
    }
    return StoredRules.addTo(
        new Location(stored.getId(), position, stored.getService()), stored.getRules());
  }

  private static Vehicle vehicleOf(StoredVehicle stored) {
    Vehicle plain =
        new Vehicle(
            stored.getId(),
            stored.getStart().isEmpty() ? null : stored.getStart(),
            stored.getEnd(),
            stored.getMinStops(),
            stored.getMaxStops(),
            stored.getMaxCost(),
            stored.getLocked());
    return StoredRules.addTo(plain, stored.getRules());
  }

  private static Shipment shipmentOf(StoredShipment it) {
    return new Shipment(
        it.getId(),
        it.getPickup(),
        it.getDelivery(),
        StoredRules.amountOf(it.getAmount()),
        it.getSkills(),
        it.getPriority() == null ? OptionalInt.empty() : OptionalInt.of(it.getPriority()),
        it.getPenalty() == null ? OptionalDouble.empty() : OptionalDouble.of(it.getPenalty()));
  }

  private static Costs costsOf(StoredProblem head, StoredMatrices matrices) {
    if (head.getCosts() instanceof StoredMetric metric) {
      return Metric.valueOf(metric.getName());
    }
    if (head.getCosts() instanceof StoredSpeed speed) {
      return new Speed(speed.getKmh());
    }
    return matrices.first();
  }
}
