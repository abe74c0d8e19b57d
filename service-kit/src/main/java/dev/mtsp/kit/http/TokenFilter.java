package dev.mtsp.kit.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mtsp.kit.settings.Environment;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response.Status;
import jakarta.ws.rs.ext.Provider;
import java.security.MessageDigest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * With MTSP_TOKEN set, every route but /health and those under /q needs it, before its body is
 * read.
 */
@Provider
@PreMatching
public class TokenFilter implements ContainerRequestFilter {
  private static final String SCHEME = "Bearer ";

  private final Optional<String> token = Environment.literal("mtsp.token").map(String::strip);

  @Override
  public void filter(ContainerRequestContext request) {
    String header = request.getHeaderString(HttpHeaders.AUTHORIZATION);
    boolean isOpen = request.getUriInfo().getPath().equals(Health.PATH);
    if (token.isPresent() && !isOpen && !carries(header, token.get())) {
      request.abortWith(
          HttpError.of(Status.UNAUTHORIZED, "send the server's MTSP_TOKEN as a Bearer token")
              .response()
              .header(HttpHeaders.WWW_AUTHENTICATE, SCHEME.strip())
              .build());
    }
  }

  private static boolean carries(@Nullable String header, String token) {
    return header != null
        && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
        && MessageDigest.isEqual(
            header.substring(SCHEME.length()).strip().getBytes(UTF_8), token.getBytes(UTF_8));
  }
}
