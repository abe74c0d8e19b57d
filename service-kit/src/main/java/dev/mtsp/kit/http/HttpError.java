package dev.mtsp.kit.http;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

/**
 * The body of every error, as in RFC 9457.
 *
 * @param title the status in words
 * @param status the HTTP status
 * @param detail what is wrong, for the user
 */
public record HttpError(String title, int status, String detail) {
  /** The media type of an error. */
  public static final String TYPE = "application/problem+json";

  /** The error with this status. */
  public static HttpError of(Response.StatusType status, String detail) {
    return new HttpError(status.getReasonPhrase(), status.getStatusCode(), detail);
  }

  /** What a route throws when there is no such thing. */
  public static WebApplicationException notFound(String detail) {
    return of(Response.Status.NOT_FOUND, detail).exception();
  }

  /** What a route throws to answer with this error. */
  public WebApplicationException exception() {
    return new WebApplicationException(response().build());
  }

  /** This error as JSON. */
  public String json() {
    return JsonNodeFactory.instance
        .objectNode()
        .put("title", title)
        .put("status", status)
        .put("detail", detail)
        .toString();
  }

  /** Answers a request whose body has not been read, and closes its connection. */
  public void refuse(RoutingContext context) {
    boolean asVroom =
        VroomErrors.isCall(context.request().method().name(), context.normalizedPath());
    context
        .response()
        .setStatusCode(status)
        .putHeader(HttpHeaders.CONTENT_TYPE, asVroom ? MediaType.APPLICATION_JSON : TYPE)
        .putHeader("Connection", "close")
        .end(asVroom ? VroomErrors.json(status, detail) : json());
  }

  /** An answer with this error, to which headers may be added. */
  public Response.ResponseBuilder response() {
    return Response.status(status).type(TYPE).entity(json());
  }
}
