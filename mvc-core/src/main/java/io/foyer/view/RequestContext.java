package io.foyer.view;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.foyer.context.WebApplicationContext;
import io.foyer.context.WebApplicationContextUtils;
import io.foyer.core.internal.LogText;
import io.foyer.dispatch.LocaleResolver;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.message.MessageSource;
import io.foyer.message.MessageSourceResolvable;
import io.foyer.util.HtmlUtils;
import io.foyer.validation.BeanPropertyBindingResult;
import io.foyer.validation.BindingResult;
import io.foyer.validation.Errors;
import io.foyer.view.internal.UrlText;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * What a template may ask about the request it renders: locale, messages, URLs and the state of
 * form fields. It also works in a page that no dispatcher forwarded to. For one thread only.
 */
public class RequestContext {
  private final HttpServletRequest request;
  private final @Nullable HttpServletResponse response;
  private final @Nullable Map<String, Object> model;
  private final @Nullable Exchange exchange;
  private final @Nullable ServletContext servletContext;
  private @Nullable Boolean defaultHtmlEscape;

  public RequestContext(HttpServletRequest request) {
    this(request, null, null, null);
  }

  public RequestContext(HttpServletRequest request, HttpServletResponse response) {
    this(request, response, null, null);
  }

  public RequestContext(HttpServletRequest request, @Nullable Map<String, Object> model) {
    this(request, null, null, model);
  }

  /** Looks form objects up in the model, and then among the request's attributes. */
  public RequestContext(
      HttpServletRequest request,
      @Nullable HttpServletResponse response,
      @Nullable ServletContext servletContext,
      @Nullable Map<String, Object> model) {
    this.request = request;
    this.response = response;
    this.servletContext = servletContext;
    this.model = model;
    this.exchange = Exchange.find(request);
  }

  public @Nullable Map<String, Object> getModel() {
    return model;
  }

  /** The dispatcher's context, or else the application's. */
  public WebApplicationContext getWebApplicationContext() {
    return requireNonNull(
        findContext(),
        "The page was not reached through a DispatcherServlet, and there is no root context.");
  }

  private @Nullable WebApplicationContext findContext() {
    if (exchange != null) {
      return exchange.services().context();
    }
    ServletContext application = application();
    return application == null
        ? null
        : WebApplicationContextUtils.findWebApplicationContext(application);
  }

  private @Nullable ServletContext application() {
    return servletContext != null ? servletContext : request.getServletContext();
  }

  private <T> @Nullable T findBean(Class<T> type) {
    WebApplicationContext context = findContext();
    return context == null ? null : context.getBeanProvider(type).getIfAvailable();
  }

  public MessageSource getMessageSource() {
    return exchange != null
        ? exchange.services().messageSource()
        : getWebApplicationContext().getBean(MessageSource.class);
  }

  /** The application's processor, or null if it declares none. */
  public @Nullable RequestDataValueProcessor getRequestDataValueProcessor() {
    return findBean(RequestDataValueProcessor.class);
  }

  private @Nullable LocaleResolver localeResolver() {
    return exchange != null ? exchange.services().localeResolver() : findBean(LocaleResolver.class);
  }

  public Locale getLocale() {
    if (exchange != null) {
      return exchange.locale();
    }
    LocaleResolver resolver = localeResolver();
    return resolver == null ? request.getLocale() : resolver.resolveLocale(request);
  }

  /** The client's time zone, or null if the locale resolver keeps none. */
  public @Nullable TimeZone getTimeZone() {
    LocaleResolver resolver = localeResolver();
    return resolver == null ? null : resolver.resolveTimeZone(request);
  }

  /** Makes the locale resolver remember this locale for the client. */
  public void changeLocale(Locale locale) {
    requireNonNull(localeResolver(), "The application has no LocaleResolver.")
        .setLocale(request, response, locale);
  }

  public void setDefaultHtmlEscape(boolean defaultHtmlEscape) {
    this.defaultHtmlEscape = defaultHtmlEscape;
  }

  /**
   * What the page or else the context parameter {@code defaultHtmlEscape} says; null if neither
   * does.
   */
  public @Nullable Boolean getDefaultHtmlEscape() {
    ServletContext application = defaultHtmlEscape == null ? application() : null;
    String parameter =
        application == null ? null : application.getInitParameter("defaultHtmlEscape");
    return parameter == null ? defaultHtmlEscape : Boolean.valueOf(parameter.strip());
  }

  /** Whether this object's messages and field values are HTML-escaped when a call does not say. */
  public boolean isDefaultHtmlEscape() {
    return Boolean.TRUE.equals(getDefaultHtmlEscape());
  }

  public String getContextPath() {
    return UrlText.sameHost(request.getContextPath());
  }

  /** The URL of a path within the application, with a session id if the container needs one. */
  public String getContextUrl(String relativeUrl) {
    String url = getContextPath() + relativeUrl;
    return response == null ? url : response.encodeURL(url);
  }

  /** The context path, followed by the servlet's path if it is mapped to a prefix. */
  public String getPathToServlet() {
    boolean forwarded = request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI) != null;
    Object rest =
        forwarded
            ? request.getAttribute(RequestDispatcher.FORWARD_PATH_INFO)
            : request.getPathInfo();
    Object prefix =
        forwarded
            ? request.getAttribute(RequestDispatcher.FORWARD_SERVLET_PATH)
            : request.getServletPath();
    return rest == null ? getContextPath() : getContextPath() + prefix;
  }

  /** The path that the client asked for, before any forward. */
  public String getRequestUri() {
    return UrlText.sameHost(
        request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI) instanceof String sent
            ? sent
            : request.getRequestURI());
  }

  /** The query that the client sent, before any forward. */
  public @Nullable String getQueryString() {
    return request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI) == null
        ? request.getQueryString()
        : (String) request.getAttribute(RequestDispatcher.FORWARD_QUERY_STRING);
  }

  public String getMessage(String code) {
    return getMessage(code, (Object[]) null);
  }

  public String getMessage(String code, String defaultMessage) {
    return getMessage(code, null, defaultMessage);
  }

  public String getMessage(String code, List<?> args) {
    return getMessage(code, args.toArray());
  }

  public String getMessage(String code, Object @Nullable [] args) {
    return escaped(getMessageSource().getMessage(code, args, getLocale()));
  }

  public String getMessage(String code, Object @Nullable [] args, String defaultMessage) {
    return escaped(
        requireNonNullElse(
            getMessageSource().getMessage(code, args, defaultMessage, getLocale()), ""));
  }

  public String getMessage(MessageSourceResolvable resolvable) {
    return escaped(getMessageSource().getMessage(resolvable, getLocale()));
  }

  private String escaped(String message) {
    return isDefaultHtmlEscape() ? HtmlUtils.htmlEscape(message) : message;
  }

  /** The errors of the form object with this name, or null if the model has no result for it. */
  public @Nullable Errors getErrors(String name) {
    return attribute(BindingResult.MODEL_KEY_PREFIX + name) instanceof Errors errors
        ? errors
        : null;
  }

  /** The state of a field, by a path such as {@code order.customer.name}. */
  public BindStatus getBindStatus(String path) {
    return getBindStatus(path, isDefaultHtmlEscape());
  }

  public BindStatus getBindStatus(String path, boolean htmlEscape) {
    return new BindStatus(this, path, htmlEscape);
  }

  /** The form object's result. One that was not bound gets an empty result, for its formatters. */
  Errors errorsOf(String name) {
    Errors errors = getErrors(name);
    if (errors != null) {
      return errors;
    }
    Object target = attribute(name);
    if (target == null) {
      throw new IllegalStateException(
          "The form needs an object named \""
              + LogText.of(name)
              + "\", but the model has none. Add it in the handler, or in a @ModelAttribute method.");
    }
    BeanPropertyBindingResult result = new BeanPropertyBindingResult(target, name);
    if (exchange != null) {
      result.initConversion(exchange.services().conversionService());
    }
    return result;
  }

  private @Nullable Object attribute(String name) {
    return model != null && model.containsKey(name) ? model.get(name) : request.getAttribute(name);
  }
}
