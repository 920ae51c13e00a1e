package io.foyer.compatibility;

import static java.util.Objects.requireNonNullElse;

import io.foyer.DispatcherServlet;
import io.foyer.WebApplicationInitializer;
import io.foyer.config.XmlWebApplicationContext;
import io.foyer.context.ConfigurableWebApplicationContext;
import io.foyer.context.WebApplicationContext;
import io.foyer.test.mock.MockServletContext;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.ServletRegistration;
import java.io.File;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EventListener;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * What a WAR asks of its container, from web.xml and from its initializers: the dispatchers with
 * their contexts, and the filters.
 */
final class Deployment extends MockServletContext {
  /** A dispatcher's context, its init-params and its URL patterns. */
  record Front(
      WebApplicationContext context, Map<String, String> parameters, List<String> patterns) {}

  record MappedFilter(Filter filter, Map<String, String> parameters, List<String> patterns) {}

  final List<Front> fronts = new ArrayList<>();
  final List<MappedFilter> filters = new ArrayList<>();
  final List<ServletContextListener> listeners = new ArrayList<>();
  private final ClassLoader loader;

  Deployment(Path war, ClassLoader loader) throws Exception {
    super("file:" + war);
    this.loader = loader;
    setContextPath("/app");
    Path descriptor = war.resolve("WEB-INF/web.xml");
    if (Files.exists(descriptor)) {
      read(Jsoup.parse(Files.readString(descriptor), Parser.xmlParser()));
    }
    Path classes = war.resolve("WEB-INF/classes");
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).sorted().toList()) {
        String name =
            classes
                .relativize(file)
                .toString()
                .replace(File.separatorChar, '.')
                .replaceFirst("\\.class$", "");
        Class<?> type = loader.loadClass(name);
        if (WebApplicationInitializer.class.isAssignableFrom(type)
            && !Modifier.isAbstract(type.getModifiers())) {
          create(name, WebApplicationInitializer.class).onStartup(this);
        }
      }
    }
  }

  private void read(Element xml) throws ReflectiveOperationException {
    parameters(xml, "context-param").forEach(this::addInitParameter);
    for (Element listener : xml.select("listener-class")) {
      addListener(create(listener.text(), EventListener.class));
    }
    for (Element filter : xml.select("filter")) {
      filters.add(
          new MappedFilter(
              create(filter.select("filter-class").text(), Filter.class),
              parameters(filter, "init-param"),
              patterns(xml, filter)));
    }
    for (Element servlet : xml.select("servlet")) {
      if (servlet.select("servlet-class").text().equals(DispatcherServlet.class.getName())) {
        Map<String, String> parameters = parameters(servlet, "init-param");
        String type =
            requireNonNullElse(
                parameters.remove("contextClass"), XmlWebApplicationContext.class.getName());
        var context = create(type, ConfigurableWebApplicationContext.class);
        context.setConfigLocation(
            requireNonNullElse(
                parameters.remove("contextConfigLocation"),
                "/WEB-INF/" + servlet.select("servlet-name").text() + "-servlet.xml"));
        fronts.add(new Front(context, parameters, patterns(xml, servlet)));
      }
    }
  }

  private static Map<String, String> parameters(Element owner, String tag) {
    Map<String, String> parameters = new HashMap<>();
    owner
        .select(tag)
        .forEach(
            each ->
                parameters.put(
                    each.select("param-name").text(), each.select("param-value").text()));
    return parameters;
  }

  private static List<String> patterns(Element xml, Element mapped) {
    String name = mapped.tagName() + "-name";
    return xml.select(mapped.tagName() + "-mapping").stream()
        .filter(mapping -> mapping.select(name).text().equals(mapped.select(name).text()))
        .flatMap(mapping -> mapping.select("url-pattern").eachText().stream())
        .toList();
  }

  private <T> T create(String name, Class<T> type) throws ReflectiveOperationException {
    return type.cast(loader.loadClass(name).getConstructor().newInstance());
  }

  @Override
  public <T extends EventListener> void addListener(T listener) {
    if (listener instanceof ServletContextListener wanted) {
      listeners.add(wanted);
    }
  }

  @Override
  public ServletRegistration.Dynamic addServlet(String name, Servlet servlet) {
    Front front =
        new Front(
            ((DispatcherServlet) servlet).getWebApplicationContext(),
            new HashMap<>(),
            new ArrayList<>());
    fronts.add(front);
    return registration(ServletRegistration.Dynamic.class, front.parameters(), front.patterns());
  }

  @Override
  public FilterRegistration.Dynamic addFilter(String name, Filter filter) {
    MappedFilter mapped = new MappedFilter(filter, new HashMap<>(), new ArrayList<>());
    filters.add(mapped);
    return registration(FilterRegistration.Dynamic.class, mapped.parameters(), mapped.patterns());
  }

  /** Notes parameters and URL patterns; the rest of a registration is for a container. */
  private static <T> T registration(
      Class<T> type, Map<String, String> parameters, List<String> patterns) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              if (method.getName().equals("setInitParameter")) {
                return parameters.putIfAbsent((String) arguments[0], (String) arguments[1]) == null;
              } else if (method.getName().matches("addMapping(ForUrlPatterns)?")) {
                Collections.addAll(patterns, (String[]) arguments[arguments.length - 1]);
              }
              return method.getReturnType() == Set.class ? Set.of() : null;
            }));
  }
}
