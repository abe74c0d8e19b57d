package dev.mtsp.ingest.admission;

import dev.mtsp.formats.safety.Limits;
import dev.mtsp.kit.process.MemoryBudget;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;

/** A request's body, which sets memory aside for what it holds before a reader gets to see it. */
final class MeteredUpload extends InputStream {
  private final InputStream body;
  private final MemoryEstimate estimate = new MemoryEstimate();
  private final MemoryBudget.Lease lease;
  private final long capacity;
  private final Duration patience;
  private final boolean hasRoads;
  private long reserved;

  /** There is no memory for a body. */
  static final class NoRoomException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whether it would not fit by itself either. */
    final boolean never;

    NoRoomException(boolean never) {
      super("there is no memory for this upload");
      this.never = never;
    }
  }

  MeteredUpload(
      InputStream body,
      MemoryBudget.Lease lease,
      long capacity,
      Duration patience,
      boolean hasRoads) {
    this.hasRoads = hasRoads;
    this.body = body;
    this.lease = lease;
    this.capacity = capacity;
    this.patience = patience;
  }

  /**
   * Sets aside what a body of this length may need, so that many do not each stop halfway. That is
   * a guess, and so takes at most half of all.
   */
  void expect(long length) {
    reserve(Math.min(length * MemoryEstimate.MOST_PER_BYTE, capacity / 2));
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = body.read(into, offset, length);
    if (count < 0) {
      // Whether the file has lat and lon is not known here, so roads never make it too large.
      long whole = Math.min(capacity, estimate.bytes() + (hasRoads ? estimate.roadBytes() : 0));
      reserve(whole);
      lease.shrinkTo(whole);
    } else {
      estimate.add(into, offset, count);
      reserve(estimate.bytes());
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    body.close();
  }

  private void reserve(long bytes) {
    if (bytes > reserved && (bytes > capacity || !lease.growTo(bytes, patience))) {
      lease.shrinkTo(0);
      throw new NoRoomException(skipRest() > capacity);
    }
    reserved = Math.max(reserved, bytes);
  }

  /** A client that is still sending would see a broken connection, and not the answer. */
  private long skipRest() {
    byte[] chunk = new byte[1 << 16];
    try {
      long left = Limits.BYTES;
      for (int count = 0; count >= 0 && left > 0; count = body.read(chunk)) {
        estimate.add(chunk, 0, count);
        left -= count;
      }
    } catch (IOException hungUp) {
      // Nobody is left to read the answer.
    }
    return estimate.bytes();
  }
}
