package io.foyer.beans.xml;

import io.foyer.annotation.FilterType;
import io.foyer.beans.PropertyPlaceholderConfigurer;
import io.foyer.beans.PropertySourcesPlaceholderConfigurer;
import io.foyer.beans.internal.Definition;
import io.foyer.beans.internal.ScanRules;
import io.foyer.core.internal.Suggestions;
import java.util.List;

/** Reads the {@code context} namespace. */
final class ContextElements {
  private final XmlBeans xml;

  ContextElements(XmlBeans xml) {
    this.xml = xml;
  }

  void read(XmlElement element) {
    switch (element.name()) {
      case "component-scan" -> scan(element);
      case "property-placeholder" -> placeholder(element);
      case "annotation-config" -> {} // It asks for what Foyer always does.
      default ->
          element.unsupported(
              Suggestions.didYouMean(
                  element.name(),
                  List.of("component-scan", "property-placeholder", "annotation-config")));
    }
  }

  private void scan(XmlElement element) {
    ScanRules rules = new ScanRules();
    rules.components = element.flag("use-default-filters", true);
    Definition defaults = new Definition(Object.class, element.place());
    xml.beans.applyDefaults(defaults, element.parent);
    rules.lazy = defaults.lazy;
    if (!element.flag("annotation-config", true)) {
      element.problem("annotation-config cannot be switched off: annotations are always honoured.");
    }
    for (String kind : List.of("include-filter", "exclude-filter")) {
      for (XmlElement filter : element.children(kind)) {
        xml.attempt(filter, () -> addFilter(rules, filter));
      }
    }
    xml.startup.scan(element.required("base-package"), rules, element.place());
  }

  private void addFilter(ScanRules rules, XmlElement filter) {
    boolean include = filter.name().equals("include-filter");
    String expression = filter.required("expression");
    switch (filter.choice("type", filter.required("type"), "annotation", "assignable", "regex")) {
      case "regex" -> rules.add(include, FilterType.REGEX, expression);
      case "assignable" ->
          rules.add(
              include, FilterType.ASSIGNABLE_TYPE, xml.container.finder().loadClass(expression));
      default ->
          rules.add(include, FilterType.ANNOTATION, xml.container.finder().loadClass(expression));
    }
  }

  private void placeholder(XmlElement element) {
    String mode =
        element.choice(
            "system-properties-mode",
            "ENVIRONMENT",
            "ENVIRONMENT",
            "OVERRIDE",
            "FALLBACK",
            "NEVER");
    boolean filesFirst = mode.equals("FALLBACK") || mode.equals("NEVER");
    Definition bean =
        new Definition(
            filesFirst
                ? PropertyPlaceholderConfigurer.class
                : PropertySourcesPlaceholderConfigurer.class,
            element.place());
    copyFileSettings(element, bean);
    copy(element, "file-encoding", bean, "fileEncoding");
    copy(element, "ignore-unresolvable", bean, "ignoreUnresolvablePlaceholders");
    copy(element, "trim-values", bean, "trimValues");
    copy(element, "order", bean, "order");
    String properties = element.attribute("properties-ref");
    if (properties != null) {
      bean.property("properties", xml.ref(properties));
    }
    xml.define(bean.named(element.attribute("id", "")));
  }

  static void copyFileSettings(XmlElement element, Definition bean) {
    copy(element, "location", bean, "locations");
    copy(element, "ignore-resource-not-found", bean, "ignoreResourceNotFound");
    copy(element, "local-override", bean, "localOverride");
  }

  private static void copy(XmlElement element, String attribute, Definition bean, String property) {
    String value = element.raw(attribute);
    if (value != null) {
      bean.property(property, value);
    }
  }
}
