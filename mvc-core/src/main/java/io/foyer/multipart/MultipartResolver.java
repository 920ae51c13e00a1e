package io.foyer.multipart;

import jakarta.servlet.http.HttpServletRequest;

/**
 * Turns a request into an upload. Uploads work without one; a bean of this type, under any name,
 * takes the place of the default. The dispatcher asks it only about {@code multipart/*} requests.
 */
public interface MultipartResolver {
  /** Whether to treat the request as an upload. If not, its body is left to the handler. */
  boolean isMultipart(HttpServletRequest request);

  /**
   * Wraps the request.
   *
   * @throws io.foyer.error.MultipartException if the body is read now and is malformed or too large
   */
  MultipartHttpServletRequest resolveMultipart(HttpServletRequest request);

  /** Removes the temporary files of a request that {@link #resolveMultipart} returned. */
  void cleanupMultipart(MultipartHttpServletRequest request);
}
