package io.foyer.test.context;

import static java.util.Objects.requireNonNull;

import io.foyer.beans.BeanLookup;
import io.foyer.beans.internal.Container;
import io.foyer.beans.internal.Finder;
import io.foyer.config.AnnotationConfigWebApplicationContext;
import io.foyer.config.internal.DefaultBeans;
import io.foyer.context.WebApplicationContext;
import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.Types;
import io.foyer.dispatch.RequestContextHolder;
import io.foyer.dispatch.ServletWebRequest;
import io.foyer.test.MockMvc;
import io.foyer.test.mock.MockHttpServletRequest;
import io.foyer.test.mock.MockHttpServletResponse;
import io.foyer.test.mock.MockHttpSession;
import io.foyer.test.mock.MockServletContext;
import io.foyer.test.setup.DefaultMockMvcBuilder;
import io.foyer.test.setup.MockMvcBuilders;
import jakarta.servlet.Filter;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The contexts of one blueprint, started, with the stand-ins that went into them. */
final class RunningContext {
  private static final String JSON_CONVERTER = "io.foyer.json.MappingJackson2HttpMessageConverter";

  private record Choice(boolean filters, boolean onJetty) {}

  /** The root first. */
  private final List<AnnotationConfigWebApplicationContext> contexts = new ArrayList<>();

  private final Map<StandIn.Key, Object> standIns = new ConcurrentHashMap<>();
  private final Map<Choice, MockMvc> dispatchers = new HashMap<>();
  private final MockServletContext servletContext;

  /** Set while a test is injected, which may ask for things that beans may not. */
  private @Nullable Choice asking;

  /** Starts the contexts. The test instances are those whose fields hold stand-ins. */
  RunningContext(Blueprint blueprint, List<StandIn> wanted, List<Object> tests) {
    servletContext = new MockServletContext(blueprint.webRoot());
    try {
      for (Blueprint.Level level : blueprint.levels()) {
        AnnotationConfigWebApplicationContext context = next(blueprint);
        Container container = Container.of(context);
        boolean last = contexts.size() == blueprint.levels().size();
        if (last && blueprint.slice() != null) {
          blueprint.slice().addTo(container);
        }
        container.load(level.locations().toArray(String[]::new));
        container.register(level.classes().toArray(Class<?>[]::new));
        if (last) {
          container.registerInstance(
              "foyerTestObjects", (BeanLookup) (type, name) -> testObject(type));
          Set<StandIn.Key> applied = new HashSet<>();
          for (StandIn standIn : wanted) {
            if (applied.add(standIn.key())) {
              standIn.applyTo(container, tests, made -> standIns.put(standIn.key(), made));
            }
          }
        }
        context.refresh();
      }
    } catch (RuntimeException | Error failure) {
      close();
      throw failure;
    }
  }

  private AnnotationConfigWebApplicationContext next(Blueprint blueprint) {
    var context = new AnnotationConfigWebApplicationContext();
    context.setServletContext(servletContext);
    if (contexts.isEmpty()) {
      servletContext.setAttribute(
          WebApplicationContext.ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE, context);
    } else {
      context.setParent(context());
    }
    contexts.add(context);
    DefaultBeans.offerIn(context);
    Container container = Container.of(context);
    container.environment().setActiveProfiles(blueprint.profiles().toArray(String[]::new));
    container.environment().override(properties(blueprint, container.finder()));
    WebSlice slice = blueprint.slice();
    container.filterScans(
        type ->
            Annotations.find(type, TestConfiguration.class) == null
                && (slice == null || slice.takes(type)));
    return context;
  }

  private static Map<String, String> properties(Blueprint blueprint, Finder finder) {
    Properties all = new Properties();
    try {
      for (String location : blueprint.propertyFiles()) {
        finder.existing(location).forEach(file -> all.putAll(Finder.properties(file, "")));
      }
      for (String line : blueprint.properties()) {
        all.load(new StringReader(line));
      }
    } catch (Finder.NotFound | IOException e) {
      throw new IllegalStateException("@TestPropertySource: " + e.getMessage(), e);
    }
    return all.stringPropertyNames().stream()
        .collect(Collectors.toMap(name -> name, all::getProperty));
  }

  private AnnotationConfigWebApplicationContext context() {
    return contexts.get(contexts.size() - 1);
  }

  MockServletContext servletContext() {
    return servletContext;
  }

  /** Fills the fields that ask for a bean or declare a stand-in. */
  synchronized void inject(Object test, List<StandIn> wanted, Lineage lineage)
      throws IllegalAccessException {
    Container container = Container.of(context());
    for (StandIn standIn : wanted) {
      if (!standIns.containsKey(standIn.key())) {
        context()
            .getBeansOfType(
                Types.raw(standIn.key().type())); // A spy on a lazy bean is yet to be made.
      }
      standIn.inject(
          test, requireNonNull(standIns.get(standIn.key()), "The bean to spy on was not created."));
    }
    asking = choiceOf(lineage);
    try {
      container.inject(test);
    } finally {
      asking = null;
    }
  }

  synchronized @Nullable Object resolve(Parameter parameter, Lineage lineage) {
    asking = choiceOf(lineage);
    try {
      return Container.of(context()).resolve(parameter);
    } finally {
      asking = null;
    }
  }

  private static Choice choiceOf(Lineage lineage) {
    return lineage
        .nearest(AutoConfigureMockMvc.class)
        .map(chosen -> new Choice(chosen.addFilters(), chosen.onJetty()))
        .orElse(new Choice(true, false));
  }

  /** What a test can be given although it is no bean. */
  private @Nullable Object testObject(Class<?> type) {
    Choice choice = Thread.holdsLock(this) ? asking : null;
    if (choice == null) {
      return null;
    } else if (type == MockMvc.class) {
      return dispatchers.computeIfAbsent(choice, this::dispatcher);
    } else if (type == MockServletContext.class) {
      return servletContext;
    } else if (type.getName().equals("com.fasterxml.jackson.databind.ObjectMapper")) {
      return defaultMapper();
    } else if (RequestContextHolder.getRequestAttributes() instanceof ServletWebRequest current) {
      Object found =
          type == MockHttpSession.class
              ? current.getRequest().getSession()
              : type == MockHttpServletRequest.class
                  ? current.getRequest()
                  : type == MockHttpServletResponse.class ? current.getResponse() : current;
      return type.isInstance(found) ? found : null;
    }
    return null;
  }

  private MockMvc dispatcher(Choice choice) {
    DefaultMockMvcBuilder builder = MockMvcBuilders.webAppContextSetup(context());
    if (choice.filters()) {
      Container.of(context()).ordered(Filter.class, true).forEach(builder::addFilters);
    }
    return (choice.onJetty() ? builder.onJetty() : builder).build();
  }

  /** A mapper like that of mvc-json, which this module does not depend on. */
  private @Nullable Object defaultMapper() {
    try {
      Class<?> converter = Class.forName(JSON_CONVERTER, true, context().getClassLoader());
      return converter
          .getMethod("getObjectMapper")
          .invoke(converter.getConstructor().newInstance());
    } catch (ReflectiveOperationException absent) {
      return null;
    }
  }

  void resetMocks(List<StandIn> wanted) {
    wanted.stream()
        .filter(StandIn::isMockito)
        .map(standIn -> standIns.get(standIn.key()))
        .filter(Objects::nonNull)
        .forEach(Mocks::reset);
  }

  boolean isActive() {
    return context().isActive();
  }

  synchronized void close() {
    dispatchers.values().forEach(mvc -> mvc.getDispatcherServlet().destroy());
    dispatchers.clear();
    for (int i = contexts.size() - 1; i >= 0; i--) {
      contexts.get(i).close();
    }
  }
}
