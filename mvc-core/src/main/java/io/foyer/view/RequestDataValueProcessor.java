package io.foyer.view;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sees the forms and links that pages write. Declare one as a bean, for instance to add a CSRF
 * token to every form. Results are escaped afterwards.
 */
public interface RequestDataValueProcessor {
  /** Returns the action to write for a form. Called before the form's fields are written. */
  default String processAction(HttpServletRequest request, String action, String httpMethod) {
    return action;
  }

  /** Returns the value to write for a field, whose type is one such as "text" or "option". */
  default String processFormFieldValue(
      HttpServletRequest request, @Nullable String name, String value, String type) {
    return value;
  }

  /** Returns hidden fields to add to the form whose action was processed last, or null. */
  default @Nullable Map<String, String> getExtraHiddenFields(HttpServletRequest request) {
    return null;
  }

  /** Returns the URL to write for a link or a redirect. */
  default String processUrl(HttpServletRequest request, String url) {
    return url;
  }
}
