package io.foyer.dispatch.internal;

import io.foyer.http.MediaType;
import io.foyer.http.ProblemDetail;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes Foyer's own error responses, which must work with no JSON library present. */
public final class ErrorBodies {
  private ErrorBodies() {}

  /** Sends an RFC 9457 document. Its extra properties may be text, numbers, lists and maps. */
  public static void sendProblem(Exchange exchange, ProblemDetail problem) throws IOException {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("type", problem.getType());
    document.put("title", problem.getTitle());
    document.put("status", problem.getStatus());
    document.put("detail", problem.getDetail());
    document.put(
        "instance",
        problem.getInstance() != null ? problem.getInstance() : exchange.request().getRequestURI());
    if (problem.getProperties() != null) {
      document.putAll(problem.getProperties());
    }
    document.values().removeIf(Objects::isNull);
    send(
        exchange.response(),
        problem.getStatus(),
        MediaType.APPLICATION_PROBLEM_JSON_VALUE,
        json(document));
  }

  /** Drops what a failed handler has written so far, if that has not been sent yet. */
  static void discardPartialBody(HttpServletResponse response) {
    if (!response.isCommitted()) {
      response.resetBuffer();
      for (String name : List.of("Content-Type", "Content-Length", "Content-Disposition")) {
        if (response.containsHeader(name)) {
          response.setHeader(name, null);
        }
      }
    }
  }

  static void send(HttpServletResponse response, int status, String type, String text)
      throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    response.resetBuffer();
    response.setStatus(status);
    response.setContentType(type);
    response.setHeader("X-Content-Type-Options", "nosniff");
    try {
      ServletOutputStream out = response.getOutputStream();
      response.setContentLength(bytes.length);
      out.write(bytes);
    } catch (IllegalStateException handlerTookTheWriter) {
      response.getWriter().write(text);
    }
  }

  private static String json(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      StringJoiner object = new StringJoiner(",", "{", "}");
      map.forEach((key, member) -> object.add(json(String.valueOf(key)) + ":" + json(member)));
      return object.toString();
    } else if (value instanceof Collection<?> list) {
      StringJoiner array = new StringJoiner(",", "[", "]");
      list.forEach(element -> array.add(json(element)));
      return array.toString();
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      return String.valueOf(value);
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (char c : value.toString().toCharArray()) {
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (c < ' ' || c > '~' || c == '<') {
        quoted.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
