package dev.mtsp.kit.http;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.schemas.NewerRecordException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;

/** Answers whatever a route throws with an {@link HttpError}, and never with a stack trace. */
@Provider
public class ErrorMapper implements ExceptionMapper<Throwable> {
  private static final Logger LOG = Logger.getLogger(ErrorMapper.class);

  @Override
  public Response toResponse(Throwable fault) {
    if (fault instanceof InvalidInputException) {
      return answer(Status.BAD_REQUEST, String.valueOf(fault.getMessage())).build();
    }
    if (fault instanceof WebApplicationException refusal) {
      return answer(refusal.getResponse().getStatusInfo(), "see /q/openapi for the routes").build();
    }
    if (fault instanceof KafkaException) {
      LOG.warnf("Kafka did not serve a request: %s", fault);
      return answer(Status.SERVICE_UNAVAILABLE, "Kafka is not available; try again")
          .header(HttpHeaders.RETRY_AFTER, 5)
          .build();
    }
    if (fault instanceof NewerRecordException) {
      return answer(Status.SERVICE_UNAVAILABLE, String.valueOf(fault.getMessage()))
          .header(HttpHeaders.RETRY_AFTER, 5)
          .build();
    }
    if (fault instanceof OutOfMemoryError) {
      LOG.warn("a request ran out of memory");
      return answer(Status.SERVICE_UNAVAILABLE, "the server has too little memory for this now")
          .build();
    }
    LOG.error("a request failed", fault);
    return answer(Status.INTERNAL_SERVER_ERROR, "the request failed; the server's log says why")
        .build();
  }

  private static Response.ResponseBuilder answer(Response.StatusType status, String detail) {
    return HttpError.of(status, detail).response();
  }
}
