package dev.mtsp.schemas;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.message.MissingSchemaException;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.jspecify.annotations.Nullable;

/**
 * Avro's single-object encoding of one record type. It reads every released version, and writes the
 * oldest one that holds the record, so that earlier releases go on reading whatever they can
 * understand.
 */
public final class Codec<T extends SpecificRecordBase> {
  private final Schema schema;
  private final List<Version<T>> versions;
  private final BinaryMessageDecoder<T> decoder;

  private record Version<T>(Schema schema, BinaryMessageEncoder<T> encoder) {
    byte[] encode(T record) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try {
        encoder.encode(record, bytes);
      } catch (IOException impossible) {
        throw new UncheckedIOException(impossible);
      }
      return bytes.toByteArray();
    }
  }

  /** The codec of the type that this blank record has. */
  public Codec(T blank) {
    SpecificData model = blank.getSpecificData();
    this.schema = blank.getSchema();
    this.versions =
        Stream.concat(releasedSchemas().stream(), Stream.of(schema))
            .map(version -> new Version<T>(version, new BinaryMessageEncoder<>(model, version)))
            .toList();
    this.decoder = new BinaryMessageDecoder<>(model, schema);
    releasedSchemas().forEach(decoder::addSchema);
  }

  /** The record's bytes, headed by the fingerprint of the oldest schema that holds all of it. */
  public byte[] encode(T record) {
    return versions.stream()
        .filter(version -> SchemaEvolution.fits(version.schema(), record))
        .findFirst()
        .orElseThrow()
        .encode(record);
  }

  /**
   * The record in these bytes.
   *
   * @throws NewerRecordException if it is of a later version
   * @throws UnreadableException if there is none
   */
  public T decode(byte @Nullable [] bytes) {
    byte[] given = bytes == null ? new byte[0] : bytes;
    try {
      return decode(new ByteArrayInputStream(given));
    } catch (IOException | RuntimeException | OutOfMemoryError fault) {
      if (fault instanceof MissingSchemaException && SchemaEvolution.isLater(schema, given)) {
        throw new NewerRecordException("a " + schema.getName() + " of an unknown schema");
      }
      // A few wrong bytes can claim a list of a billion items, which Avro tries to allocate.
      throw new UnreadableException("not a " + schema.getName() + ": " + fault, fault);
    }
  }

  /** Reads one record, and not a byte more. */
  T decode(InputStream bytes) throws IOException {
    return decoder.decode(bytes);
  }

  /** This codec for Kafka's clients and stores. Null stays null. */
  public Serde<T> serde() {
    return Serdes.serdeFrom(
        (topic, record) -> record == null ? null : encode(record),
        (topic, bytes) -> bytes == null ? null : decode(bytes));
  }

  /** The number of the latest version that it reads. */
  public int version() {
    return releasedSchemas().size();
  }

  /** As much of the record as version 1 holds. */
  byte[] encodeAsFirstVersion(T record) {
    return versions.get(0).encode(record);
  }

  /** Whether version 1 holds all of the record. */
  boolean fitsFirstVersion(T record) {
    return SchemaEvolution.fits(versions.get(0).schema(), record);
  }

  Schema schema() {
    return schema;
  }

  List<Schema> releasedSchemas() {
    return ReleasedSchemas.of(schema.getName());
  }
}
