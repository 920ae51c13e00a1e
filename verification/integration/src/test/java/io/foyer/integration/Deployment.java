package io.foyer.integration;

import static java.util.stream.Collectors.joining;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** What a web.xml would say about an application that a {@link TestServer} is to start. */
public final class Deployment {
  private final TestServer server;
  private final Servlet servlet;
  private final Map<String, String> initParams = new LinkedHashMap<>();
  private final List<Consumer<ServletContext>> steps = new ArrayList<>();
  private String[] mappings = {"/"};
  private MultipartConfigElement multipartConfig;
  private Path webRoot;
  final Map<Integer, String> errorPages = new LinkedHashMap<>();
  String contextPath = "/app";

  Deployment(TestServer server, Servlet servlet, Class<?>... configuration) {
    this.server = server;
    this.servlet = servlet;
    if (configuration.length > 0) {
      initParams.put(
          "contextConfigLocation",
          Arrays.stream(configuration).map(Class::getName).collect(joining(",")));
    }
  }

  /** Replaces {@code /app}; the empty string is the root. */
  public Deployment contextPath(String path) {
    contextPath = path;
    return this;
  }

  /** Replaces {@code /} as the servlet's URL patterns. */
  public Deployment mapping(String... patterns) {
    mappings = patterns;
    return this;
  }

  public Deployment initParam(String name, String value) {
    initParams.put(name, value);
    return this;
  }

  public Deployment contextParam(String name, String value) {
    return with(context -> context.setInitParameter(name, value));
  }

  /** Adds a filter on {@code /*}, after those added before. */
  public Deployment filter(Filter filter) {
    return filter("filter" + steps.size(), filter, Map.of());
  }

  public Deployment filter(String name, Filter filter, Map<String, String> params) {
    return with(
        context -> {
          FilterRegistration.Dynamic registration = context.addFilter(name, filter);
          registration.setInitParameters(params);
          registration.setAsyncSupported(true);
          registration.addMappingForUrlPatterns(null, true, "/*");
        });
  }

  public Deployment multipartConfig(MultipartConfigElement config) {
    multipartConfig = config;
    return this;
  }

  public Deployment errorPage(int status, String location) {
    errorPages.put(status, location);
    return this;
  }

  /** The folder that holds WEB-INF and static files; an empty one by default. */
  public Deployment webRoot(Path folder) {
    webRoot = folder;
    return this;
  }

  /** Anything else, such as listeners or more servlets. */
  public Deployment with(Consumer<ServletContext> step) {
    steps.add(step);
    return this;
  }

  /**
   * Starts the server.
   *
   * @throws IllegalStateException if the application does not start; on Jetty, with the cause
   */
  public RunningApp start() {
    try {
      Path work = Files.createTempDirectory("foyer-test-");
      try {
        return server.launch(this, work);
      } catch (Exception refused) {
        RunningApp.delete(work);
        throw new IllegalStateException("The application did not start: " + refused, refused);
      }
    } catch (IOException failure) {
      throw new IllegalStateException(failure);
    }
  }

  Path webRootIn(Path work) throws IOException {
    return (webRoot != null ? webRoot : Files.createDirectories(work.resolve("web"))).toRealPath();
  }

  @SuppressWarnings("UnusedVariable") // The signature is that of a ServletContainerInitializer.
  void register(Set<Class<?>> classes, ServletContext context) {
    steps.forEach(step -> step.accept(context));
    ServletRegistration.Dynamic registration =
        servlet != null
            ? context.addServlet("dispatcher", servlet)
            : context.addServlet("dispatcher", "io.foyer.DispatcherServlet");
    registration.setInitParameters(initParams);
    registration.setAsyncSupported(true);
    registration.setLoadOnStartup(1);
    registration.addMapping(mappings);
    if (multipartConfig != null) {
      registration.setMultipartConfig(multipartConfig);
    }
  }
}
