package io.foyer.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.core.internal.LogText;
import io.foyer.dispatch.RequestContextUtils;
import io.foyer.dispatch.SmartView;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.http.HttpStatus;
import io.foyer.http.HttpStatusCode;
import io.foyer.http.UriComponentsBuilder;
import io.foyer.view.internal.Choices;
import io.foyer.view.internal.UrlText;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLEncoder;
import java.time.temporal.Temporal;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Redirects to a URL, and keeps the flash attributes for the request that follows.
 *
 * <p>A {@code {name}} in the URL takes its value from the model or else from the request's path
 * variables. The model's other simple values become query parameters. Characters that no URL may
 * contain are percent-encoded as UTF-8.
 */
public class RedirectView extends AbstractUrlBasedView implements SmartView {
  private boolean contextRelative;
  private boolean http10Compatible = true;
  private boolean exposeModelAttributes = true;
  private boolean expandUriTemplates = true;
  private boolean propagateQueryParams;
  private @Nullable HttpStatusCode statusCode;
  private List<String> hosts = List.of();

  @SuppressWarnings("this-escape")
  public RedirectView() {
    setExposePathVariables(false);
  }

  public RedirectView(String url) {
    this(url, false);
  }

  public RedirectView(String url, boolean contextRelative) {
    this(url, contextRelative, true);
  }

  public RedirectView(String url, boolean contextRelative, boolean http10Compatible) {
    this(url, contextRelative, http10Compatible, true);
  }

  @SuppressWarnings("this-escape")
  public RedirectView(
      String url,
      boolean contextRelative,
      boolean http10Compatible,
      boolean exposeModelAttributes) {
    super(url);
    this.contextRelative = contextRelative;
    this.http10Compatible = http10Compatible;
    this.exposeModelAttributes = exposeModelAttributes;
    setExposePathVariables(false);
  }

  /** Whether a URL that starts with a slash gets the context path. By default it does not. */
  public void setContextRelative(boolean contextRelative) {
    this.contextRelative = contextRelative;
  }

  /** Whether the status is 302, as it is by default, rather than 303. */
  public void setHttp10Compatible(boolean http10Compatible) {
    this.http10Compatible = http10Compatible;
  }

  /** Whether simple model values become query parameters, as they do by default. */
  public void setExposeModelAttributes(boolean exposeModelAttributes) {
    this.exposeModelAttributes = exposeModelAttributes;
  }

  /** Whether {@code {name}} is a variable, as it is by default, rather than text. */
  public void setExpandUriTemplates(boolean expandUriTemplates) {
    this.expandUriTemplates = expandUriTemplates;
  }

  /** Whether the request's query is added to the target. By default it is not. */
  public void setPropagateQueryParams(boolean propagateQueryParams) {
    this.propagateQueryParams = propagateQueryParams;
  }

  public boolean isPropagateQueryProperties() {
    return propagateQueryParams;
  }

  /** Sets the status, overriding one that the handler chose. */
  public void setStatusCode(@Nullable HttpStatusCode statusCode) {
    this.statusCode = statusCode;
  }

  /**
   * Names the application's own hosts. The URL of any other is then not passed to {@code
   * encodeRedirectURL}, and so never gets a session id. This does not restrict where a redirect
   * goes.
   */
  public void setHosts(String... hosts) {
    this.hosts = List.of(hosts);
  }

  @Override
  public boolean isRedirectView() {
    return true;
  }

  @Override
  protected void renderMergedOutputModel(
      Map<String, Object> model, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String target = createTargetUrl(model, request);
    RequestDataValueProcessor processor =
        new RequestContext(request).getRequestDataValueProcessor();
    if (processor != null) {
      target = processor.processUrl(request, target);
    }
    RequestContextUtils.saveOutputFlashMap(target, request, response);
    sendRedirect(request, response, target, http10Compatible);
  }

  /** The complete, encoded URL. Model values that fill a variable are removed from the map. */
  protected final String createTargetUrl(Map<String, Object> model, HttpServletRequest request) {
    String url =
        UrlText.legal(expandUriTemplates ? expand(requiredUrl(), model, request) : requiredUrl());
    if (contextRelative && url.startsWith("/")) {
      url = UrlText.sameHost(request.getContextPath()) + url;
    }
    int hash = url.indexOf('#');
    StringBuilder target = new StringBuilder(hash < 0 ? url : url.substring(0, hash));
    String query = propagateQueryParams ? request.getQueryString() : null;
    if (query != null && !query.isEmpty()) {
      startParameter(target).append(UrlText.legal(query));
    }
    if (exposeModelAttributes) {
      for (Map.Entry<String, Object> attribute : model.entrySet()) {
        if (isEligibleProperty(attribute.getKey(), attribute.getValue())) {
          for (Object value : Choices.elements(attribute.getValue())) {
            startParameter(target).append(URLEncoder.encode(attribute.getKey(), UTF_8));
            target.append('=').append(URLEncoder.encode(value.toString(), UTF_8));
          }
        }
      }
    }
    return hash < 0 ? target.toString() : target + url.substring(hash);
  }

  private static StringBuilder startParameter(StringBuilder url) {
    return url.append(url.indexOf("?") < 0 ? '?' : '&');
  }

  private static String expand(
      String template, Map<String, Object> model, HttpServletRequest request) {
    Exchange exchange = Exchange.find(request);
    Map<String, Object> used = new HashMap<>();
    StringBuilder url = new StringBuilder();
    int done = 0;
    for (int close = template.indexOf('}'); close >= 0; close = template.indexOf('}', close + 1)) {
      int open = template.lastIndexOf('{', close);
      if (open < done) {
        continue;
      }
      String name = template.substring(open + 1, close);
      Object value =
          model.containsKey(name) || exchange == null
              ? model.get(name)
              : exchange.pathVariable(name);
      boolean inQuery =
          template.lastIndexOf('?', open) >= 0 || template.lastIndexOf('#', open) >= 0;
      if (value != null) {
        used.put(name, value);
        url.append(template, done, open)
            .append(
                inQuery ? UrlText.parameter(value.toString()) : UrlText.segment(value.toString()));
        done = close + 1;
      } else if (!inQuery) {
        // In a query, braces are more likely a client's text than a typing error.
        throw new IllegalArgumentException(
            "The redirect to "
                + LogText.of(template)
                + " has no value for {"
                + LogText.of(name)
                + "}. Add it with RedirectAttributes.addAttribute.");
      }
    }
    model.keySet().removeAll(used.keySet());
    String expanded = url.append(template, done, template.length()).toString();
    return template.startsWith("//") ? expanded : UrlText.sameHost(expanded);
  }

  /**
   * Whether a model entry goes into the query: a simple value, or an array or collection of them.
   */
  protected boolean isEligibleProperty(String key, @Nullable Object value) {
    for (Object element : Choices.elements(value)) {
      if (!(element instanceof CharSequence
          || element instanceof Number
          || element instanceof Boolean
          || element instanceof Character
          || element instanceof Enum
          || element instanceof Date
          || element instanceof Temporal
          || element instanceof UUID
          || element instanceof Locale
          || element instanceof URI
          || element instanceof URL)) {
        return false;
      }
    }
    return value != null;
  }

  /** Sets the status and the {@code Location} header. */
  protected void sendRedirect(
      HttpServletRequest request,
      HttpServletResponse response,
      String targetUrl,
      boolean http10Compatible)
      throws IOException {
    String location = isRemoteHost(targetUrl) ? targetUrl : response.encodeRedirectURL(targetUrl);
    HttpStatusCode status = statusCode;
    if (status == null
        && request.getAttribute(RESPONSE_STATUS_ATTRIBUTE) instanceof HttpStatusCode chosen) {
      status = chosen;
    }
    if (status == null && http10Compatible) {
      try {
        response.sendRedirect(location);
        return;
      } catch (IllegalArgumentException refused) {
        status = HttpStatus.FOUND; // Jetty holds a target to the rules of requests, such as no %2F
      }
    }
    response.setStatus(status == null ? HttpServletResponse.SC_SEE_OTHER : status.value());
    response.setHeader("Location", location);
  }

  /** Whether hosts are set and the URL names another. */
  protected boolean isRemoteHost(String targetUrl) {
    if (hosts.isEmpty()) {
      return false;
    }
    String host = UriComponentsBuilder.fromUriString(targetUrl).build().getHost();
    return host != null && !hosts.contains(host);
  }
}
