package dev.mtsp.schemas;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.Rule;
import dev.mtsp.core.problem.Rules;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import dev.mtsp.schemas.avro.StoredValue;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How each rule's value is stored. A stored form never changes, and a new rule adds one line. */
final class StoredRules {
  private static final Form<Double> NUMBER =
      new Form<>(StoredRules::numbers, it -> it.getNumbers().get(0));
  private static final Form<Integer> COUNT = NUMBER.as(Integer::doubleValue, Double::intValue);
  private static final Form<List<String>> NAMES =
      new Form<>(names -> new StoredValue(List.of(), names, List.of()), StoredValue::getNames);
  private static final Form<String> NAME = NAMES.as(List::of, names -> names.get(0));
  private static final Form<Amount> AMOUNT =
      new Form<>(it -> numbers(it.toArray()), it -> amountOf(it.getNumbers()));
  private static final Form<Window> WINDOW =
      new Form<>(
          it -> numbers(it.from(), it.to()),
          it -> new Window(it.getNumbers().get(0), it.getNumbers().get(1)));
  private static final Form<List<Window>> WINDOWS = WINDOW.list();
  private static final Form<Map<String, Double>> BY_NAME =
      new Form<>(StoredRules::stored, StoredRules::byNameOf);

  private static final Map<String, Entry<?>> STOP_RULES =
      byName(
          new Entry<>(StopRule.DELIVERY, AMOUNT),
          new Entry<>(StopRule.PICKUP, AMOUNT),
          new Entry<>(StopRule.WINDOWS, WINDOWS),
          new Entry<>(StopRule.SKILLS, NAMES),
          new Entry<>(StopRule.RELEASE, NUMBER),
          new Entry<>(StopRule.PRIORITY, COUNT.as(OptionalInt::getAsInt, OptionalInt::of)),
          new Entry<>(StopRule.PENALTY, NUMBER.as(OptionalDouble::getAsDouble, OptionalDouble::of)),
          new Entry<>(StopRule.SETUP, NUMBER),
          new Entry<>(StopRule.SERVICE_BY_TYPE, BY_NAME),
          new Entry<>(StopRule.SETUP_BY_TYPE, BY_NAME),
          new Entry<>(StopRule.SITE, NAME));

  private static final Map<String, Entry<?>> VEHICLE_RULES =
      byName(
          new Entry<>(VehicleRule.CAPACITY, AMOUNT),
          new Entry<>(VehicleRule.SKILLS, NAMES),
          new Entry<>(VehicleRule.SHIFT, WINDOW),
          new Entry<>(VehicleRule.MAX_DURATION, NUMBER),
          new Entry<>(VehicleRule.MAX_TRAVEL, NUMBER),
          new Entry<>(VehicleRule.MAX_DISTANCE, NUMBER),
          new Entry<>(
              VehicleRule.BREAKS,
              new Form<Break>(StoredRules::stored, StoredRules::breakOf).list()),
          new Entry<>(VehicleRule.RELOAD_AT, NAMES),
          new Entry<>(VehicleRule.MAX_RELOADS, COUNT),
          new Entry<>(
              VehicleRule.RATES, new Form<Rates>(StoredRules::stored, StoredRules::ratesOf)),
          new Entry<>(VehicleRule.PROFILE, NAME),
          new Entry<>(VehicleRule.SPEED_FACTOR, NUMBER),
          new Entry<>(VehicleRule.TYPE, NAME));

  private record Form<T>(Function<T, StoredValue> write, Function<StoredValue, T> read) {
    <U> Form<U> as(Function<U, T> to, Function<T, U> from) {
      return new Form<>(to.andThen(write), read.andThen(from));
    }

    Form<List<T>> list() {
      return new Form<>(
          items -> new StoredValue(List.of(), List.of(), items.stream().map(write).toList()),
          stored -> stored.getParts().stream().map(read).toList());
    }
  }

  private record Entry<T>(Rule<T> rule, Form<T> form) {
    StoredValue write(Rules rules) {
      return form.write.apply(rules.get(rule));
    }

    Location addTo(Location location, StoredValue value) {
      return location.with((StopRule<T>) rule, form.read.apply(value));
    }

    Vehicle addTo(Vehicle vehicle, StoredValue value) {
      return vehicle.with((VehicleRule<T>) rule, form.read.apply(value));
    }
  }

  private StoredRules() {}

  /** The rules of a location or a vehicle. */
  static Map<String, StoredValue> write(Rules rules) {
    Map<String, StoredValue> stored = new LinkedHashMap<>();
    for (Rule<?> rule : rules.given()) {
      Entry<?> entry = (rule instanceof StopRule ? STOP_RULES : VEHICLE_RULES).get(rule.name());
      stored.put(rule.name(), Objects.requireNonNull(entry, rule.name()).write(rules));
    }
    return stored;
  }

  static Location addTo(Location plain, Map<String, StoredValue> rules) {
    Location location = plain;
    for (var rule : rules.entrySet()) {
      location = known(STOP_RULES, rule.getKey()).addTo(location, rule.getValue());
    }
    return location;
  }

  static Vehicle addTo(Vehicle plain, Map<String, StoredValue> rules) {
    Vehicle vehicle = plain;
    for (var rule : rules.entrySet()) {
      vehicle = known(VEHICLE_RULES, rule.getKey()).addTo(vehicle, rule.getValue());
    }
    return vehicle;
  }

  static List<Double> numbersOf(Amount amount) {
    return numbers(amount.toArray()).getNumbers();
  }

  static Amount amountOf(List<Double> numbers) {
    return Amount.of(numbers.stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static Entry<?> known(Map<String, Entry<?>> rules, String name) {
    Entry<?> entry = rules.get(name);
    if (entry == null) {
      throw new NewerRecordException("the rule '" + name + "'");
    }
    return entry;
  }

  private static Map<String, Entry<?>> byName(Entry<?>... entries) {
    return Stream.of(entries).collect(Collectors.toMap(it -> it.rule.name(), it -> it));
  }

  private static StoredValue numbers(double... numbers) {
    return new StoredValue(Arrays.stream(numbers).boxed().toList(), List.of(), List.of());
  }

  private static StoredValue stored(Map<String, Double> byName) {
    return new StoredValue(List.copyOf(byName.values()), List.copyOf(byName.keySet()), List.of());
  }

  private static StoredValue stored(Break rest) {
    return new StoredValue(
        List.of(rest.duration()),
        List.of(rest.id()),
        List.of(WINDOWS.write.apply(rest.windows()), AMOUNT.write.apply(rest.maxLoad())));
  }

  private static StoredValue stored(Rates it) {
    return numbers(it.fixed(), it.travel(), it.service(), it.waiting(), it.distance());
  }

  private static Map<String, Double> byNameOf(StoredValue stored) {
    return IntStream.range(0, stored.getNames().size())
        .boxed()
        .collect(Collectors.toMap(stored.getNames()::get, stored.getNumbers()::get));
  }

  private static Break breakOf(StoredValue stored) {
    return new Break(
        stored.getNames().get(0),
        WINDOWS.read.apply(stored.getParts().get(0)),
        stored.getNumbers().get(0),
        AMOUNT.read.apply(stored.getParts().get(1)));
  }

  private static Rates ratesOf(StoredValue stored) {
    List<Double> rates = stored.getNumbers();
    return new Rates(rates.get(0), rates.get(1), rates.get(2), rates.get(3), rates.get(4));
  }
}
