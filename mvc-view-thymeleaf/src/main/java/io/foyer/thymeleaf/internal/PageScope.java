package io.foyer.thymeleaf.internal;

import static java.util.Objects.requireNonNullElse;

import io.foyer.core.internal.LogText;
import io.foyer.view.BindStatus;
import io.foyer.view.RequestContext;
import io.foyer.view.RequestDataValueProcessor;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.exceptions.TemplateProcessingException;

/**
 * The request that a view is rendering for, and the form object that a place in its template is in.
 */
public final class PageScope {
  public static final String VARIABLE = "io.foyer.pageScope";

  /** The local variable with the path that {@code th:object} selected. */
  static final String OBJECT = "io.foyer.boundObject";

  /** The local variable with the {@link BindStatus} of the enclosing {@code th:field}. */
  static final String FIELD = "io.foyer.boundField";

  private final HttpServletRequest request;
  private final RequestContext requestContext;
  private final @Nullable RequestDataValueProcessor processor;

  public PageScope(HttpServletRequest request, RequestContext requestContext) {
    this.request = request;
    this.requestContext = requestContext;
    this.processor = requestContext.getRequestDataValueProcessor();
  }

  /** Null when the template is not rendered as a view. */
  static @Nullable PageScope find(IExpressionContext context) {
    return context.getVariable(VARIABLE) instanceof PageScope scope ? scope : null;
  }

  static PageScope of(IExpressionContext context) {
    PageScope scope = find(context);
    if (scope == null) {
      throw new TemplateProcessingException(
          "Form binding and @bean work only in a template that is rendered as a view.");
    }
    return scope;
  }

  RequestContext requestContext() {
    return requestContext;
  }

  /** The state of the field that an attribute or a {@code #fields} call names. */
  static BindStatus status(IExpressionContext context, String expression) {
    String path = path(context, expression);
    if (path == null) {
      throw new TemplateProcessingException(
          "\""
              + LogText.of(expression)
              + "\" needs an enclosing th:object, or the form ${object.property}.");
    }
    int dot = path.indexOf('.');
    String field = path.substring(dot + 1);
    if (dot >= 0 && (field.equals("all") || field.equals("global"))) {
      path = path.substring(0, dot) + (field.equals("all") ? ".*" : "");
    }
    return of(context).requestContext.getBindStatus(path, false);
  }

  /**
   * The full path for {@code ${order.name}}, {@code *{name}} or {@code name}; null if it lacks its
   * object.
   */
  static @Nullable String path(IExpressionContext context, String expression) {
    String text = expression.strip();
    boolean absolute = text.startsWith("${");
    if ((absolute || text.startsWith("*{")) && text.endsWith("}")) {
      int braces = text.startsWith("{", 2) ? 2 : 1;
      text = text.substring(1 + braces, text.length() - braces).strip();
    }
    return absolute
        ? text
        : context.getVariable(OBJECT) instanceof String object ? object + "." + text : null;
  }

  String processUrl(String url) {
    return processor == null ? url : processor.processUrl(request, url);
  }

  String processAction(String action, String method) {
    return processor == null ? action : processor.processAction(request, action, method);
  }

  String processValue(@Nullable String name, String value, String type) {
    return processor == null ? value : processor.processFormFieldValue(request, name, value, type);
  }

  Map<String, String> extraHiddenFields() {
    return requireNonNullElse(
        processor == null ? null : processor.getExtraHiddenFields(request), Map.of());
  }
}
