package io.foyer.handler.advice;

import io.foyer.annotation.SessionAttributes;
import io.foyer.dispatch.RequestAttributes;
import io.foyer.handler.call.Call;
import io.foyer.http.HttpHeaders;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Carries a controller's {@code @SessionAttributes} between its model and the session. */
final class KeptAttributes {
  private final List<String> names;
  private final List<Class<?>> types;

  /**
   * The session attribute that lists, as a {@code String[]}, what was kept for its type. It is in
   * the session, and not here, because another node may serve the next request.
   */
  private final String index;

  KeptAttributes(Class<?> controller, SessionAttributes annotation) {
    names = List.of(annotation.names());
    types = List.of(annotation.types());
    index = "io.foyer.sessionAttributes.v1." + controller.getName();
  }

  void restore(Call call) {
    HttpSession session = call.request().getSession(false);
    if (session != null) {
      for (String name : known(session)) {
        Object value =
            call.exchange().webRequest().getAttribute(name, RequestAttributes.SCOPE_SESSION);
        if (value != null) {
          call.model().putIfAbsent(name, value);
        }
      }
    }
  }

  void update(Call call, boolean forBody) {
    HttpServletRequest request = call.request();
    HttpSession session = request.getSession(false);
    if (!call.response().containsHeader(HttpHeaders.CACHE_CONTROL) && !forBody) {
      call.response().setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
    }
    if (call.container().getSessionStatus().isComplete()) {
      if (session != null) {
        known(session).forEach(session::removeAttribute);
        session.removeAttribute(index);
      }
      return;
    }
    for (Map.Entry<String, Object> attribute : call.model().entrySet()) {
      String name = attribute.getKey();
      Object value = attribute.getValue();
      if (value != null && (names.contains(name) || types.contains(value.getClass()))) {
        session = request.getSession();
        session.setAttribute(name, value);
        Set<String> known = known(session);
        if (known.add(name)) {
          session.setAttribute(index, known.toArray(new String[0]));
        }
      }
    }
  }

  private Set<String> known(HttpSession session) {
    Set<String> known = new LinkedHashSet<>(names);
    if (session.getAttribute(index) instanceof String[] byType) {
      Collections.addAll(known, byType);
    }
    return known;
  }
}
