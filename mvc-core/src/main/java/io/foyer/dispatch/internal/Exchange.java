package io.foyer.dispatch.internal;

import static java.util.Objects.requireNonNull;

import io.foyer.core.internal.CurrentRequest;
import io.foyer.core.internal.Settings;
import io.foyer.dispatch.FlashMap;
import io.foyer.dispatch.HandlerMapping;
import io.foyer.dispatch.HandlerMethod;
import io.foyer.dispatch.ServletWebRequest;
import io.foyer.error.HttpMediaTypeNotAcceptableException;
import io.foyer.error.HttpMediaTypeNotSupportedException;
import io.foyer.http.InvalidMediaTypeException;
import io.foyer.http.MediaType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * One request's way through one dispatcher. It is all that a plain request allocates: whatever else
 * a handler may ask for is worked out on first use.
 */
public final class Exchange extends CurrentRequest {
  private static final String ATTRIBUTE = "io.foyer.exchange";

  private final Services services;
  private HttpServletRequest request;
  private final HttpServletResponse response;
  private final @Nullable DispatchObserver observer;
  private String path = "";
  private @Nullable MatchedPattern pattern;
  private @Nullable Object handler;
  private List<MediaType> producible = List.of();
  private @Nullable List<MediaType> acceptable;
  private @Nullable Map<String, ?> inputFlash;
  private @Nullable FlashMap outputFlash;
  private @Nullable ServletWebRequest webRequest;
  private @Nullable Locale locale;
  private boolean published;
  private boolean answersWithData;
  private boolean suspended;

  public Exchange(Services services, HttpServletRequest request, HttpServletResponse response) {
    this.services = services;
    this.request = request;
    this.response = response;
    this.observer =
        request.getAttribute(DispatchObserver.ATTRIBUTE) instanceof DispatchObserver o ? o : null;
  }

  /** The exchange that this thread works on, or null. */
  public static @Nullable Exchange current() {
    return CurrentRequest.get() instanceof Exchange exchange ? exchange : null;
  }

  /** The request's exchange, or null if no dispatcher has seen the request. */
  public static @Nullable Exchange find(HttpServletRequest request) {
    Exchange current = current();
    return current != null
        ? current
        : request.getAttribute(ATTRIBUTE) instanceof Exchange kept ? kept : null;
  }

  public static Exchange of(HttpServletRequest request) {
    return requireNonNull(find(request), "The request has not passed through a DispatcherServlet");
  }

  public Services services() {
    return services;
  }

  @Override
  public Settings settings() {
    return services.settings();
  }

  /** The request, for Foyer's own use. Call {@link #publish} before application code gets it. */
  public HttpServletRequest request() {
    return request;
  }

  public HttpServletResponse response() {
    return response;
  }

  public @Nullable DispatchObserver observer() {
    return observer;
  }

  public String method() {
    return request.getMethod();
  }

  /** The {@link CanonicalPath} within the servlet's mapping. */
  public String path() {
    return path;
  }

  /** Replaces the path for all that follows, as when a trailing slash is dropped. */
  public void path(String canonical) {
    path = canonical;
  }

  /** The types that the client asks for, the most wanted first. */
  public List<MediaType> acceptable() throws HttpMediaTypeNotAcceptableException {
    if (acceptable == null) {
      acceptable = services.negotiation().resolveMediaTypes(request);
    }
    return acceptable;
  }

  /** The type of the request's body, or null if it names none. */
  public @Nullable MediaType contentType() throws HttpMediaTypeNotSupportedException {
    String header = request.getContentType();
    try {
      return header == null || header.isEmpty() ? null : MediaType.parseMediaType(header);
    } catch (InvalidMediaTypeException e) {
      throw new HttpMediaTypeNotSupportedException(
          "The Content-Type header is malformed: " + e.getMessage());
    }
  }

  /** Notes the pattern that the path matched. */
  public void matched(MatchedPattern matched) {
    pattern = matched;
  }

  public @Nullable MatchedPattern pattern() {
    return pattern;
  }

  /** The part of the path that the pattern's wildcards matched; without a pattern, all of it. */
  public String pathWithinMapping() {
    return pattern == null ? path : pattern.pathWithin(path);
  }

  /** The variable's value. An interceptor or filter may have replaced the published ones. */
  public @Nullable String pathVariable(String name) {
    return published
        ? pathVariables().get(name)
        : pattern == null ? null : pattern.variable(name, path);
  }

  @SuppressWarnings("unchecked")
  public Map<String, String> pathVariables() {
    return published
            && request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE)
                instanceof Map<?, ?> kept
        ? (Map<String, String>) kept
        : extractVariables();
  }

  private Map<String, String> extractVariables() {
    Map<String, String> variables = new LinkedHashMap<>();
    if (pattern != null) {
      for (String name : pattern.variableNames()) {
        variables.put(name, pattern.variable(name, path));
      }
    }
    return variables;
  }

  /** Notes the types that the matched route declares and the client accepts. */
  public void producible(List<MediaType> types) {
    producible = types;
  }

  public List<MediaType> producible() {
    return producible;
  }

  /** Notes that the client expects data rather than a page, errors included. */
  public void answerWithData() {
    answersWithData = true;
  }

  public boolean answersWithData() {
    return answersWithData;
  }

  @Override
  public Locale locale() {
    return locale != null ? locale : services.localeResolver().resolveLocale(request);
  }

  @Override
  public void overrideLocale(@Nullable Locale override) {
    locale = override;
  }

  @Override
  public @Nullable TimeZone timeZone() {
    return services.localeResolver().resolveTimeZone(request);
  }

  public @Nullable Map<String, ?> inputFlash() {
    return inputFlash;
  }

  public FlashMap outputFlash() {
    if (outputFlash == null) {
      outputFlash = new FlashMap();
    }
    return outputFlash;
  }

  public ServletWebRequest webRequest() {
    if (webRequest == null) {
      webRequest = new ServletWebRequest(request, response);
      publish();
    }
    return webRequest;
  }

  /** Whether the handler has answered through {@code WebRequest.checkNotModified}. */
  public boolean isNotModified() {
    return webRequest != null && webRequest.isNotModified();
  }

  /** Whether the response will be completed later, on another thread. */
  public boolean isSuspended() {
    return suspended || (published && request.isAsyncStarted());
  }

  /**
   * Describes the match in request attributes. They cost more than the rest of a dispatch, so they
   * are set only when application code is about to see the request.
   */
  public void publish() {
    if (!published) {
      published = true;
      describe();
    }
  }

  void describe() {
    request.setAttribute(ATTRIBUTE, this);
    if (handler != null) {
      request.setAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE, handler);
    }
    if (handler != null && pattern != null) {
      request.setAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE, pattern.text());
      request.setAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE, extractVariables());
      String within = handler instanceof HandlerMethod ? path : pathWithinMapping();
      request.setAttribute(HandlerMapping.PATH_WITHIN_HANDLER_MAPPING_ATTRIBUTE, within);
    }
  }

  void handler(Object found) {
    handler = found;
    if (published) {
      describe();
    }
  }

  /** Wraps a form or upload, and takes the flash attributes of this or the forwarding request. */
  void begin(@Nullable Exchange outer) {
    request = services.intake().prepare(request);
    FlashMap flash = services.flashMapManager().retrieveAndUpdate(request, response);
    inputFlash =
        flash != null
            ? Collections.unmodifiableMap(flash)
            : outer != null ? outer.inputFlash : null;
  }

  void suspend() {
    suspended = true;
  }

  /** Ends the request scope and removes uploads. */
  void end() {
    try {
      if (webRequest != null) {
        webRequest.requestCompleted();
      }
    } finally {
      services.intake().cleanUp(request);
    }
  }
}
