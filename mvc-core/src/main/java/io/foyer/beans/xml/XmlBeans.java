package io.foyer.beans.xml;

import io.foyer.beans.BeansException;
import io.foyer.beans.internal.Container;
import io.foyer.beans.internal.Definition;
import io.foyer.beans.internal.Finder;
import io.foyer.beans.internal.Ref;
import io.foyer.beans.internal.Startup;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Suggestions;
import io.foyer.io.Resource;
import io.foyer.util.StringUtils;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the bean files of one context, and sends each top-level element to the reader of its
 * namespace.
 */
public final class XmlBeans {
  static final String SCHEMAS = "http://www.springframework.org/schema/";
  static final String BEANS = SCHEMAS + "beans";

  final Container container;
  final Startup startup;
  final BeanElements beans = new BeanElements(this);
  final RecipeElements recipes = new RecipeElements(this);

  private final List<XmlElement> roots = new ArrayList<>();
  private final List<Resource> reading = new ArrayList<>();
  private final Set<String> read = new HashSet<>();
  private @Nullable Map<String, NamespaceReader> readers;

  public XmlBeans(Container container, Startup startup) {
    this.container = container;
    this.startup = startup;
  }

  /** Reads the files at a location, which may be a pattern. */
  public void load(String location) {
    try {
      List<Resource> files = container.finder().existing(location);
      if (files.isEmpty()) {
        startup.warn("No file matches " + location + ".");
      }
      for (Resource file : files) {
        load(file);
      }
    } catch (Finder.NotFound e) {
      throw new Mistake(String.valueOf(e.getMessage()));
    }
  }

  /** Reports all that no reader asked for. */
  public void finish() {
    for (XmlElement root : roots) {
      root.reportUnused();
    }
  }

  /** The recipe for a {@code <bean>}, {@code <ref>}, {@code <value>}, collection or the like. */
  public @Nullable Object value(XmlElement element) {
    return recipes.of(element);
  }

  /** The recipe for the bean of this name. */
  public Object ref(String name) {
    return new Ref(name, false);
  }

  /** Adds a bean; one without a name is named after its class. */
  public void define(Definition bean) {
    startup.define(bean);
  }

  String resolve(String text) {
    return container.environment().resolve(text);
  }

  /**
   * Runs a step that belongs to an element, and reports its failure there. Returns whether it
   * succeeded.
   */
  boolean attempt(XmlElement element, Runnable step) {
    try {
      step.run();
      return true;
    } catch (Mistake | IllegalArgumentException | BeansException e) {
      element.skip();
      startup.gap(element.place(), e);
      return false;
    }
  }

  /** Like {@link #attempt}, once every file and property has been read. */
  void later(XmlElement element, Runnable step) {
    startup.defer(() -> attempt(element, step));
  }

  /** A file that two others import is read once. */
  private void load(Resource file) {
    if (!read.add(identity(file))) {
      return;
    }
    XmlElement root =
        new XmlTree(Objects.requireNonNullElse(file.getFilename(), file.getDescription()), this)
            .parse(file);
    if (root == null) {
      return;
    } else if (!root.name().equals("beans") || !root.namespace().equals(BEANS)) {
      startup.gap(
          root.place()
              + ": The root element must be <beans xmlns=\""
              + BEANS
              + "\">, not "
              + root
              + " in "
              + root.namespace()
              + ".");
      return;
    }
    roots.add(root);
    reading.add(file);
    attempt(root, () -> readBeans(root));
    reading.remove(reading.size() - 1);
  }

  private static String identity(Resource file) {
    try {
      return file.getURL().toString();
    } catch (IOException noUrl) {
      return file.getDescription();
    }
  }

  private void readBeans(XmlElement group) {
    String[] profiles =
        StringUtils.tokenizeToStringArray(
            group.attribute("profile"),
            group.attribute("profile", "").matches(".*[&|(].*") ? ",;" : ",; \t\r\n");
    if (profiles.length > 0 && !container.environment().matchesProfiles(profiles)) {
      group.skip();
      return;
    }
    beans.applyDefaults(new Definition(Object.class, group.place()), group);
    for (XmlElement element : group.children()) {
      attempt(element, () -> read(element));
    }
  }

  private void read(XmlElement element) {
    switch (element.namespace()) {
      case BEANS -> readCore(element);
      case SCHEMAS + "context" -> new ContextElements(this).read(element);
      case SCHEMAS + "util" -> beans.define(element);
      default -> {
        NamespaceReader reader = readers().get(element.namespace());
        if (reader != null) {
          later(element, () -> reader.read(element, this));
        } else {
          element.unsupported(adviceOn(element.namespace()));
        }
      }
    }
  }

  private void readCore(XmlElement element) {
    switch (element.name()) {
      case "bean" -> beans.define(element);
      case "beans" -> readBeans(element);
      case "import" -> readImport(element.required("resource"));
      case "alias" -> beans.alias(element);
      default ->
          element.unsupported(
              Suggestions.didYouMean(element.name(), List.of("bean", "beans", "import", "alias")));
    }
  }

  /** A location without a prefix is relative to the importing file, even with a leading slash. */
  private void readImport(String location) {
    if (location.contains(":")) {
      load(location);
      return;
    }
    try {
      Resource importer = reading.get(reading.size() - 1);
      String relative = location.startsWith("/") ? location.substring(1) : location;
      if (location.contains("*") || location.contains("?")) {

        load(StringUtils.applyRelativePath(container.finder().locationOf(importer), relative));
        return;
      }
      Resource file = importer.createRelative(relative);
      if (!file.exists()) {
        throw new Mistake("The imported " + file.getDescription() + " does not exist.");
      }
      load(file);
    } catch (IOException e) {
      throw new Mistake(location + " cannot be imported: " + e.getMessage());
    }
  }

  private Map<String, NamespaceReader> readers() {
    if (readers == null) {
      readers = new HashMap<>();
      for (NamespaceReader reader :
          ServiceLoader.load(NamespaceReader.class, NamespaceReader.class.getClassLoader())) {
        readers.put(reader.namespace(), reader);
      }
    }
    return readers;
  }

  static String adviceOn(String namespace) {
    return switch (namespace) {
      case SCHEMAS + "tx" ->
          " Foyer has no transactions. Commit in the service's own code, or keep the services in Spring's container and reach them through a BeanLookup.";
      case SCHEMAS + "aop" ->
          " Foyer has no AOP. Use a HandlerInterceptor, or keep the advised beans in Spring's container and reach them through a BeanLookup.";
      case SCHEMAS + "task" ->
          " Declare a ScheduledExecutorService as a bean, and schedule the work on it.";
      case SCHEMAS + "jee" ->
          " Return the object from a @Bean method that calls InitialContext.doLookup.";
      default ->
          " Foyer reads the beans, context, mvc, util, p and c namespaces, and this is "
              + namespace
              + ". Declare the beans with <bean>, or reach those of another container through a BeanLookup.";
    };
  }
}
