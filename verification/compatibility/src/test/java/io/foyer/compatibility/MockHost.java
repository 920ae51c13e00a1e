package io.foyer.compatibility;

import static io.foyer.test.request.MockMvcRequestBuilders.asyncDispatch;
import static io.foyer.test.request.MockMvcRequestBuilders.multipart;
import static io.foyer.test.setup.MockMvcBuilders.webAppContextSetup;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.foyer.context.ConfigurableWebApplicationContext;
import io.foyer.context.WebApplicationContext;
import io.foyer.context.WebApplicationContextUtils;
import io.foyer.http.HttpMethod;
import io.foyer.http.MediaType;
import io.foyer.test.MockMvc;
import io.foyer.test.MvcResult;
import io.foyer.test.mock.MockAsyncContext;
import io.foyer.test.mock.MockHttpServletResponse;
import io.foyer.test.mock.MockHttpSession;
import io.foyer.test.mock.MockPart;
import io.foyer.test.request.MockHttpServletRequestBuilder;
import io.foyer.test.request.MockMvcRequestBuilders;
import io.foyer.test.setup.DefaultMockMvcBuilder;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import java.io.IOException;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A WAR behind one {@link MockMvc} for each of its dispatchers, asked as a user's test would ask.
 */
final class MockHost implements AutoCloseable {
  /** The answer, and the forward that was recorded in place of a page, if any. */
  record Outcome(Answer answer, String forwardedTo) {}

  private static final class Visitor {
    final Map<String, String> cookies = new LinkedHashMap<>();
    MockHttpSession session;
  }

  private static final String HOST = "127.0.0.1";

  private final ClassLoader outer = Thread.currentThread().getContextClassLoader();
  private final URLClassLoader loader;
  private final Deployment deployment;
  private final Map<String, MockMvc> byPattern = new HashMap<>();
  private final Map<String, Visitor> visitors = new HashMap<>();

  MockHost(Path war) throws Exception {
    loader = Libraries.loader(List.of(war.resolve("WEB-INF/classes")), outer);
    Thread.currentThread().setContextClassLoader(loader);
    try {
      deployment = new Deployment(war, loader);
      deployment.listeners.forEach(
          listener -> listener.contextInitialized(new ServletContextEvent(deployment)));
      deployment.fronts.forEach(this::start);
    } catch (Exception | Error failure) {
      Thread.currentThread().setContextClassLoader(outer);
      throw failure;
    }
  }

  private void start(Deployment.Front front) {
    ((ConfigurableWebApplicationContext) front.context()).setServletContext(deployment);
    DefaultMockMvcBuilder builder = webAppContextSetup(front.context());
    front.parameters().forEach(builder::setting);
    for (Deployment.MappedFilter mapped : deployment.filters) {
      builder.addFilter(
          mapped.filter(),
          null,
          mapped.parameters(),
          EnumSet.of(DispatcherType.REQUEST, DispatcherType.ASYNC),
          mapped.patterns().toArray(String[]::new));
    }
    // MockMvc makes its context the root if there is none, which the next dispatcher must not see.
    Object root = WebApplicationContextUtils.getWebApplicationContext(deployment);
    MockMvc mvc = builder.build();
    deployment.setAttribute(WebApplicationContext.ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE, root);
    front.patterns().forEach(pattern -> byPattern.put(pattern, mvc));
  }

  /** Null if no dispatcher is mapped to the path. */
  Outcome send(Case each) throws Exception {
    String path = each.path().split("\\?", 2)[0];
    String pattern = patternFor(path);
    if (pattern == null) {
      return null;
    }
    Visitor visitor =
        each.session() == null
            ? new Visitor()
            : visitors.computeIfAbsent(each.session(), name -> new Visitor());
    MockHttpServletRequestBuilder request = requestFor(each, visitor).contextPath("/app");
    if (!pattern.equals("/")) {
      request.servletPath(
          pattern.endsWith("/*") ? pattern.substring(0, pattern.length() - 2) : path);
    }
    MockMvc mvc = byPattern.get(pattern);
    MvcResult result;
    try {
      result = mvc.perform(request).andReturn();
      while (result.getRequest().isAsyncStarted()) {
        MockAsyncContext async = (MockAsyncContext) result.getRequest().getAsyncContext();
        if (!async.await(async.getTimeout())) {
          async.timeOut();
        }
        result = mvc.perform(asyncDispatch(result)).andReturn();
      }
    } catch (ServletException | IOException unhandled) {
      return new Outcome(new Answer(each, "http://" + HOST, 500, Map.of(), new byte[0]), null);
    }
    return outcome(each, result, visitor);
  }

  /** The Servlet specification's order: the longest prefix, the extension, the default. */
  private String patternFor(String path) {
    return byPattern.keySet().stream()
        .filter(
            pattern ->
                pattern.endsWith("/*")
                    ? (path + "/").startsWith(pattern.substring(0, pattern.length() - 1))
                    : pattern.startsWith("*")
                        ? path.endsWith(pattern.substring(1))
                        : pattern.equals("/"))
        .max(
            Comparator.comparing((String pattern) -> pattern.endsWith("/*"))
                .thenComparing(String::length))
        .orElse(null);
  }

  private static MockHttpServletRequestBuilder requestFor(Case each, Visitor visitor) {
    HttpMethod method = HttpMethod.valueOf(each.method());
    URI uri = URI.create(each.target());
    MockHttpServletRequestBuilder request;
    if (each.parts().isEmpty()) {
      request = MockMvcRequestBuilders.request(method, uri);
      Optional.ofNullable(each.body()).ifPresent(request::content);
    } else {
      request =
          multipart(method, uri)
              .part(
                  each.parts().stream()
                      .map(
                          part ->
                              new MockPart(
                                  part.name(),
                                  part.fileName(),
                                  part.content().getBytes(UTF_8),
                                  part.type() == null
                                      ? null
                                      : MediaType.parseMediaType(part.type())))
                      .toArray(MockPart[]::new));
    }
    each.headers().forEach(header -> request.header(header.getKey(), header.getValue()));
    if (each.headers().stream().noneMatch(header -> header.getKey().equalsIgnoreCase("Host"))) {
      request.header("Host", HOST);
    }
    visitor.cookies.forEach((name, value) -> request.cookie(new Cookie(name, value)));
    return visitor.session == null ? request : request.session(visitor.session);
  }

  private static Outcome outcome(Case each, MvcResult result, Visitor visitor) {
    MockHttpServletResponse response = result.getResponse();
    visitor.session = (MockHttpSession) result.getRequest().getSession(false);
    for (Cookie cookie : response.getCookies()) {
      visitor.cookies.put(cookie.getName(), requireNonNullElse(cookie.getValue(), ""));
    }
    Map<String, List<String>> headers = new HashMap<>();
    response.getHeaderNames().forEach(name -> headers.put(name, response.getHeaders(name)));
    // The mock leaves readable the body that a container drops from such an answer.
    boolean dropped = each.method().equals("HEAD") || response.getStatus() == 204;
    byte[] body = dropped ? new byte[0] : response.getContentAsByteArray();
    return new Outcome(
        new Answer(each, "http://" + HOST, response.getStatus(), headers, body),
        response.getForwardedUrl());
  }

  @Override
  public void close() throws IOException {
    try {
      Set.copyOf(byPattern.values()).forEach(mvc -> mvc.getDispatcherServlet().destroy());
      deployment.listeners.forEach(
          listener -> listener.contextDestroyed(new ServletContextEvent(deployment)));
    } finally {
      Thread.currentThread().setContextClassLoader(outer);
      loader.close();
    }
  }
}
