package io.foyer.test.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.foyer.http.MediaType;
import io.foyer.multipart.MultipartRequest;
import io.foyer.test.mock.MockHttpServletRequest;
import io.foyer.test.mock.MockPart;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Turns a mock request into the HTTP that a browser would send for it. */
final class WireRequest {
  private static final Set<String> CLIENTS_OWN =
      Set.of(
          "connection",
          "content-length",
          "content-type",
          "expect",
          "host",
          "transfer-encoding",
          "upgrade");

  private WireRequest() {}

  /** Only the path and query are taken from the request: it always goes to the server given. */
  static HttpRequest.Builder of(MockHttpServletRequest request, URI server)
      throws IOException, ServletException {
    Map<String, List<String>> loose = looseParameters(request);
    String type = request.getContentType();
    String query = requireNonNullElse(request.getQueryString(), "");
    byte[] body = request.getContentAsByteArray();
    if (body == null && request instanceof MultipartRequest) {
      String boundary = UUID.randomUUID().toString();
      type =
          requireNonNullElse(type, MediaType.MULTIPART_FORM_DATA_VALUE).split(";", 2)[0]
              + "; boundary="
              + boundary;
      body = multipart(request.getParts(), loose, boundary);
    } else if (body == null
        && !loose.isEmpty()
        && request.getMethod().equals("POST")
        && (type == null || type.startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE))) {
      type = MediaType.APPLICATION_FORM_URLENCODED_VALUE + "; charset=UTF-8";
      body = FormText.encode(loose, UTF_8).getBytes(UTF_8);
    } else if (!loose.isEmpty()) {
      query += (query.isEmpty() ? "" : "&") + FormText.encode(loose, UTF_8);
    }
    if (!request.getRequestURI().startsWith("/")) {
      throw new IllegalArgumentException(
          "A request URI starts with a slash: " + request.getRequestURI());
    }
    HttpRequest.Builder wire =
        HttpRequest.newBuilder(
                URI.create(
                    "http://"
                        + server.getRawAuthority()
                        + request.getRequestURI()
                        + (query.isEmpty() ? "" : "?" + query)))
            .method(
                request.getMethod(),
                body == null
                    ? HttpRequest.BodyPublishers.noBody()
                    : HttpRequest.BodyPublishers.ofByteArray(body));
    if (type != null) {
      wire.header("Content-Type", type);
    }
    for (String name : Collections.list(request.getHeaderNames())) {
      if (!CLIENTS_OWN.contains(name.toLowerCase(Locale.ROOT))) {
        Collections.list(request.getHeaders(name)).forEach(value -> wire.header(name, value));
      }
    }
    return wire;
  }

  /** The parameters that are neither in the query nor in a part, and so have no place yet. */
  private static Map<String, List<String>> looseParameters(MockHttpServletRequest request)
      throws IOException, ServletException {
    Map<String, List<String>> loose = GivenParameters.of(request);
    FormText.decode(requireNonNullElse(request.getQueryString(), ""))
        .forEach(
            (name, values) -> values.forEach(loose.getOrDefault(name, new ArrayList<>())::remove));
    for (Part part : request.getParts()) {
      List<String> values = loose.getOrDefault(part.getName(), List.of());
      if (part.getSubmittedFileName() == null && !values.isEmpty()) {
        values.remove(0);
      }
    }
    loose.values().removeIf(List::isEmpty);
    return loose;
  }

  private static byte[] multipart(
      Collection<Part> given, Map<String, List<String>> fields, String boundary)
      throws IOException {
    List<Part> parts = new ArrayList<>(given);
    fields.forEach(
        (name, values) ->
            values.forEach(
                value ->
                    parts.add(new MockPart(name, requireNonNullElse(value, "").getBytes(UTF_8)))));
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (Part part : parts) {
      StringBuilder head = new StringBuilder("--" + boundary + "\r\n");
      part.getHeaderNames()
          .forEach(
              name ->
                  part.getHeaders(name)
                      .forEach(
                          value -> head.append(name).append(": ").append(value).append("\r\n")));
      body.writeBytes(head.append("\r\n").toString().getBytes(UTF_8));
      try (InputStream content = part.getInputStream()) {
        content.transferTo(body);
      }
      body.writeBytes("\r\n".getBytes(UTF_8));
    }
    body.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
    return body.toByteArray();
  }
}
