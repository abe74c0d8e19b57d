package dev.mtsp.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;

/**
 * What follows from the one way in which a schema may change: a record gains a last field, with a
 * default.
 */
final class SchemaEvolution {
  /** Avro's mark, and a schema's fingerprint. */
  static final int HEADER_BYTES = 10;

  private static final short MARK = 0x01C3;

  private SchemaEvolution() {}

  /** Whether an older schema loses nothing of a value: each field that it lacks has its default. */
  static boolean fits(Schema older, @Nullable Object value) {
    if (value instanceof IndexedRecord record) {
      return fieldsFit(branchOf(older, record), record);
    }
    if (value instanceof List<?> items && older.getType() == Schema.Type.ARRAY) {
      Schema item = older.getElementType();
      return item.getType() != Schema.Type.RECORD || items.stream().allMatch(it -> fits(item, it));
    }
    return true;
  }

  /**
   * Whether these bytes may be a later version of a record type. They then name a schema that was
   * never released, and begin as every version does, with an id. Random bytes hardly ever do.
   */
  static boolean isLater(Schema type, byte[] bytes) {
    ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (bytes.length <= HEADER_BYTES
        || header.getShort() != MARK
        || ReleasedSchemas.has(header.getLong())) {
      return false;
    }
    BinaryDecoder body =
        DecoderFactory.get().binaryDecoder(bytes, HEADER_BYTES, bytes.length - HEADER_BYTES, null);
    try {
      return beginsWithId(type, body, bytes.length);
    } catch (IOException | AvroRuntimeException cutShort) {
      return false;
    }
  }

  private static boolean fieldsFit(Schema older, IndexedRecord record) {
    for (Schema.Field field : record.getSchema().getFields()) {
      Object value = record.get(field.pos());
      boolean isKept =
          field.pos() < older.getFields().size()
              ? fits(older.getFields().get(field.pos()).schema(), value)
              : Objects.equals(value, GenericData.get().getDefaultValue(field));
      if (!isKept) {
        return false;
      }
    }
    return true;
  }

  private static Schema branchOf(Schema schema, IndexedRecord record) {
    return schema.isUnion()
        ? schema.getTypes().get(schema.getIndexNamed(record.getSchema().getFullName()))
        : schema;
  }

  private static boolean beginsWithId(Schema record, BinaryDecoder body, int mostBytes)
      throws IOException {
    for (Schema.Field field : record.getFields()) {
      switch (field.schema().getType()) {
        case ENUM -> body.readEnum();
        case RECORD -> {
          return beginsWithId(field.schema(), body, mostBytes);
        }
        case STRING -> {
          return isText(body, mostBytes);
        }
        default -> {
          return true;
        }
      }
    }
    return true;
  }

  private static boolean isText(BinaryDecoder body, int mostBytes) throws IOException {
    long length = body.readLong();
    if (length < 1 || length > mostBytes) {
      return false;
    }
    byte[] text = new byte[(int) length];
    body.readFixed(text);
    return UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(text))
        .chars()
        .noneMatch(Character::isISOControl);
  }
}
