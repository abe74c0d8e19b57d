package dev.mtsp.cli.host;

import static dev.mtsp.cli.host.Samples.points;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.mtsp.formats.JobOptions;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The OpenAPI document is written by hand. This holds it to the code. */
@ExtendWith(SharedServer.class)
class OpenApiIT {
  private final Api api;
  private final JsonNode document;

  OpenApiIT(Launched server) throws IOException {
    api = server.api();
    document = api.read("/q/openapi?format=json");
  }

  @Test
  void itHasEveryRouteAndNoOther() {
    List<String> documented = new ArrayList<>();
    for (var path : document.get("paths").properties()) {
      path.getValue()
          .fieldNames()
          .forEachRemaining(verb -> documented.add(verb + " " + path.getKey()));
    }

    assertThat(
            new ClassFileImporter()
                .importPackages("dev.mtsp.ingest", "dev.mtsp.aggregator", "dev.mtsp.kit").stream()
                    .flatMap(type -> type.getMethods().stream())
                    .flatMap(OpenApiIT::routesOf)
                    .distinct())
        .containsExactlyInAnyOrderElementsOf(documented);
  }

  @Test
  void itHasEveryOptionOfAJob() {
    List<String> names = new ArrayList<>();
    document
        .at("/paths/~1v1~1jobs/post/parameters")
        .forEach(it -> names.add(resolve(it).get("name").asText()));

    assertThat(names).containsAll(JobOptions.NAMES);
  }

  @Test
  void itHasEveryFieldOfTheAnswers() {
    JsonNode job = api.end(api.submit("vehicles=2&iterations=5&open", points(9, 21)), "done");
    String replay = api.replay("algorithms=auto,iwo&iterations=5&id=" + job.get("jobId").asText());
    api.report(replay);
    Map<String, String> ids =
        Map.of(
            "jobs",
            job.get("jobId").asText(),
            "problems",
            job.get("problemId").asText(),
            "replays",
            replay);

    for (var path : document.get("paths").properties()) {
      JsonNode schema =
          resolve(path.getValue().at("/get/responses/200")).at("/content/application~1json/schema");
      if (!schema.isMissingNode()) {
        String id = ids.getOrDefault(path.getKey().split("/", -1)[2], "");
        assertDescribes(schema, api.read(path.getKey().replace("{id}", id)), path.getKey());
      }
    }
  }

  private void assertDescribes(JsonNode reference, JsonNode value, String place) {
    assertThat(reference.isMissingNode()).as("%s is missing", place).isFalse();
    JsonNode schema = resolve(reference.has("oneOf") ? reference.at("/oneOf/0") : reference);
    if (value.isArray()) {
      value.forEach(item -> assertDescribes(schema.path("items"), item, place));
    } else if (!schema.has("additionalProperties")) {
      for (var field : value.properties()) {
        JsonNode own = schema.path("properties").path(field.getKey());
        JsonNode inherited = resolve(schema.at("/allOf/0")).path("properties").path(field.getKey());
        assertDescribes(
            own.isMissingNode() ? inherited : own, field.getValue(), place + " " + field.getKey());
      }
    }
  }

  private JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
  }

  private static Stream<String> routesOf(JavaMethod method) {
    return method.getAnnotations().stream()
        .filter(verb -> verb.getRawType().reflect().isAnnotationPresent(HttpMethod.class))
        .map(
            verb ->
                verb.getRawType().getSimpleName().toLowerCase(Locale.ROOT)
                    + " "
                    + method.getOwner().getAnnotationOfType(Path.class).value()
                    + method.tryGetAnnotationOfType(Path.class).map(Path::value).orElse(""));
  }
}
