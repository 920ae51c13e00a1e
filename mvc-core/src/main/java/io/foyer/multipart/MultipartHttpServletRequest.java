package io.foyer.multipart;

import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpMethod;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

/**
 * A request with a multipart body. Parts that are not files are also its parameters. The files last
 * until the response is complete.
 */
public interface MultipartHttpServletRequest extends HttpServletRequest, MultipartRequest {
  HttpMethod getRequestMethod();

  /** A copy of the headers of the request itself. */
  HttpHeaders getRequestHeaders();

  /** The headers of the first part with that name, or null if there is no such part. */
  @Nullable HttpHeaders getMultipartHeaders(String name);
}
