package dev.mtsp.formats.tsplib;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import dev.mtsp.formats.draft.Draft;
import dev.mtsp.formats.draft.Fleet;
import dev.mtsp.formats.draft.Moment;
import dev.mtsp.formats.draft.Times;
import dev.mtsp.formats.input.Numbers;
import dev.mtsp.formats.input.Refusals;
import dev.mtsp.formats.safety.Limits;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Reads Solomon's layout for time windows, and Li and Lim's for pickups and deliveries. Both give
 * the number of vehicles and their capacity, and then a line for each node, the depot first. A
 * route costs its straight lines, unrounded.
 */
public final class SolomonReader {
  private static final Pattern SOLOMON =
      Pattern.compile("(?im)^\\h*+VEHICLE\\s++NUMBER\\h++CAPACITY\\b");
  private static final Pattern LI_AND_LIM =
      Pattern.compile(
          "\\s*+\\d++\\h++[\\d.]++(\\h++[\\d.]++)?\\h*+\\R\\s*+0(\\h++-?[\\d.]++){8}\\h*+(\\R|$)");
  private static final List<String> COLUMNS =
      List.of(
          "node",
          "x",
          "y",
          "demand",
          "ready time",
          "due date",
          "service time",
          "pickup",
          "delivery");
  private static final int SOLOMON_COLUMNS = 7;
  private static final Rates DISTANCE_ALONE = new Rates(0, 1, 0, 0, 0);

  private final Words words;
  private final Draft draft;
  private final boolean paired;
  private final Map<Integer, Task> tasks = new LinkedHashMap<>();
  private Window horizon = Window.ALWAYS;

  /** One end of a shipment. A pickup names its delivery, a delivery its pickup; the other is 0. */
  private record Task(double demand, int pickup, int delivery) {}

  private SolomonReader(Reader text, boolean paired, Draft draft) {
    this.words = new Words(text);
    this.paired = paired;
    this.draft = draft;
  }

  /** Whether a text that starts like this has one of the two layouts. */
  public static boolean recognises(String head) {
    return SOLOMON.matcher(head).find() || LI_AND_LIM.matcher(head).lookingAt();
  }

  /** Reads the text, which starts with this head, into the draft. */
  public static void read(Reader text, String head, Draft draft) throws IOException {
    SolomonReader reader = new SolomonReader(text, LI_AND_LIM.matcher(head).lookingAt(), draft);
    try {
      reader.readLines();
    } catch (InvalidInputException refusal) {
      throw Refusals.at(reader.words.place(), refusal);
    }
    List<Shipment> shipments = reader.shipments();
    draft.addPart(problem -> problem.shipments(shipments));
  }

  private void readLines() throws IOException {
    if (!paired && words.hasNext()) {
      String name = words.restOfLine();
      draft.setName(name.equalsIgnoreCase("VEHICLE") ? "" : name);
    }
    skipHeadings();
    int count = Numbers.requireCount(words.next(), "the number of vehicles");
    Limits.require(count, Limits.VEHICLES, "vehicles");
    double capacity = Numbers.require(words.hasNextOnLine() ? words.next() : "", "capacity");
    words.restOfLine();
    skipHeadings();
    while (words.hasNumber()) {
      readNode();
    }
    String rest = words.restOfLine();
    if (!rest.isEmpty() && !rest.equalsIgnoreCase("EOF")) {
      throw new InvalidInputException(quoted(rest) + " is not the line of a node");
    }
    if (!draft.locations().isEmpty()) {
      Vehicle model =
          Vehicle.at("1", draft.depot())
              .withStops(0, Vehicle.ANY_STOPS)
              .with(VehicleRule.CAPACITY, Amount.of(Numbers.quantity(capacity, "capacity")))
              .with(VehicleRule.SHIFT, horizon)
              .with(VehicleRule.RATES, DISTANCE_ALONE);
      draft.setFleet(Fleet.like(model, count));
    }
  }

  private void skipHeadings() throws IOException {
    while (!words.hasNumber() && words.hasNext()) {
      words.restOfLine();
    }
  }

  private void readNode() throws IOException {
    int width = paired ? COLUMNS.size() : SOLOMON_COLUMNS;
    List<String> cells = new ArrayList<>();
    while (words.hasNextOnLine() && cells.size() <= width) {
      cells.add(words.next());
    }
    if (cells.size() != width) {
      throw new InvalidInputException(
          "a node needs %s numbers: %s"
              .formatted(width, String.join(", ", COLUMNS.subList(0, width))));
    }
    int number = Numbers.requireCount(cells.get(0), "node");
    Position place = new Position.Point(number(cells, 1), number(cells, 2));
    Window window = Times.window(time(cells, 4), time(cells, 5), "the window");
    if (draft.locations().isEmpty()) {
      horizon = window;
      draft.add(new Location(Integer.toString(number), place), words.place());
      return;
    }
    Location stop =
        new Location(Integer.toString(number), place, number(cells, 6))
            .with(StopRule.WINDOWS, List.of(window));
    if (paired) {
      int pickup = Numbers.requireCount(cells.get(7), "pickup");
      int delivery = Numbers.requireCount(cells.get(8), "delivery");
      tasks.put(number, new Task(number(cells, 3), pickup, delivery));
    } else {
      stop = stop.with(StopRule.DELIVERY, Amount.of(Numbers.quantity(number(cells, 3), "demand")));
    }
    draft.add(stop, words.place());
  }

  private List<Shipment> shipments() {
    List<Shipment> shipments = new ArrayList<>();
    tasks.forEach(
        (node, task) -> {
          boolean isPickup = task.pickup() == 0;
          int other = isPickup ? task.delivery() : task.pickup();
          Task partner = tasks.get(other);
          if (partner == null
              || (isPickup ? partner.pickup() : partner.delivery()) != node
              || partner.demand() != -task.demand()
              || (isPickup && task.demand() < 0)) {
            throw new InvalidInputException(
                "%s: node %s is paired with node %s, which %s"
                    .formatted(
                        draft.placeOf(node.toString()),
                        node,
                        other,
                        partner == null
                            ? "is no stop; is the file truncated?"
                            : "does not name it, or has not the opposite demand"));
          }
          if (isPickup) {
            shipments.add(
                new Shipment("s" + node, "" + node, "" + other, Amount.of(task.demand())));
          }
        });
    return shipments;
  }

  private static Moment time(List<String> cells, int column) {
    return Moment.number(
        cells.get(column), Numbers.quantity(number(cells, column), COLUMNS.get(column)));
  }

  private static double number(List<String> cells, int column) {
    return Numbers.require(cells.get(column), COLUMNS.get(column));
  }
}
