package io.foyer.test.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.foyer.context.WebApplicationContext;
import io.foyer.context.WebApplicationContextUtils;
import io.foyer.dispatch.FlashMap;
import io.foyer.dispatch.FlashMapManager;
import io.foyer.http.MultipartFile;
import io.foyer.test.internal.FormText;
import io.foyer.test.mock.MockHttpServletRequest;
import io.foyer.test.mock.MockHttpServletResponse;
import io.foyer.test.mock.MockMultipartHttpServletRequest;
import io.foyer.view.SessionFlashMapManager;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.Part;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything that has been said about a request so far, and how it becomes one. */
final class RequestDraft {
  private static final String FORM = "application/x-www-form-urlencoded";

  final String method;
  final URI uri;
  final boolean multipart;

  /** Single-valued properties by name, so that a request's own replaces the default request's. */
  final Map<String, Consumer<MockHttpServletRequest>> properties = new LinkedHashMap<>();

  final Map<String, List<Object>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  final Map<String, List<String>> parameters = new LinkedHashMap<>();
  final Map<String, List<String>> queryParameters = new LinkedHashMap<>();
  final Map<String, List<String>> formFields = new LinkedHashMap<>();
  final Map<String, Object> attributes = new LinkedHashMap<>();
  final Map<String, Object> sessionAttributes = new LinkedHashMap<>();
  final Map<String, Object> flashAttributes = new LinkedHashMap<>();
  final List<Cookie> cookies = new ArrayList<>();
  final List<Locale> locales = new ArrayList<>();
  final List<MultipartFile> files = new ArrayList<>();
  final List<Part> parts = new ArrayList<>();
  final List<RequestPostProcessor> postProcessors = new ArrayList<>();

  RequestDraft(String method, URI uri, boolean multipart) {
    this.method = method;
    this.uri = uri;
    this.multipart = multipart;
  }

  RequestDraft over(RequestDraft defaults) {
    RequestDraft merged = new RequestDraft(method, uri, multipart);
    merged.take(defaults);
    merged.take(this);
    return merged;
  }

  private void take(RequestDraft other) {
    properties.putAll(other.properties);
    headers.putAll(other.headers);
    parameters.putAll(other.parameters);
    queryParameters.putAll(other.queryParameters);
    formFields.putAll(other.formFields);
    attributes.putAll(other.attributes);
    sessionAttributes.putAll(other.sessionAttributes);
    flashAttributes.putAll(other.flashAttributes);
    cookies.removeIf(
        cookie -> other.cookies.stream().anyMatch(own -> own.getName().equals(cookie.getName())));
    cookies.addAll(other.cookies);
    locales.addAll(0, other.locales);
    files.addAll(other.files);
    parts.addAll(other.parts);
    postProcessors.addAll(other.postProcessors);
  }

  MockHttpServletRequest build(ServletContext servletContext) {
    MockHttpServletRequest request =
        multipart ? withUploads(servletContext) : new MockHttpServletRequest(servletContext);
    request.setMethod(method);
    request.setAsyncSupported(true);
    address(request);
    properties.values().forEach(property -> property.accept(request));
    splitPath(request);
    headers.forEach(request::addHeader);
    if (!cookies.isEmpty()) {
      request.setCookies(cookies.toArray(Cookie[]::new));
    }
    if (!locales.isEmpty()) {
      request.setPreferredLocales(locales);
    }
    addQuery(request);
    parameters.forEach((name, values) -> request.addParameter(name, values.toArray(String[]::new)));
    addBody(request);
    attributes.forEach(request::setAttribute);
    sessionAttributes.forEach((name, value) -> request.getSession().setAttribute(name, value));
    leaveFlash(request);
    MockHttpServletRequest processed = request;
    for (RequestPostProcessor processor : postProcessors) {
      processed = processor.postProcessRequest(processed);
    }
    return processed;
  }

  private MockHttpServletRequest withUploads(ServletContext servletContext) {
    var request = new MockMultipartHttpServletRequest(servletContext);
    files.forEach(request::addFile);
    parts.forEach(request::addPart);
    return request;
  }

  private void address(MockHttpServletRequest request) {
    request.setRequestURI(
        requireNonNullElse(uri.getRawPath(), "").isEmpty() ? "/" : uri.getRawPath());
    if (uri.getScheme() != null) {
      request.setScheme(uri.getScheme());
    }
    if (uri.getHost() != null) {
      request.setServerName(uri.getHost());
    }
    request.setServerPort(uri.getPort() >= 0 ? uri.getPort() : request.isSecure() ? 443 : 80);
  }

  private void splitPath(MockHttpServletRequest request) {
    String path = request.getRequestURI();
    String prefix = request.getContextPath() + request.getServletPath();
    if (!path.startsWith(prefix)) {
      throw new IllegalArgumentException(
          "The URL " + path + " must start with its context path and servlet path, " + prefix);
    }
    if (!properties.containsKey("pathInfo") && path.length() > prefix.length()) {
      request.setPathInfo(
          URLDecoder.decode(
              path.substring(prefix.length()).replaceAll(";[^/]*", "").replace("+", "%2B"), UTF_8));
    }
  }

  private void addQuery(MockHttpServletRequest request) {
    String query =
        Stream.of(
                requireNonNullElse(uri.getRawQuery(), ""),
                FormText.encode(queryParameters, UTF_8).replace("+", "%20"))
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining("&"));
    if (!query.isEmpty()) {
      request.setQueryString(query);
      FormText.decode(query)
          .forEach((name, values) -> request.addParameter(name, values.toArray(String[]::new)));
    }
  }

  private void addBody(MockHttpServletRequest request) {
    if (!formFields.isEmpty()) {
      if (request.getContentAsByteArray() != null) {
        throw new IllegalStateException("A request has form fields or content, not both.");
      }
      if (request.getContentType() == null) {
        request.setContentType(FORM);
      }
      Charset charset =
          Charset.forName(requireNonNullElse(request.getCharacterEncoding(), "UTF-8"));
      request.setContent(FormText.encode(formFields, charset).getBytes(UTF_8));
    }
    if (request.getContentLength() > 0
        && request.getHeader("Content-Length") == null
        && request.getHeader("Transfer-Encoding") == null) {
      request.addHeader("Content-Length", request.getContentLength());
    }
  }

  private void leaveFlash(MockHttpServletRequest request) {
    if (flashAttributes.isEmpty()) {
      return;
    }
    FlashMap flash = new FlashMap();
    flash.putAll(flashAttributes);
    WebApplicationContext context =
        WebApplicationContextUtils.getWebApplicationContext(request.getServletContext());
    Collection<FlashMapManager> declared =
        context == null ? List.of() : context.getBeansOfType(FlashMapManager.class).values();
    FlashMapManager manager =
        declared.isEmpty() ? new SessionFlashMapManager() : declared.iterator().next();
    manager.saveOutputFlashMap(flash, request, new MockHttpServletResponse());
  }
}
