package dev.mtsp.kit.kafka;

import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.UnreadableException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Joins a problem's chunks, fetching each when it is needed. Its reader knows where they end. */
final class ChunkReader extends InputStream {
  private final Cursor cursor;
  private final String problemId;
  private ByteBuffer chunk = ByteBuffer.allocate(0);
  private int nextIndex;

  ChunkReader(Cursor cursor, String problemId) {
    this.cursor = cursor;
    this.problemId = problemId;
  }

  @Override
  public int read() {
    return Byte.toUnsignedInt(unread().get());
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    if (length == 0) {
      return 0;
    }
    int count = Math.min(length, unread().remaining());
    chunk.get(into, offset, count);
    return count;
  }

  private ByteBuffer unread() {
    while (!chunk.hasRemaining()) {
      chunk = Topics.PROBLEMS.codec().decode(find(Topics.chunkKey(problemId, nextIndex))).getData();
      nextIndex++;
    }
    return chunk;
  }

  private byte[] find(String key) {
    ConsumerRecord<String, byte[]> found = cursor.next(record -> key.equals(record.key()));
    if (found == null) {
      // Compaction leaves the chunks out of order where a repeat was written only in part.
      cursor.seek(0);
      found = cursor.next(record -> key.equals(record.key()));
    }
    if (found == null) {
      throw new UnreadableException("chunk " + key + " is not in " + Topics.PROBLEMS.name());
    }
    return found.value();
  }
}
