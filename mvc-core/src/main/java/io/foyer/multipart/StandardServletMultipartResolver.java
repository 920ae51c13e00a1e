package io.foyer.multipart;

import io.foyer.error.MultipartException;
import io.foyer.multipart.internal.ContentTypes;
import io.foyer.multipart.internal.UploadRules;
import jakarta.servlet.http.HttpServletRequest;

/**
 * The default resolver. It takes sizes and the temporary folder from the servlet's {@code
 * <multipart-config>} if there is one, and otherwise from the {@code foyer.limits} settings.
 */
public class StandardServletMultipartResolver implements MultipartResolver {
  private boolean resolveLazily = true;
  private boolean formDataOnly;

  public StandardServletMultipartResolver() {}

  /**
   * Whether the body is read at the first use of a parameter, part or file (the default), or at
   * once, before a handler is chosen.
   */
  public void setResolveLazily(boolean resolveLazily) {
    this.resolveLazily = resolveLazily;
  }

  /** Whether only {@code multipart/form-data} is an upload, rather than any multipart type. */
  public void setStrictServletCompliance(boolean strict) {
    this.formDataOnly = strict;
  }

  @Override
  public boolean isMultipart(HttpServletRequest request) {
    String type = request.getContentType();
    return formDataOnly ? ContentTypes.isFormData(type) : ContentTypes.isMultipart(type);
  }

  @Override
  public MultipartHttpServletRequest resolveMultipart(HttpServletRequest request) {
    if (!ContentTypes.isMultipart(request.getContentType())) {
      throw new MultipartException("The request is not a multipart request.");
    }
    UploadRequest upload = new UploadRequest(request, rules(request));
    if (!resolveLazily) {
      upload.getParts();
    }
    return upload;
  }

  @Override
  public void cleanupMultipart(MultipartHttpServletRequest request) {
    if (request instanceof UploadRequest upload) {
      upload.deleteFiles();
    }
  }

  UploadRules rules(HttpServletRequest request) {
    return UploadRules.of(request);
  }
}
