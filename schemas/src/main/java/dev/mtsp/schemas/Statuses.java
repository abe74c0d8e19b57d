package dev.mtsp.schemas;

import dev.mtsp.schemas.avro.CheckedPlan;
import dev.mtsp.schemas.avro.JobStatus;
import java.util.List;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;

/**
 * The records of mtsp.status. Other systems have JobStatus-1 compiled in, so every value is of that
 * version. A status that says more is also in a header, in its own version and without its routes.
 */
public final class Statuses {
  private static final String HEADER = "mtsp-status";
  private static final Codec<JobStatus> CODEC = Topics.STATUS.codec();

  private Statuses() {}

  /** The value of a status's record. */
  public static byte[] valueOf(JobStatus status) {
    return CODEC.encodeAsFirstVersion(status);
  }

  /** The headers of a status's record. */
  public static Headers headersOf(JobStatus status) {
    Headers headers = new RecordHeaders();
    return CODEC.fitsFirstVersion(status)
        ? headers
        : headers.add(HEADER, CODEC.encode(withRoutes(status, List.of())));
  }

  /**
   * A record's value, joined with its header. A record of any topic that has no such header keeps
   * its value.
   */
  public static byte[] wholeValueOf(byte[] value, Headers headers) {
    Header header = headers.lastHeader(HEADER);
    if (header == null) {
      return value;
    }
    try {
      CheckedPlan plan = CODEC.decode(value).getPlan();
      return CODEC.encode(
          withRoutes(CODEC.decode(header.value()), plan == null ? List.of() : plan.getRoutes()));
    } catch (NewerRecordException later) {
      // The value alone tells a worker when to stop, and a user how the job stands.
      return value;
    }
  }

  private static JobStatus withRoutes(JobStatus status, List<List<Integer>> routes) {
    CheckedPlan plan = status.getPlan();
    return plan == null
        ? status
        : JobStatus.newBuilder(status)
            .setPlan(CheckedPlan.newBuilder(plan).setRoutes(routes).build())
            .build();
  }
}
