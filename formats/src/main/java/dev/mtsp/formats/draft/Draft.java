package dev.mtsp.formats.draft;

import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Costs;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.ProblemBuilder;
import dev.mtsp.core.problem.Profile;
import dev.mtsp.core.problem.Rule;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.formats.safety.Limits;
import dev.mtsp.formats.safety.UserText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a file says of a problem. Every reader fills one in, and so keeps to the same limits. */
public final class Draft {
  private static final int MOST_WARNINGS = 20;

  private final List<Location> locations = new ArrayList<>();
  private final Map<String, String> places = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, Location> depotsWithHours = new HashMap<>();
  private final List<Consumer<ProblemBuilder>> parts = new ArrayList<>();
  private final Times times = new Times();
  private final Reading reading = new Reading();
  private final RuleSizeLimits limits = new RuleSizeLimits();
  private Consumer<Setting> deferred = setting -> {};
  private Fleet fleet = new Fleet();
  private Map<String, Profile> profiles = Map.of();
  private @Nullable String name;
  private @Nullable String depot;
  private @Nullable Costs costs;

  /** Adds the next location, which stands at a place such as "row 3". */
  public void add(Location location, String place) {
    Limits.require(locations.size() + 1L, Limits.LOCATIONS, "locations");
    Limits.require(location.id().length(), Limits.ID_LENGTH, "characters in an id");
    String first = places.putIfAbsent(location.id(), place);
    if (first != null) {
      throw new InvalidInputException(
          "duplicate id %s, first used at %s; give each location its own id"
              .formatted(UserText.quoted(location.id()), first));
    }
    limits.count(location.rules(), 1);
    locations.add(location);
  }

  /**
   * Puts a location with rules in the place of the same one without. A depot's windows are its
   * hours, and its other rules get a warning.
   */
  public void setRules(int index, Location ruled, boolean isDepot) {
    limits.count(ruled.rules(), 1);
    if (!isDepot) {
      locations.set(index, ruled);
      return;
    }
    locations.set(index, locations.get(index).with(StopRule.SITE, ruled.get(StopRule.SITE)));
    String depot = placeOf(ruled.id()) + ": " + UserText.quoted(ruled.id()) + " is a depot, so ";
    for (Rule<?> rule : ruled.rules().given()) {
      if (rule.equals(StopRule.WINDOWS)) {
        depotsWithHours.put(ruled.id(), ruled);
      } else if (!rule.equals(StopRule.SITE)) {
        warn(depot + "its " + rule + " has no effect on the plan");
      }
    }
    if (ruled.get(StopRule.WINDOWS).size() > 1) {
      warn(depot + "it counts as open from its first window to its last");
    }
  }

  /** Sets the service of the location at an index. */
  public void setService(int index, double service) {
    Location known = locations.get(index);
    locations.set(index, new Location(known.id(), known.position(), service, known.rules()));
  }

  /** The depot of this id with its hours as its windows, or null if it has none. */
  public @Nullable Location depotWithHours(String id) {
    return depotsWithHours.get(id);
  }

  /** Leaves some of the reading until the fleet and the costs are known. */
  public void defer(Consumer<Setting> step) {
    deferred = deferred.andThen(step);
  }

  /** Does what was left until now. */
  public void readDeferred(Setting setting) {
    deferred.accept(setting);
    reading.badRows().requireNone();
  }

  /** Adds a part of the problem that no option changes, such as its shipments. */
  public void addPart(Consumer<ProblemBuilder> part) {
    parts.add(part);
  }

  /** Those parts. */
  public List<Consumer<ProblemBuilder>> parts() {
    return List.copyOf(parts);
  }

  /** How the file was read. */
  public Reading reading() {
    return reading;
  }

  /** Reads this problem's times. */
  public Times times() {
    return times;
  }

  /** Where the location of this id stands in the file. */
  public String placeOf(String id) {
    return places.getOrDefault(id, UserText.quoted(id));
  }

  /** Notes something that the user should look at. Only the first few are kept. */
  public void warn(String warning) {
    if (warnings.size() < MOST_WARNINGS) {
      warnings.add(UserText.printable(warning));
    }
  }

  /** Names the problem. A long name is cut short, and a blank one is no name. */
  public void setName(String name) {
    this.name =
        name.isBlank() ? null : name.substring(0, Math.min(name.length(), Limits.ID_LENGTH));
  }

  /** Sets the file's own fleet. */
  public void setFleet(Fleet fleet) {
    this.fleet = fleet;
  }

  /** Sets the depot of a file that names one. */
  public void setDepot(String depot) {
    this.depot = depot;
  }

  /** Sets a metric, a speed or a {@link CostMatrix}, where the file states one. */
  public void setCosts(Costs costs) {
    this.costs = costs;
  }

  /** Sets the file's own profiles. */
  public void setProfiles(Map<String, Profile> profiles) {
    this.profiles = Map.copyOf(profiles);
  }

  /** The file's own profiles. */
  public Map<String, Profile> profiles() {
    return profiles;
  }

  /** The locations so far, in order. */
  public List<Location> locations() {
    return Collections.unmodifiableList(locations);
  }

  /** Whether a location has this id. */
  public boolean has(String id) {
    return places.containsKey(id);
  }

  /** The warnings so far, in order. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The file's own fleet, or no vehicles. */
  public Fleet fleet() {
    return fleet;
  }

  /** The file's name for the problem, or null. */
  public @Nullable String name() {
    return name;
  }

  /** The file's depot, or else its first location. */
  public String depot() {
    return depot == null ? locations.get(0).id() : depot;
  }

  /** The costs that the file states, or null where they follow from the coordinates. */
  public @Nullable Costs costs() {
    return costs;
  }
}
