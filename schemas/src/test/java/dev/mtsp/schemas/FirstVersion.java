package dev.mtsp.schemas;

import java.io.IOException;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.message.BinaryMessageDecoder;

/** A reader that has only the first version of a schema compiled in. */
final class FirstVersion {
  private FirstVersion() {}

  static GenericRecord read(Codec<?> codec, byte[] bytes) throws IOException {
    return new BinaryMessageDecoder<GenericRecord>(
            GenericData.get(), codec.releasedSchemas().get(0))
        .decode(bytes);
  }
}
