package io.foyer.dispatch.internal;

import io.foyer.core.internal.Facets;
import io.foyer.core.internal.LogText;
import io.foyer.dispatch.ModelAndView;
import io.foyer.dispatch.View;
import io.foyer.dispatch.ViewResolver;
import io.foyer.http.HttpStatus;
import io.foyer.http.ResponseStatusException;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The last stage: from a {@link ModelAndView} to the response. */
final class Rendering {
  /** What a view technology could read as a prefix, a fragment, or an escape to decode again. */
  private static final String SYNTAX = ":?;%#${}";

  private final List<ViewResolver> resolvers;

  Rendering(List<ViewResolver> resolvers) {
    this.resolvers = List.copyOf(resolvers);
  }

  /** Names the view after the path, without its outer slashes and extension, if it has none. */
  static void nameAfterPath(ModelAndView result, Exchange exchange) {
    if (result.hasView()) {
      return;
    }
    String path = exchange.path();
    for (int i = 0; i < path.length(); i++) {
      if (SYNTAX.indexOf(path.charAt(i)) >= 0) {
        throw new ResponseStatusException(
            HttpStatus.NOT_FOUND, "The path is not the name of a view.");
      }
    }
    int end = path.endsWith("/") ? path.length() - 1 : path.length();
    int dot = path.lastIndexOf('.', end);
    if (dot > path.lastIndexOf('/', end - 1)) {
      end = dot;
    }
    result.setViewName(end < 1 ? "" : path.substring(1, end));
  }

  void render(ModelAndView result, Exchange exchange) throws Exception {
    exchange.publish();
    if (exchange.observer() != null) {
      exchange.observer().rendering(result);
    }
    Locale locale = exchange.locale();
    exchange.response().setLocale(locale);
    String name = result.getViewName();
    View view = name == null ? result.getView() : resolve(name, locale);
    if (view == null) {
      missing(String.valueOf(name), exchange);
      return;
    }
    if (result.getStatus() != null) {
      exchange.request().setAttribute(View.RESPONSE_STATUS_ATTRIBUTE, result.getStatus());
      exchange.response().setStatus(result.getStatus().value());
    }
    view.render(result.getModel(), exchange.request(), exchange.response());
  }

  /**
   * Renders an exception's view with the attributes of an error page, which is where a JSP's {@code
   * exception} comes from. They go afterwards, or the container would send its own page as well.
   */
  void renderFailure(ModelAndView result, Exception failure, Exchange exchange) throws Exception {
    nameAfterPath(result, exchange);
    HttpServletRequest request = exchange.request();
    Map<String, @Nullable Object> attributes = new HashMap<>();
    attributes.put(RequestDispatcher.ERROR_STATUS_CODE, HttpStatus.OK.value());
    attributes.put(RequestDispatcher.ERROR_EXCEPTION, failure);
    attributes.put(RequestDispatcher.ERROR_EXCEPTION_TYPE, failure.getClass());
    attributes.put(RequestDispatcher.ERROR_MESSAGE, failure.getMessage());
    attributes.put(RequestDispatcher.ERROR_REQUEST_URI, request.getRequestURI());
    attributes.keySet().removeIf(name -> request.getAttribute(name) != null);
    attributes.forEach(request::setAttribute);
    try {
      render(result, exchange);
    } finally {
      attributes.keySet().forEach(request::removeAttribute);
    }
  }

  private @Nullable View resolve(String name, Locale locale) throws Exception {
    for (ViewResolver resolver : resolvers) {
      View view = resolver.resolveViewName(name, locale);
      if (view != null) {
        return view;
      }
    }
    return null;
  }

  private void missing(String name, Exchange exchange) throws ServletException, IOException {
    List<String> tried = new ArrayList<>();
    for (ViewResolver resolver : resolvers) {
      Explainer.OfViews explainer = Facets.find(resolver, Explainer.OfViews.class);
      if (explainer != null) {
        tried.addAll(explainer.pathsTried(name));
      }
    }
    String title = "No view is named \"" + LogText.of(name) + "\".";
    if (!Explanation.send(exchange, 500, title, tried)) {
      throw new ServletException(tried.isEmpty() ? title : title + " Tried " + LogText.of(tried));
    }
  }
}
