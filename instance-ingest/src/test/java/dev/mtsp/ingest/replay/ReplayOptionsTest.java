package dev.mtsp.ingest.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.schemas.avro.Job;
import dev.mtsp.schemas.avro.ProblemRef;
import dev.mtsp.schemas.avro.ReplayAlgorithm;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayOptionsTest {
  private static final Instant NOW = Instant.parse("2026-03-10T12:00:00Z");

  @Test
  void aBodyMeansWhatTheQueryDoes() throws IOException {
    String body = "{\"seeds\": 3, \"algorithms\": [\"auto\", \"iwo\"], \"name\": null}";

    assertThat(given("", body)).isEqualTo(given("algorithms=auto,iwo&seeds=3", ""));
  }

  @Test
  void anAlgorithmMayComeWithSeveralSetsOfParameters() throws IOException {
    ReplayOptions options = options("algorithms=iwo,iwo:maxSeeds=9:minSeeds=2&iterations=5");

    assertThat(options.algorithms())
        .extracting(ReplayAlgorithm::getName, ReplayAlgorithm::getParameters)
        .containsExactly(
            tuple("iwo", Map.of()), tuple("iwo", Map.of("maxSeeds", "9", "minSeeds", "2")));
    assertThat(options.time()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "seeds=2, name the algorithms",
    "algorithms=magic, 'magic'",
    "algorithms=iwo:heat=1, heat",
    "algorithms=iwo:maxSeeds=many, many",
    "algorithms=auto&seeds=0, seeds '0'",
    "algorithms=auto&time=soon, soon",
    "algorithms=auto&since=lately, lately",
    "algorithms=auto&promote=yes, promote",
    "algorithms=auto&colour=red, colour"
  })
  void aWrongOptionIsRefusedByName(String query, String cause) {
    assertThatThrownBy(() -> options(query))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "since=2026-03-09, true",
    "since=2026-03-09T07:00:00+01:00, true",
    "since=2d, true",
    "since=12h, false",
    "until=2026-03-09T06:00:00Z, false",
    "until=30m, true",
    "name=north-monday, true",
    "name=north, false",
    "name=north*, true",
    "name=*-*day, true",
    "name=north*h-monday, false",
    "id=job, true",
    "id=problem, true",
    "id=other, false"
  })
  void jobsAreSelectedByTimeNameAndId(String filter, boolean taken) throws IOException {
    Job job =
        Job.newBuilder()
            .setId("job")
            .setName("north-monday")
            .setSubmittedAt(Instant.parse("2026-03-09T06:00:00Z"))
            .setProblem(new ProblemRef("problem", 0, 0L, 3, 1, null, false))
            .setObjective("minmax")
            .setAlgorithm("auto")
            .setSeed(1)
            .build();

    assertThat(options("algorithms=auto&" + filter).selection().takes(job)).isEqualTo(taken);
  }

  @Test
  void aSampleDependsOnItsSeedAndNotOnTheOrderOfTheJobs() throws IOException {
    List<String> keys =
        IntStream.range(0, 50)
            .mapToObj(String::valueOf)
            .collect(Collectors.toCollection(ArrayList::new));
    Set<String> sample = options("algorithms=auto&sample=5").selection().sampleOf(keys);
    Collections.reverse(keys);

    assertThat(sample)
        .hasSize(5)
        .isEqualTo(options("algorithms=auto&sample=5").selection().sampleOf(keys))
        .isNotEqualTo(options("algorithms=auto&sample=5&sampleSeed=2").selection().sampleOf(keys));
  }

  private static ReplayOptions options(String query) throws IOException {
    return ReplayOptions.of(given(query, ""), NOW);
  }

  private static GivenValues given(String query, String body) throws IOException {
    Map<String, List<String>> values =
        Stream.of(query.split("&", -1))
            .filter(pair -> !pair.isEmpty())
            .map(pair -> pair.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> List.of(pair[1])));
    return GivenValues.of(values, new ByteArrayInputStream(body.getBytes(UTF_8)));
  }
}
