package dev.mtsp.formats.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.mtsp.core.plan.Solution;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Unit;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;

/** What the JSON formats share. */
final class JsonText {
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final Separators SEPARATORS =
      Separators.createDefaultInstance()
          .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
          .withArrayValueSpacing(Separators.Spacing.AFTER)
          .withArrayEmptySeparator("");

  /** Writes an object's fields. */
  interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  private JsonText() {}

  /** A document of one object, indented, with each array on one line. */
  static String object(Fields fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(SEPARATORS)
              .withObjectIndenter(new DefaultIndenter("  ", "\n"))
              .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance));
      json.writeStartObject();
      fields.write(json);
      json.writeEndObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text + "\n";
  }

  /** The fields of the plan JSON that come before its routes. */
  static void writeSummary(JsonGenerator json, Solution solution) throws IOException {
    Unit unit = solution.plan().problem().unit();
    json.writeStringField("problemId", solution.plan().problem().id());
    json.writeStringField("objective", solution.objective().label());
    json.writeNumberField("value", solution.value());
    json.writeNumberField("total", solution.plan().total());
    json.writeNumberField("longest", solution.plan().longest());
    json.writeNumberField("lowerBound", solution.lowerBound());
    json.writeNumberField("gap", solution.gap());
    json.writeStringField("unit", unit == null ? null : unit.name().toLowerCase(Locale.ROOT));
    json.writeStringField("algorithm", solution.algorithm());
    json.writeNumberField("penalty", solution.plan().penalty());
    json.writeStringField("timeFormat", solution.plan().problem().timeFormat().label());
  }

  /** Whole numbers are written as such, since VROOM's clients take no others. */
  static void writeAmount(JsonGenerator json, String field, double[] amount) throws IOException {
    json.writeArrayFieldStart(field);
    for (double measure : amount) {
      if (measure == Math.rint(measure)) {
        json.writeNumber((long) measure);
      } else {
        json.writeNumber(measure);
      }
    }
    json.writeEndArray();
  }

  /** A place as GeoJSON and VROOM have it: longitude first. */
  static void writeLonLat(JsonGenerator json, Position.LatLon place) throws IOException {
    json.writeArray(new double[] {place.lon(), place.lat()}, 0, 2);
  }
}
