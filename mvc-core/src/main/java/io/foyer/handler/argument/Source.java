package io.foyer.handler.argument;

import io.foyer.core.MethodParameter;
import io.foyer.dispatch.RequestAttributes;
import io.foyer.dispatch.WebUtils;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.dispatch.internal.ServletHeaders;
import io.foyer.error.MissingMatrixVariableException;
import io.foyer.error.MissingPathVariableException;
import io.foyer.error.MissingRequestCookieException;
import io.foyer.error.MissingRequestHeaderException;
import io.foyer.error.MissingServletRequestParameterException;
import io.foyer.error.ServletRequestBindingException;
import io.foyer.util.LinkedMultiValueMap;
import io.foyer.util.MultiValueMap;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where in a request a named value comes from. */
enum Source {
  PARAMETER("@RequestParam"),
  PATH("@PathVariable"),
  HEADER("@RequestHeader"),
  COOKIE("@CookieValue"),
  MATRIX("@MatrixVariable"),
  REQUEST_ATTRIBUTE("@RequestAttribute"),
  SESSION_ATTRIBUTE("@SessionAttribute"),
  PROPERTY("@Value");

  final String annotation;

  Source(String annotation) {
    this.annotation = annotation;
  }

  boolean isText() {
    return this != REQUEST_ATTRIBUTE && this != SESSION_ATTRIBUTE;
  }

  /**
   * The value: a {@code String}, a {@code String[]}, a {@link Cookie}, any attribute, or null.
   *
   * @param pathVariable the variable whose segment a matrix variable must be in, if any
   */
  @Nullable Object find(String name, @Nullable String pathVariable, Exchange exchange)
      throws ServletRequestBindingException {
    HttpServletRequest request = exchange.request();
    return switch (this) {
      case PARAMETER -> parameter(name, request);
      case PATH -> exchange.pathVariable(name);
      case HEADER -> header(name, request);
      case COOKIE -> WebUtils.getCookie(request, name);
      case MATRIX -> MatrixVariables.one(name, pathVariable, exchange);
      case REQUEST_ATTRIBUTE ->
          exchange.webRequest().getAttribute(name, RequestAttributes.SCOPE_REQUEST);
      case SESSION_ATTRIBUTE ->
          exchange.webRequest().getAttribute(name, RequestAttributes.SCOPE_SESSION);
      case PROPERTY -> null;
    };
  }

  /** Every value of this source, for a parameter that is a map. */
  MultiValueMap<String, String> all(@Nullable String pathVariable, Exchange exchange) {
    if (this == MATRIX) {
      return MatrixVariables.all(pathVariable, exchange);
    }
    MultiValueMap<String, String> all = new LinkedMultiValueMap<>();
    if (this == PATH) {
      all.setAll(exchange.pathVariables());
    } else if (this == HEADER) {
      ServletHeaders.of(exchange.request()).forEach(all::addAll);
    } else {
      exchange
          .request()
          .getParameterMap()
          .forEach((name, values) -> all.addAll(name, Arrays.asList(values)));
    }
    return all;
  }

  /** The exception for a value that is absent, or that was converted to null. */
  Exception missing(String name, MethodParameter parameter, boolean afterConversion) {
    return switch (this) {
      case PARAMETER ->
          new MissingServletRequestParameterException(name, parameter, afterConversion);
      case PATH -> new MissingPathVariableException(name, parameter, afterConversion);
      case HEADER -> new MissingRequestHeaderException(name, parameter, afterConversion);
      case COOKIE -> new MissingRequestCookieException(name, parameter, afterConversion);
      case MATRIX -> new MissingMatrixVariableException(name, parameter, afterConversion);
      default ->
          new ServletRequestBindingException(
              "Required "
                  + (this == SESSION_ATTRIBUTE ? "session" : "request")
                  + " attribute '"
                  + name
                  + "' is not present.");
    };
  }

  private static String @Nullable [] parameter(String name, HttpServletRequest request) {
    String[] values = request.getParameterValues(name);
    return values != null ? values : request.getParameterValues(name + "[]");
  }

  private static String @Nullable [] header(String name, HttpServletRequest request) {
    List<String> values = Collections.list(request.getHeaders(name));
    return values.isEmpty() ? null : values.toArray(new String[0]);
  }
}
