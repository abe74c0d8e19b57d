package dev.mtsp.formats.tsplib;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.formats.input.Numbers;
import dev.mtsp.formats.safety.Limits;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * What VRPLIB adds to TSPLIB. Each field is a keyword with one value for all, or a section with a
 * line for each node or vehicle.
 */
final class VrpSections {
  private static final String SECTION = "_SECTION";
  private static final int ANY_WIDTH = -1;

  private final Map<Field, Double> forAll = new EnumMap<>(Field.class);
  private final Map<Field, Map<Integer, double[]>> sections = new EnumMap<>(Field.class);
  private long values;

  /** A field, by its keyword. */
  enum Field {
    DEMAND(1, false),
    SERVICE_TIME(1, false),
    TIME_WINDOW(2, false),
    RELEASE_TIME(1, false),
    PRIZE(1, false),
    CAPACITY(1, true),
    DISTANCE(1, true),
    VEHICLES_MAX_DURATION(1, true),
    VEHICLES_MAX_DISTANCE(1, true),
    VEHICLES_MAX_RELOADS(1, true),
    VEHICLES_FIXED_COST(1, true),
    VEHICLES_UNIT_DISTANCE_COST(1, true),
    VEHICLES_DEPOT(1, true),
    VEHICLES_RELOAD_DEPOT(ANY_WIDTH, true),
    VEHICLES_ALLOWED_CLIENTS(ANY_WIDTH, true);

    final int width;
    final boolean isOfVehicles;

    Field(int width, boolean isOfVehicles) {
      this.width = width;
      this.isOfVehicles = isOfVehicles;
    }
  }

  /** Reads what follows the keyword if it is one of these, and tells whether it is. */
  boolean read(String keyword, Words words) throws IOException {
    for (Field field : Field.values()) {
      if (keyword.equals(field + SECTION)) {
        if (sections.put(field, readSection(field, words)) != null) {
          throw new InvalidInputException("there are two of " + keyword);
        }
        return true;
      }
      if (keyword.equals(field.name()) && field.width == 1) {
        forAll.put(field, quantity(words.hasNextOnLine() ? words.next() : "", keyword));
        words.restOfLine();
        return true;
      }
    }
    return false;
  }

  boolean isEmpty() {
    return forAll.isEmpty() && sections.isEmpty();
  }

  boolean has(Field field) {
    return forAll.containsKey(field) || sections.containsKey(field);
  }

  /** The most lines in any section of vehicles; 0 where all vehicles are alike. */
  int vehiclesListed() {
    return sections.entrySet().stream()
        .filter(section -> section.getKey().isOfVehicles)
        .mapToInt(section -> section.getValue().size())
        .max()
        .orElse(0);
  }

  /** Refuses a section that has more lines than there are nodes or vehicles. */
  void requireAtMost(int nodes, int vehicles) {
    sections.forEach(
        (field, lines) -> {
          int count = field.isOfVehicles ? vehicles : nodes;
          if (lines.size() > count) {
            throw new InvalidInputException(
                "%s%s has %s lines for %s %ss"
                    .formatted(field, SECTION, lines.size(), count, ownerOf(field)));
          }
        });
  }

  /** The value of the node or vehicle of this number. */
  double value(Field field, int number, double byDefault) {
    double[] line = line(field, number);
    return line == null ? forAll.getOrDefault(field, byDefault) : line[0];
  }

  /** The values of the node or vehicle of this number, or null where there is no such section. */
  double @Nullable [] line(Field field, int number) {
    Map<Integer, double[]> section = sections.get(field);
    if (section != null && !section.containsKey(number)) {
      throw new InvalidInputException(
          "%s%s has no line for %s %s; is the file truncated?"
              .formatted(field, SECTION, ownerOf(field), number));
    }
    return section == null ? null : section.get(number);
  }

  private Map<Integer, double[]> readSection(Field field, Words words) throws IOException {
    Map<Integer, double[]> lines = new HashMap<>();
    while (words.hasNumber()) {
      int limit = field.isOfVehicles ? Limits.VEHICLES : Limits.LOCATIONS;
      Limits.require(lines.size() + 1L, limit, "lines in " + field + SECTION);
      int number = Numbers.requireCount(words.next(), ownerOf(field));
      DoubleStream.Builder given = DoubleStream.builder();
      while (words.hasNextOnLine()) {
        Limits.require(++values, Limits.RULE_VALUES, "values in the sections");
        given.add(quantity(words.next(), field.name()));
      }
      double[] line = given.build().toArray();
      if (field.width != ANY_WIDTH && line.length != field.width) {
        throw new InvalidInputException(
            "%s %s needs %s in %s%s, but has %s"
                .formatted(
                    ownerOf(field),
                    number,
                    field.width == 1 ? "one value" : field.width + " values",
                    field,
                    SECTION,
                    line.length));
      }
      if (lines.put(number, line) != null) {
        throw new InvalidInputException("duplicate " + ownerOf(field) + " " + number);
      }
    }
    return lines;
  }

  private static double quantity(String word, String what) {
    return Numbers.quantity(Numbers.require(word, what), what);
  }

  private static String ownerOf(Field field) {
    return field.isOfVehicles ? "vehicle" : "node";
  }
}
