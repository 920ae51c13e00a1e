package io.foyer.view;

import io.foyer.dispatch.AbstractHandlerExceptionResolver;
import io.foyer.dispatch.ModelAndView;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Answers exceptions with views, by a table from exception names to view names. A name matches a
 * class whose full name contains it; the match nearest to the exception's own class wins, and then
 * the longest name.
 */
public class SimpleMappingExceptionResolver extends AbstractHandlerExceptionResolver {
  public static final String DEFAULT_EXCEPTION_ATTRIBUTE = "exception";

  private final Map<String, Integer> statusCodes = new HashMap<>();
  private Properties mappings = new Properties();
  private List<Class<?>> excluded = List.of();
  private @Nullable String defaultErrorView;
  private @Nullable Integer defaultStatusCode;
  private @Nullable String exceptionAttribute = DEFAULT_EXCEPTION_ATTRIBUTE;

  public SimpleMappingExceptionResolver() {}

  /** Sets the table from exception names to view names. */
  public void setExceptionMappings(Properties mappings) {
    this.mappings = mappings;
  }

  /** Leaves exceptions of exactly these classes to other resolvers. */
  public void setExcludedExceptions(Class<?>... types) {
    excluded = List.of(types);
  }

  /**
   * Sets the view for exceptions that are not in the table. Without one they are left to others.
   */
  public void setDefaultErrorView(String viewName) {
    defaultErrorView = viewName;
  }

  /** Adds a table from view names to the status that each is sent with. */
  public void setStatusCodes(Properties codes) {
    for (String viewName : codes.stringPropertyNames()) {
      addStatusCode(viewName, Integer.parseInt(codes.getProperty(viewName).strip()));
    }
  }

  public void addStatusCode(String viewName, int statusCode) {
    statusCodes.put(viewName, statusCode);
  }

  /** Sets the status of views that have none of their own. Without it the status is left alone. */
  public void setDefaultStatusCode(int statusCode) {
    defaultStatusCode = statusCode;
  }

  /** Sets the exception's name in the model; null keeps it out. */
  public void setExceptionAttribute(@Nullable String name) {
    exceptionAttribute = name;
  }

  /** Picks the view and sets the status, or returns null if no view fits. */
  @Override
  protected @Nullable ModelAndView doResolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception exception) {
    String viewName = determineViewName(exception, request);
    if (viewName == null) {
      return null;
    }
    Integer status = determineStatusCode(request, viewName);
    if (status != null) {
      applyStatusCodeIfPossible(request, response, status);
    }
    return getModelAndView(viewName, exception, request);
  }

  protected @Nullable String determineViewName(Exception exception, HttpServletRequest request) {
    if (excluded.contains(exception.getClass())) {
      return null;
    }
    for (Class<?> type = exception.getClass();
        type != Object.class && type != null;
        type = type.getSuperclass()) {
      String best = null;
      for (String name : mappings.stringPropertyNames()) {
        if (type.getName().contains(name) && (best == null || name.length() > best.length())) {
          best = name;
        }
      }
      if (best != null) {
        return mappings.getProperty(best).strip();
      }
    }
    return defaultErrorView;
  }

  protected @Nullable Integer determineStatusCode(HttpServletRequest request, String viewName) {
    return statusCodes.containsKey(viewName) ? statusCodes.get(viewName) : defaultStatusCode;
  }

  /**
   * Sets the status, and the request attribute that error pages read it from, unless this is an
   * include.
   */
  protected void applyStatusCodeIfPossible(
      HttpServletRequest request, HttpServletResponse response, int statusCode) {
    if (request.getAttribute(RequestDispatcher.INCLUDE_REQUEST_URI) == null) {
      response.setStatus(statusCode);
      request.setAttribute(RequestDispatcher.ERROR_STATUS_CODE, statusCode);
    }
  }

  protected ModelAndView getModelAndView(
      String viewName, Exception exception, HttpServletRequest request) {
    return getModelAndView(viewName, exception);
  }

  protected ModelAndView getModelAndView(String viewName, Exception exception) {
    return exceptionAttribute == null
        ? new ModelAndView(viewName)
        : new ModelAndView(viewName, exceptionAttribute, exception);
  }
}
