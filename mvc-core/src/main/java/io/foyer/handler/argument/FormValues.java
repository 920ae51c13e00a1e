package io.foyer.handler.argument;

import io.foyer.dispatch.internal.Exchange;
import io.foyer.http.MultipartFile;
import io.foyer.intake.Intake;
import io.foyer.multipart.MultipartHttpServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a form object is bound from: the request's parameters and files, and for properties that
 * these leave out, path variables and then headers ({@code User-Name} for {@code userName}).
 */
final class FormValues {
  /** Headers that browsers send by themselves, whose names forms commonly use for other things. */
  private static final Set<String> NEVER_BOUND =
      Set.of(
          "accept",
          "authorization",
          "connection",
          "cookie",
          "from",
          "host",
          "origin",
          "priority",
          "range",
          "referer",
          "upgrade");

  private final String[] properties;
  private final @Nullable String[] headers;

  FormValues(Set<String> propertyNames) {
    properties = propertyNames.toArray(new String[0]);
    headers = new String[properties.length];
    for (int i = 0; i < properties.length; i++) {
      StringBuilder header = new StringBuilder();
      for (char c : properties[i].toCharArray()) {
        header.append(Character.isUpperCase(c) ? "-" : "").append(Character.toLowerCase(c));
      }
      headers[i] = NEVER_BOUND.contains(header.toString()) ? null : header.toString();
    }
  }

  /** The request's own parameter map, unless there is something to add to it. */
  Map<String, ?> of(Exchange exchange) {
    HttpServletRequest request = exchange.request();
    Map<String, String[]> parameters = request.getParameterMap();
    Map<String, Object> merged = null;
    MultipartHttpServletRequest upload = Intake.multipart(request);
    if (upload != null) {
      merged = new LinkedHashMap<>(parameters);
      for (Map.Entry<String, List<MultipartFile>> files : upload.getMultiFileMap().entrySet()) {
        merged.put(
            files.getKey(),
            files.getValue().size() == 1 ? files.getValue().get(0) : files.getValue());
      }
    }
    for (int i = 0; i < properties.length; i++) {
      String value = parameters.containsKey(properties[i]) ? null : elsewhere(i, exchange);
      if (value != null) {
        merged = merged != null ? merged : new LinkedHashMap<>(parameters);
        merged.putIfAbsent(properties[i], value);
      }
    }
    return merged != null ? merged : parameters;
  }

  private @Nullable String elsewhere(int property, Exchange exchange) {
    String variable = exchange.pathVariable(properties[property]);
    String header = headers[property];
    return variable != null || header == null ? variable : exchange.request().getHeader(header);
  }
}
