package dev.mtsp.kit.http;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.vertx.core.json.JsonObject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response.Status;
import jakarta.ws.rs.ext.Provider;

/**
 * Gives each {@link HttpError} of {@code POST /} the status and the body that vroom-express would.
 */
@Provider
public class VroomErrors implements ContainerResponseFilter {
  private static final int INTERNAL = 1;
  private static final int INPUT = 2;
  private static final int ROUTING = 3;
  private static final int TOO_LARGE = 4;

  @Override
  public void filter(ContainerRequestContext request, ContainerResponseContext response) {
    if (isCall(request.getMethod(), request.getUriInfo().getPath())
        && response.getStatusInfo().getFamily() != Status.Family.SUCCESSFUL
        && response.getEntity() instanceof String error) {
      response.setEntity(json(response.getStatus(), new JsonObject(error).getString("detail")));
      response.getHeaders().putSingle(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON);
      if (codeOf(response.getStatus()) == ROUTING) {
        response.setStatusInfo(Status.INTERNAL_SERVER_ERROR);
      }
    }
  }

  static boolean isCall(String method, String path) {
    return method.equals("POST") && path.equals("/");
  }

  static String json(int status, String detail) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("code", codeOf(status))
        .put("error", detail)
        .toString();
  }

  private static int codeOf(int status) {
    return switch (status) {
      case 400, 401, 403 -> INPUT;
      case 413 -> TOO_LARGE;
      case 502 -> ROUTING;
      default -> INTERNAL;
    };
  }
}
