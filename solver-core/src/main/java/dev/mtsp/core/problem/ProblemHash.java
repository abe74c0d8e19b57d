package dev.mtsp.core.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A problem's id: the first 128 bits of the SHA-256 of its content. Ids are stored, so the bytes
 * hashed here never change. A new field is hashed last, and only where a problem uses it.
 */
final class ProblemHash {
  private final MessageDigest digest = sha256();
  private final ByteBuffer pending = ByteBuffer.allocate(8192);

  private ProblemHash() {}

  static String of(Problem problem) {
    ProblemHash hash = new ProblemHash();
    hash.add(problem.locations().size());
    problem.locations().forEach(hash::add);
    hash.add(problem.vehicles().size());
    problem.vehicles().forEach(hash::add);
    hash.add(problem.costs());
    if (!problem.ruleNames().isEmpty()) {
      hash.addRules(problem);
    }
    hash.flush();
    return HexFormat.of().formatHex(hash.digest.digest(), 0, 16);
  }

  private void addRules(Problem problem) {
    add("rules");
    problem.locations().forEach(location -> addValue(location.rules()));
    problem.vehicles().forEach(vehicle -> addValue(vehicle.rules()));
    add(problem.hasUnlimitedFleet() ? 1 : 0);
    addValue(problem.shipments());
    addValue(new Profile(null, problem.distances(), problem.legCosts()));
    addValue(problem.profiles());
  }

  /** Any rule's value. Each type has a form from which its length can be told. */
  private void addValue(@Nullable Object value) {
    if (value instanceof Number number) {
      add(number.doubleValue());
    } else if (value instanceof String text) {
      add(text);
    } else if (value instanceof CostMatrix matrix) {
      add(matrix.size());
      addCells(matrix);
    } else {
      List<?> parts = value == null ? List.of() : partsOf(value);
      add(parts.size());
      parts.forEach(this::addValue);
    }
  }

  private static List<?> partsOf(Object value) {
    if (value instanceof List<?> list) {
      return list;
    } else if (value instanceof Rules rules) {
      return rules.given().stream().map(rule -> List.of(rule.name(), rules.get(rule))).toList();
    } else if (value instanceof Map<?, ?> sorted) {
      return sorted.entrySet().stream().map(it -> List.of(it.getKey(), it.getValue())).toList();
    } else if (value instanceof Amount amount) {
      return Arrays.stream(amount.toArray()).boxed().toList();
    } else if (value instanceof OptionalInt number) {
      return number.stream().boxed().toList();
    } else if (value instanceof OptionalDouble number) {
      return number.stream().boxed().toList();
    } else if (value instanceof Window window) {
      return List.of(window.from(), window.to());
    } else if (value instanceof Break rest) {
      return List.of(rest.id(), rest.windows(), rest.duration(), rest.maxLoad());
    } else if (value instanceof Rates it) {
      return List.of(it.fixed(), it.travel(), it.service(), it.waiting(), it.distance());
    } else if (value instanceof Shipment it) {
      return List.of(
          it.id(),
          it.pickup(),
          it.delivery(),
          it.amount(),
          it.skills(),
          it.priority(),
          it.penalty());
    } else if (value instanceof Profile it) {
      return Arrays.asList(it.matrix(), it.distances(), it.costs());
    }
    throw new IllegalStateException("a problem's id has no form for " + value.getClass());
  }

  private void add(Location location) {
    add(location.id());
    if (location.position() instanceof Position.Point point) {
      add("point");
      add(point.x());
      add(point.y());
      add(point.z());
    } else if (location.position() instanceof Position.LatLon place) {
      add("latlon");
      add(place.lat());
      add(place.lon());
    } else {
      add("nowhere");
    }
    add(location.service());
  }

  private void add(Vehicle vehicle) {
    add(vehicle.id());
    add(Objects.requireNonNullElse(vehicle.start(), ""));
    add(Objects.requireNonNullElse(vehicle.end(), ""));
    add(vehicle.minStops());
    add(vehicle.maxStops());
    add(vehicle.maxCost());
    add(vehicle.locked().size());
    vehicle.locked().forEach(this::add);
  }

  private void add(Costs costs) {
    if (costs instanceof Metric metric) {
      add(metric.name());
    } else if (costs instanceof Speed speed) {
      add("speed");
      add(speed.kmh());
    } else if (costs instanceof CostMatrix matrix) {
      add("matrix " + matrix.unit());
      addCells(matrix);
    }
  }

  private void addCells(CostMatrix matrix) {
    for (int from = 0; from < matrix.size(); from++) {
      for (int to = 0; to < matrix.size(); to++) {
        add(matrix.get(from, to));
      }
    }
  }

  private void add(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    add(bytes.length);
    flush();
    digest.update(bytes);
  }

  private void add(double number) {
    if (!pending.hasRemaining()) {
      flush();
    }
    pending.putDouble(number);
  }

  private void flush() {
    digest.update(pending.flip());
    pending.clear();
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException missing) {
      throw new IllegalStateException("every JDK has SHA-256", missing);
    }
  }
}
