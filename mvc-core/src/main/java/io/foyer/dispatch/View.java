package io.foyer.dispatch;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Renders a model as a response. One instance serves many requests at once. */
@FunctionalInterface
public interface View {
  /** The request attribute with the {@code HttpStatusCode} that a handler chose, if it did. */
  String RESPONSE_STATUS_ATTRIBUTE = "io.foyer.responseStatus";

  /** The type of what this view writes, or null if it is not known in advance. */
  default @Nullable String getContentType() {
    return null;
  }

  void render(
      @Nullable Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
      throws Exception;
}
