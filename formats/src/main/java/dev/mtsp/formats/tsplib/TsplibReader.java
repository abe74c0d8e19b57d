package dev.mtsp.formats.tsplib;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.formats.draft.Draft;
import dev.mtsp.formats.draft.Fleet;
import dev.mtsp.formats.input.Numbers;
import dev.mtsp.formats.input.Refusals;
import dev.mtsp.formats.safety.Limits;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads files as "TSPLIB 95" (Reinelt) defines them and VRPLIB extends them, in any spacing. */
public final class TsplibReader {
  private static final Pattern TELLTALE =
      Pattern.compile(
          "(?im)^\\h*+(DIMENSION[\\h:=]++\\d|EDGE_WEIGHT_(TYPE|SECTION)\\b|NODE_COORD_SECTION)");
  private static final int UNKNOWN = -1;

  private final Words words;
  private final Draft draft;
  private final VrpSections sections = new VrpSections();
  private final Set<String> depots = new LinkedHashSet<>();
  private String type = "TSP";
  private int dimension = UNKNOWN;
  private int vehicles;
  private @Nullable WeightType weightType;
  private Layout layout = Layout.FULL_MATRIX;
  private @Nullable CostMatrix matrix;
  private @Nullable NodeSection nodes;
  private @Nullable NodeSection display;

  private TsplibReader(Reader text, Draft draft) {
    this.words = new Words(text);
    this.draft = draft;
  }

  /** Whether a text that starts like this is TSPLIB. */
  public static boolean recognises(String head) {
    return TELLTALE.matcher(head).find();
  }

  /** Reads the text into the draft, with costs rounded as the format defines or not at all. */
  public static void read(Reader text, boolean rounded, Draft draft) throws IOException {
    TsplibReader reader = new TsplibReader(text, draft);
    try {
      reader.readEntries();
    } catch (InvalidInputException refusal) {
      throw Refusals.at(reader.words.place(), refusal);
    }
    reader.finish(rounded);
  }

  private void readEntries() throws IOException {
    while (words.hasNext()) {
      String keyword = words.next().toUpperCase(Locale.ROOT);
      switch (keyword) {
        case "EOF" -> {
          return;
        }
        case "NAME" -> draft.setName(words.restOfLine());
        case "COMMENT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE" -> words.restOfLine();
        case "TYPE" -> type = supported(value());
        case "DIMENSION" -> dimension = count(keyword, Limits.LOCATIONS, "locations");
        case "SALESMEN", "VEHICLES" -> vehicles = count(keyword, Limits.VEHICLES, "vehicles");
        case "EDGE_WEIGHT_TYPE" -> weightType = choice(keyword, WeightType.values(), "EXPLICIT");
        case "EDGE_WEIGHT_FORMAT" -> readLayout(keyword);
        case "NODE_COORD_SECTION" -> nodes = once(keyword, nodes, NodeSection.read(words));
        case "DISPLAY_DATA_SECTION" -> display = once(keyword, display, NodeSection.read(words));
        case "EDGE_WEIGHT_SECTION" -> readMatrix();
        case "DEPOT_SECTION" -> readDepot();
        default -> {
          if (!sections.read(keyword, words)) {
            throw new InvalidInputException(
                quoted(keyword)
                    + " is not a supported keyword; remove it if the plan may ignore it");
          }
        }
      }
    }
  }

  /** The first word after a keyword. What follows is a remark, as in "TSP (M. Hofmeister)". */
  private String value() throws IOException {
    String value = words.hasNextOnLine() ? words.next() : "";
    words.restOfLine();
    return value.toUpperCase(Locale.ROOT);
  }

  private int count(String keyword, int limit, String what) throws IOException {
    String value = value();
    int count = Numbers.requireCount(value, keyword);
    Limits.require(count, limit, what + " (" + keyword + " " + value + ")");
    return count;
  }

  /** The choice that the value names, or null where it is the word {@code none}. */
  private <T extends Enum<T>> @Nullable T choice(String keyword, T[] choices, String none)
      throws IOException {
    String value = value();
    for (T choice : choices) {
      if (choice.name().equals(value)) {
        return choice;
      }
    }
    if (value.equals(none)) {
      return null;
    }
    throw new InvalidInputException(
        "%s %s is not supported; use %s or one of %s"
            .formatted(keyword, quoted(value), none, Arrays.toString(choices)));
  }

  private void readLayout(String keyword) throws IOException {
    Layout named = choice(keyword, Layout.values(), "FUNCTION");
    layout = named == null ? layout : named;
  }

  private static String supported(String type) {
    if (!List.of("TSP", "ATSP", "MTSP").contains(type) && !Vrplib.TYPES.contains(type)) {
      throw new InvalidInputException(
          "TYPE " + quoted(type) + " is not supported; use TSP, ATSP, CVRP or VRPTW");
    }
    return type;
  }

  private static NodeSection once(
      String keyword, @Nullable NodeSection earlier, NodeSection section) {
    if (earlier != null) {
      throw new InvalidInputException("there are two of " + keyword);
    }
    return section;
  }

  private void readMatrix() throws IOException {
    if (dimension == UNKNOWN || matrix != null) {
      throw new InvalidInputException("EDGE_WEIGHT_SECTION must come once, after DIMENSION");
    }
    matrix = layout.read(words, dimension);
  }

  private void readDepot() throws IOException {
    for (int count = 0; words.hasNumber(); count++) {
      String node = words.next();
      if (node.equals("-1")) {
        return;
      }
      if (count > 0 && !Vrplib.TYPES.contains(type)) {
        throw new InvalidInputException("DEPOT_SECTION may name one depot; for more, give --fleet");
      }
      Limits.require(count + 1L, Limits.VEHICLES, "depots");
      depots.add(Integer.toString(Numbers.requireCount(node, "depot")));
      draft.setDepot(depots.iterator().next());
    }
  }

  private void finish(boolean rounded) {
    if (weightType != null) {
      finishCoordinates(weightType, rounded);
    } else if (matrix != null) {
      finishMatrix(matrix);
    } else {
      throw new InvalidInputException(
          "there is no EDGE_WEIGHT_SECTION, and no EDGE_WEIGHT_TYPE such as EUC_2D");
    }
    if (draft.locations().isEmpty()) {
      return;
    }
    if (Vrplib.TYPES.contains(type) || !sections.isEmpty()) {
      new Vrplib(sections, depots, draft).finish(type, vehicles);
    } else {
      draft.setFleet(Fleet.of(Fleet.like(Vehicle.at("1", draft.depot()), vehicles).vehicles()));
    }
  }

  private void finishCoordinates(WeightType weights, boolean rounded) {
    if (nodes == null) {
      throw new InvalidInputException("there is no NODE_COORD_SECTION; is the file truncated?");
    }
    add(nodes);
    if (nodes.axes() != weights.axes()) {
      throw new InvalidInputException(
          "%s needs %s coordinates a node, not %s"
              .formatted(weights, weights.axes(), nodes.axes()));
    }
    draft.setCosts(weights.costs(List.copyOf(nodes.points().values()), rounded));
  }

  private void finishMatrix(CostMatrix weights) {
    NodeSection drawn = display == null ? nodes : display;
    if (drawn != null) {
      add(drawn);
    } else {
      for (int node = 1; node <= weights.size(); node++) {
        draft.add(new Location(Integer.toString(node), null), "node " + node);
      }
    }
    draft.setCosts(weights);
  }

  private void add(NodeSection section) {
    int count = section.points().size();
    if (dimension != UNKNOWN && count != dimension) {
      throw new InvalidInputException(
          "DIMENSION is %s, but there are %s nodes%s"
              .formatted(dimension, count, count < dimension ? "; is the file truncated?" : ""));
    }
    section
        .points()
        .forEach((node, point) -> draft.add(new Location(node.toString(), point), "node " + node));
  }
}
