package dev.mtsp.formats;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Window;
import dev.mtsp.formats.JobOption.Kind;
import dev.mtsp.formats.draft.Fleet;
import dev.mtsp.formats.input.Durations;
import dev.mtsp.formats.input.Numbers;
import dev.mtsp.formats.input.Refusals;
import dev.mtsp.formats.json.FleetJson;
import dev.mtsp.formats.json.JsonCursor;
import dev.mtsp.formats.json.JsonValue;
import dev.mtsp.formats.safety.Limits;
import dev.mtsp.formats.table.FleetTable;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The types of the options that describe vehicles. */
final class FleetTypes {
  static final OptionType<Fleet> FLEET = OptionType.of(Kind.FILE, "FILE", FleetTypes::fleet);
  static final OptionType<Amount> AMOUNT = OptionType.of(Kind.TEXT, "AMOUNT", FleetTypes::amount);
  static final OptionType<Window> SPAN =
      OptionType.of(Kind.TEXT, "FROM-TO", given -> given.times().span(given.text(), given.name()));
  static final OptionType<Double> DURATION =
      OptionType.of(Kind.TEXT, "TIME", given -> Durations.require(given.text(), given.name()));
  static final OptionType<List<Break>> BREAKS =
      OptionType.of(Kind.REPEATED, "FROM-TO/TIME", FleetTypes::breaks);

  private static final Pattern JSON = Pattern.compile("\\s*+[\\[{]");

  /** JSON under a comment or a code fence, which could pass for a table with a few columns. */
  private static final Pattern LATE_JSON =
      Pattern.compile("(?m)^\\h*+\\[?\\h*+\\{\\s*+\"\\w++\"\\h*+:");

  /** In "1,000" the comma parts thousands, not measures. */
  private static final Pattern THOUSANDS = Pattern.compile(",0\\d");

  private FleetTypes() {}

  /** The problem JSON's array of vehicles, alone or in an object, or a table of them. */
  private static Fleet fleet(OptionText given) {
    String text = given.text().replaceFirst("^\uFEFF", "");
    try {
      Fleet fleet;
      if (JSON.matcher(text).lookingAt()) {
        JsonValue value = JsonCursor.parse(new StringReader(text), "vehicles");
        fleet = FleetJson.read(value.fields().getOrDefault("vehicles", value), given.times());
      } else if (LATE_JSON.matcher(text).find()) {
        throw new InvalidInputException(
            "it looks like JSON, but starts %s; remove what stands before and after the JSON"
                .formatted(quoted(text.strip().lines().findFirst().orElse(""))));
      } else {
        fleet = FleetTable.readText(text, given.times());
      }
      if (fleet.vehicles().isEmpty()) {
        throw new InvalidInputException("there are no vehicles");
      }
      return fleet;
    } catch (InvalidInputException refusal) {
      throw Refusals.at(given.name(), refusal);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static Amount amount(OptionText given) {
    String[] parts = given.text().split(",", Limits.MEASURES + 1);
    Limits.require(parts.length, Limits.MEASURES, "measures in " + given.name());
    double[] numbers =
        Arrays.stream(parts).map(String::strip).mapToDouble(Numbers::parse).toArray();
    if (Arrays.stream(numbers).anyMatch(Double::isNaN) || THOUSANDS.matcher(given.text()).find()) {
      throw given.refusal("a number such as 1000, or one for each measure such as 1000,8");
    }
    return Amount.of(
        Arrays.stream(numbers).map(it -> Numbers.quantity(it, given.name())).toArray());
  }

  private static List<Break> breaks(OptionText given) {
    Limits.require(given.texts().size(), Limits.BREAKS, "breaks");
    List<Break> breaks = new ArrayList<>();
    for (String text : given.texts()) {
      breaks.add(given.times().rest(text, breaks.size() + 1, given.name()));
    }
    return breaks;
  }
}
