package io.foyer.i18n;

import io.foyer.dispatch.HandlerInterceptor;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.http.HttpStatus;
import io.foyer.http.ResponseStatusException;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;

/**
 * Lets a client choose its locale with a request parameter, such as {@code ?locale=de_AT}. An empty
 * value forgets the choice, and a malformed one is answered with 400. The dispatcher's {@link
 * io.foyer.dispatch.LocaleResolver} must be one that can remember it.
 */
public class LocaleChangeInterceptor implements HandlerInterceptor {
  public static final String DEFAULT_PARAM_NAME = "locale";

  private String paramName = DEFAULT_PARAM_NAME;
  private List<String> methods = List.of();
  private boolean ignoreInvalid;

  public LocaleChangeInterceptor() {}

  public void setParamName(String paramName) {
    this.paramName = paramName;
  }

  public String getParamName() {
    return paramName;
  }

  /** Sets the HTTP methods that may change the locale; by default, all. */
  public void setHttpMethods(String... methods) {
    this.methods = List.of(methods);
  }

  /** Whether a malformed locale is skipped rather than refused. */
  public void setIgnoreInvalidLocale(boolean ignore) {
    ignoreInvalid = ignore;
  }

  @Override
  public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
      throws ServletException {
    String text = appliesTo(request.getMethod()) ? request.getParameter(getParamName()) : null;
    if (text == null) {
      return true;
    }
    Locale locale = LocaleText.parse(text);
    if (locale != null || text.isBlank()) {
      Exchange.of(request).services().localeResolver().setLocale(request, response, locale);
    } else if (!ignoreInvalid && request.getDispatcherType() != DispatcherType.ERROR) {
      throw new ResponseStatusException(
          HttpStatus.BAD_REQUEST,
          "The parameter \"" + getParamName() + "\" must be a locale, such as de or de-AT.");
    }
    return true;
  }

  private boolean appliesTo(String method) {
    for (String allowed : methods) {
      if (allowed.equalsIgnoreCase(method)) {
        return true;
      }
    }
    return methods.isEmpty();
  }
}
