package io.foyer.beans.internal;

import io.foyer.beans.BeansException;
import io.foyer.beans.ContextRefreshedEvent;
import io.foyer.beans.PropertySourcesPlaceholderConfigurer;
import io.foyer.beans.xml.XmlBeans;
import io.foyer.core.StartupException;
import io.foyer.core.internal.Facets;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Problems;
import io.foyer.core.internal.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The phases of one container's start, and the services that readers of configuration use in them.
 */
public final class Startup {
  /** Packages, or else locations of any kind. */
  record Source(List<String> entries, boolean packages) {}

  /** Classes, definitions and {@link Source}s, in the order given. */
  final List<Object> sources = new ArrayList<>();

  final List<Replacement> replacements = new ArrayList<>();
  String[] locations = {};

  private final Container container;
  private final Deque<Runnable> deferred = new ArrayDeque<>();
  private Problems problems = new Problems();
  private @Nullable XmlBeans xml;
  private boolean failed;

  /**
   * Whether some configuration could not be read, so that anything may be missing because of it.
   */
  private boolean incomplete;

  Startup(Container container) {
    this.container = container;
  }

  void run(Problems report) {
    problems = report;
    for (Object source : sources) {
      read(source);
    }
    read(
        new Source(
            List.of(locations.length > 0 ? locations : container.host.defaultLocations()), false));
    applyPlaceholderConfigurers();
    while (!deferred.isEmpty()) {
      deferred.remove().run();
    }
    if (xml != null) {
      xml.finish();
      xml = null;
    }
    for (Replacement replacement : replacements) {
      try {
        replacement.applyTo(container);
      } catch (BeansException e) {
        report(WiringException.at("Cannot tell which bean to replace", e));
      }
    }
    List<Definition> beans = container.catalog.all(false);
    for (Definition bean : beans) {
      prepare(bean);
    }
    for (Definition bean : beans) {
      create(bean);
    }
    announce();
    problems = new Problems();
  }

  boolean succeeded() {
    return !failed;
  }

  private void read(Object source) {
    if (source instanceof Class<?> type) {
      container.classes.register(new Definition(type, type));
    } else if (source instanceof Definition bean && bean.supplied) {
      container.catalog.add(bean);
    } else if (source instanceof Definition bean) {
      container.classes.register(bean);
    } else if (source instanceof Source listed) {
      for (String entry : listed.entries()) {
        try {
          read(
              container.environment().resolveRequiredPlaceholders(entry).strip(),
              listed.packages());
        } catch (Mistake | Placeholders.Unset e) {
          String problem = String.valueOf(e.getMessage());
          gap(problem.contains(entry) ? problem : entry + ": " + problem);
        }
      }
    }
  }

  private void read(String location, boolean isPackage) {
    if (location.isEmpty()) {
      throw new Mistake("A package or configuration location is empty.");
    } else if (!isPackage
        && (location.contains("/") || location.contains(":") || location.endsWith(".xml"))) {
      readXml(location);
    } else if (!isPackage && namesClass(location)) {
      Class<?> type = container.finder().loadClass(location);
      container.classes.register(new Definition(type, type));
    } else {
      scan(location, new ScanRules(), "Component scan");
    }
  }

  private boolean namesClass(String name) {
    return Character.isUpperCase(
            name.charAt(Math.min(name.lastIndexOf('.') + 1, name.length() - 1)))
        || container.classLoader().getResource(name.replace('.', '/') + ".class") != null;
  }

  void readXml(String location) {
    if (xml == null) {
      xml = new XmlBeans(container, this);
    }
    xml.load(location);
  }

  /** These come first, and in their order, because every other bean may use their properties. */
  private void applyPlaceholderConfigurers() {
    List<Definition> configurers = new ArrayList<>();
    for (Definition bean : container.catalog.all(false)) {
      if (bean.factoryMethod == null
          && PropertySourcesPlaceholderConfigurer.class.isAssignableFrom(
              Types.raw(BeanTypes.declared(bean)))) {
        bean.lazy = false;
        create(bean);
        incomplete |= bean.failed();
        if (!bean.failed()) {
          configurers.add(bean);
        }
      }
    }
    if (!configurers.isEmpty()) {
      for (Object configurer : Injector.instancesOf(configurers, true).values()) {
        Facets.get(configurer, PropertyContributor.class).addTo(container.environment());
      }
    }
  }

  /** Checks the scope, and creates early a bean whose type only its instance can tell. */
  private void prepare(Definition bean) {
    if (!bean.isSingleton()
        && !bean.scope.equals(Definition.PROTOTYPE)
        && !container.host.scopes().contains(bean.scope)) {
      List<String> scopes = new ArrayList<>(List.of(Definition.SINGLETON, Definition.PROTOTYPE));
      scopes.addAll(container.host.scopes());
      bean.failure =
          WiringException.at(
              bean.place(),
              new Mistake(
                  "This context has no scope \""
                      + bean.scope
                      + "\". It has "
                      + String.join(", ", scopes)
                      + "."));
    } else if (bean.isSingleton()
        && !bean.lazy
        && !bean.failed()
        && (bean.factoryMethod != null || BeanTypes.isFactory(bean))
        && BeanTypes.isVague(bean)) {
      try {
        container.instances.raw(bean);
      } catch (WiringException notYet) {
        // The bean keeps its failure, which is reported when its turn comes.
      }
    }
  }

  private void create(Definition bean) {
    try {
      WiringException failure = bean.failure;
      if (failure != null) {
        throw failure;
      } else if (bean.isProxied() || (bean.isSingleton() && !bean.lazy)) {
        container.instances.get(bean);
      }
    } catch (WiringException e) {
      bean.failure = e;
      report(e);
    }
    // Creation stops at a bean's first fault; a check finds the others.
    if (bean.instance == null && !bean.abandoned) {
      check(bean);
    }
  }

  void check(Definition bean) {
    try {
      container.creator.check(bean);
    } catch (RuntimeException | LinkageError e) {
      report(WiringException.at(bean.place(), e));
    }
  }

  private void announce() {
    try {
      if (!failed) {
        container.publish(new ContextRefreshedEvent(container.context));
      }
    } catch (RuntimeException | LinkageError e) {
      report(WiringException.thrown("A listener for ContextRefreshedEvent", e));
    }
  }

  void report(WiringException failure) {
    failed = true;
    Throwable cause = failure.getCause();
    if (cause instanceof StartupException nested) {
      problems.addAll(nested);
    } else if (cause != null && !(incomplete && failure.absence)) {
      problems.add(String.valueOf(failure.getMessage()), cause);
    } else if (!(incomplete && failure.absence)) {
      problems.add(String.valueOf(failure.getMessage()));
    }
  }

  public void problem(String problem) {
    failed = true;
    problems.add(problem);
  }

  /**
   * Reports configuration that could not be read. Missing beans and properties then go unreported,
   * as they may just follow from it.
   */
  public void gap(String problem) {
    incomplete = true;
    problem(problem);
  }

  /** Reports a {@link Mistake} or an unset property, at a place in the configuration. */
  public void gap(String place, Throwable cause) {
    report(WiringException.at(place, cause));
    incomplete = true;
  }

  public void warn(String warning) {
    problems.warn(warning);
  }

  /** Runs a step once all files, and the properties that they name, have been read. */
  public void defer(Runnable step) {
    deferred.add(step);
  }

  /** Adds a definition, in place of any that has its name. */
  public void define(Definition bean) {
    container.catalog.add(bean);
  }

  public String unusedName(String stem) {
    return container.catalog.unusedName(stem);
  }

  public void alias(String name, String alias) {
    container.catalog.alias(name, alias);
  }

  /**
   * Reads the {@code @Bean} methods and other configuration of a class that XML has made a bean.
   */
  public void expand(Definition bean) {
    container.classes.expand(bean);
  }

  /** Scans packages that are separated by commas, semicolons or white space. */
  public void scan(String packages, ScanRules rules, String place) {
    container.classes.scan(packages, rules, place);
  }
}
