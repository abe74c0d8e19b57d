package dev.mtsp.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mtsp.schemas.avro.BestFigures;
import dev.mtsp.schemas.avro.Task;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.SchemaCompatibility.SchemaCompatibilityType;
import org.apache.avro.SchemaFormatter;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.generic.GenericData;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.util.RandomData;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedSchemasTest {
  static Stream<Named<Codec<?>>> codecs() {
    Stream<Codec<?>> inTopics = Topics.all().stream().map(Topic::codec);
    Stream<Codec<?>> elsewhere = Stream.of(ProblemCodec.HEAD, new Codec<>(new BestFigures()));
    return Stream.concat(inTopics, elsewhere).map(it -> Named.of(it.schema().getName(), it));
  }

  @ParameterizedTest
  @MethodSource("codecs")
  void theCurrentSchemaIsKeptAsTheLatestReleasedOne(Codec<?> codec) throws IOException {
    List<Schema> released = codec.releasedSchemas();
    Path next = Path.of("target", codec.schema().getName() + "-" + (released.size() + 1) + ".avsc");
    Files.writeString(next, SchemaFormatter.format("json/pretty", codec.schema()));

    assertThat(released.stream().map(SchemaNormalization::toParsingForm))
        .as("after a change, copy schemas/%s to schemas/released", next)
        .endsWith(SchemaNormalization.toParsingForm(codec.schema()));
  }

  @ParameterizedTest
  @MethodSource("codecs")
  void recordsOfEveryReleasedSchemaAreRead(Codec<?> codec) throws IOException {
    for (Schema released : codec.releasedSchemas()) {
      for (Object old : new RandomData(released, 5, 1L)) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new BinaryMessageEncoder<>(GenericData.get(), released).encode(old, bytes);

        assertThat(codec.decode(bytes.toByteArray()).getSchema()).isEqualTo(codec.schema());
        assertThat(SchemaEvolution.fits(released, codec.decode(bytes.toByteArray()))).isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("codecs")
  void everyReleasedSchemaReadsTheCurrentData(Codec<?> codec) {
    assertThat(codec.releasedSchemas())
        .extracting(
            old ->
                SchemaCompatibility.checkReaderWriterCompatibility(old, codec.schema()).getType())
        .containsOnly(SchemaCompatibilityType.COMPATIBLE);
  }

  @Test
  void theSchemasThatOtherSystemsHaveCompiledInStayAtVersion1() {
    assertThat(Stream.of(Topics.BEST, Topics.REPLIES, Topics.PLANS, Topics.DEAD_LETTERS))
        .allMatch(topic -> topic.codec().version() == 1);
  }

  @Test
  void aRecordOfAnotherTypeOrCutShortIsUnreadable() {
    byte[] figures = new Codec<>(new BestFigures()).encode(new BestFigures(1.0, 1.0, 0.0, null));

    assertThatThrownBy(() -> new Codec<>(new Task()).decode(figures))
        .isInstanceOf(UnreadableException.class)
        .hasMessageStartingWith("not a Task");
    assertThatThrownBy(() -> new Codec<>(new BestFigures()).decode(Arrays.copyOf(figures, 20)))
        .isInstanceOf(UnreadableException.class);
  }
}
