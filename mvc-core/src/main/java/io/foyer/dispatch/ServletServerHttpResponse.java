package io.foyer.dispatch;

import io.foyer.dispatch.internal.ServletHeaders;
import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpStatusCode;
import io.foyer.http.ServerHttpResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;

/** A Servlet response as message converters and body advice see it. */
public class ServletServerHttpResponse implements ServerHttpResponse {
  private final HttpServletResponse response;
  private final HttpHeaders headers = new HttpHeaders();
  private boolean headersWritten;

  public ServletServerHttpResponse(HttpServletResponse response) {
    this.response = response;
  }

  public HttpServletResponse getServletResponse() {
    return response;
  }

  @Override
  public void setStatusCode(HttpStatusCode status) {
    response.setStatus(status.value());
  }

  /** The headers to add. They reach the response when the body is opened, or on closing. */
  @Override
  public HttpHeaders getHeaders() {
    return headers;
  }

  @Override
  public OutputStream getBody() throws IOException {
    writeHeaders();
    return response.getOutputStream();
  }

  @Override
  public void flush() throws IOException {
    writeHeaders();
    response.flushBuffer();
  }

  @Override
  public void close() {
    writeHeaders();
  }

  private void writeHeaders() {
    if (!headersWritten) {
      headersWritten = true;
      ServletHeaders.copy(headers, response);
    }
  }
}
