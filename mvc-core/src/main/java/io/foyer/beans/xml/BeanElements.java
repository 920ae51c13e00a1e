package io.foyer.beans.xml;

import io.foyer.annotation.ScopedProxyMode;
import io.foyer.beans.internal.Definition;
import io.foyer.beans.internal.Operand;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Suggestions;
import io.foyer.util.StringUtils;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code <bean>} elements, with their names, their parents and the defaults of their file.
 */
final class BeanElements {
  private static final String SEPARATORS = ",; \t\r\n";

  private final XmlBeans xml;

  /** The top-level elements by each of their names, for use as parents. */
  private final Map<String, XmlElement> named = new HashMap<>();

  BeanElements(XmlBeans xml) {
    this.xml = xml;
  }

  /** Defines a top-level bean or {@code util:} element. */
  void define(XmlElement element) {
    boolean isBean = element.name().equals("bean");
    List<String> names = namesOf(element);
    for (String name : names) {
      XmlElement earlier = named.put(name, element);
      if (earlier != null && earlier.parent == element.parent) {
        element.problem("The name \"" + name + "\" is already used at " + earlier.place() + ".");
      }
    }
    Definition bean = new Definition(Object.class, element.place());
    if (isBean && element.flag("abstract", false)) {
      xml.later(element, () -> fill(bean, element, new ArrayList<>()));
      return;
    }
    String className = element.attributes.getOrDefault("class", element.name()).strip();
    xml.define(bean.named(names.isEmpty() ? xml.startup.unusedName(className) : names.get(0)));
    if (names.isEmpty() && bean.name().endsWith("#0")) {
      names.add(className);
    }
    for (String alias : names) {
      xml.attempt(element, () -> xml.startup.alias(bean.name(), alias));
    }
    complete(bean, element, true);
  }

  Definition inner(XmlElement element) {
    namesOf(element); // Allowed, though nothing can refer to an inner bean.
    Definition bean = new Definition(Object.class, element.place());
    complete(bean, element, false);
    return bean;
  }

  void alias(XmlElement element) {
    String name = element.required("name");
    String alias = element.required("alias");
    if (xml.container.definition(name) != null) {
      xml.startup.alias(name, alias);
    } else {
      xml.later(element, () -> xml.startup.alias(name, alias));
    }
  }

  private static List<String> namesOf(XmlElement element) {
    Set<String> names = new LinkedHashSet<>(List.of(element.attribute("id", "")));
    Collections.addAll(
        names, StringUtils.tokenizeToStringArray(element.attribute("name"), SEPARATORS));
    names.remove("");
    return new ArrayList<>(names);
  }

  /**
   * Fills the definition now, or later if it needs a parent or a property that may be yet to come.
   */
  private void complete(Definition bean, XmlElement element, boolean topLevel) {
    Runnable step =
        () -> {
          if (!xml.attempt(element, () -> describe(bean, element))) {
            bean.abandon();
          } else if (topLevel && bean.factoryMethod == null) {
            xml.startup.expand(bean);
          }
        };
    boolean waits = element.attributes.containsKey("parent");
    for (Map.Entry<String, String> attribute : element.attributes.entrySet()) {
      waits |= !attribute.getKey().contains(" ") && attribute.getValue().contains("${");
    }
    if (waits) {
      xml.startup.defer(step);
    } else {
      step.run();
    }
  }

  private void describe(Definition bean, XmlElement element) {
    if (!element.name().equals("bean")) {
      xml.recipes.describeUtility(bean, element);
      return;
    }
    fill(bean, element, new ArrayList<>());
    if (bean.factoryBean != null && bean.factoryMethod == null) {
      throw new Mistake("factory-bean needs a factory-method.");
    } else if (bean.beanClass == Object.class
        && bean.factoryBean == null
        && !element.attributes.containsKey("class")) {
      element.required("class");
    }
  }

  /** Applies the parent's element first, and then those settings that are not inherited too. */
  private void fill(Definition bean, XmlElement element, List<XmlElement> descendants) {
    String parentName = element.attribute("parent");
    if (parentName != null) {
      XmlElement parent = named.get(parentName);
      descendants.add(element);
      if (parent == null || descendants.contains(parent)) {
        throw new Mistake(
            parent != null
                ? "The bean is its own ancestor."
                : "No <bean> of this context is named \""
                    + parentName
                    + "\"."
                    + Suggestions.didYouMean(parentName, named.keySet()));
      } else if (!xml.attempt(parent, () -> fill(bean, parent, descendants))) {
        bean.abandon();
      }
    }
    String className = element.attribute("class");
    if (className != null) {
      bean.beanClass = xml.container.finder().loadClass(className);
    }
    bean.factoryBean = orElse(element.attribute("factory-bean"), bean.factoryBean);
    bean.factoryMethod = orElse(element.attribute("factory-method"), bean.factoryMethod);
    bean.scope = element.attribute("scope", bean.scope);
    applyDefaults(bean, element.parent);
    String init = element.attribute("init-method");
    if (init != null) {
      bean.initMethod = init;
      bean.defaultInitMethod = "";
    }
    String destroy = element.attribute("destroy-method");
    if (destroy != null) {
      bean.destroyMethod = destroy;
      bean.defaultDestroyMethod = "";
    }
    bean.lazy = element.flag("lazy-init", bean.lazy);
    bean.autowire = autowire(element, "autowire", bean.autowire);
    bean.primary = element.flag("primary", false);
    bean.candidate = element.flag("autowire-candidate", true);
    bean.dependsOn.clear();
    Collections.addAll(
        bean.dependsOn,
        StringUtils.tokenizeToStringArray(element.attribute("depends-on"), SEPARATORS));
    for (XmlElement qualifier : element.children("qualifier")) {
      bean.qualifiers.add(qualifier.required("value"));
    }
    for (XmlElement proxy : element.children("scoped-proxy")) {
      bean.proxyMode =
          proxy.flag("proxy-target-class", true)
              ? ScopedProxyMode.TARGET_CLASS
              : ScopedProxyMode.INTERFACES;
    }
    readValues(bean, element);
  }

  /** Applies the {@code default-} attributes of the enclosing {@code <beans>}, outermost first. */
  void applyDefaults(Definition bean, @Nullable XmlElement group) {
    if (group == null) {
      bean.lazy = false;
      bean.autowire = "no";
      return;
    }
    applyDefaults(bean, group.parent);
    if (group.name().equals("beans")) {
      bean.lazy = group.flag("default-lazy-init", bean.lazy);
      bean.autowire = autowire(group, "default-autowire", bean.autowire);
      bean.defaultInitMethod = group.attribute("default-init-method", bean.defaultInitMethod);
      bean.defaultDestroyMethod =
          group.attribute("default-destroy-method", bean.defaultDestroyMethod);
    }
  }

  private static String autowire(XmlElement element, String attribute, String byDefault) {
    return element.choice(attribute, byDefault, "no", "byName", "byType", "constructor");
  }

  private void readValues(Definition bean, XmlElement element) {
    Set<String> own = new HashSet<>();
    for (XmlElement argument : element.children("constructor-arg")) {
      if (!xml.attempt(
          argument,
          () ->
              addArgument(
                  bean,
                  new Operand(
                      xml.recipes.within(argument, "value", "ref"),
                      index(argument.attribute("index", "-1")),
                      argument.attribute("name"),
                      argument.attribute("type"))))) {
        bean.abandon();
      }
    }
    for (XmlElement property : element.children("property")) {
      if (!xml.attempt(
          property,
          () ->
              addProperty(
                  bean,
                  property.required("name"),
                  xml.recipes.within(property, "value", "ref"),
                  property,
                  own))) {
        bean.abandon();
      }
    }
    for (String attribute : element.attributes.keySet()) {
      boolean isProperty = attribute.startsWith(XmlBeans.SCHEMAS + "p ");
      if (isProperty || attribute.startsWith(XmlBeans.SCHEMAS + "c ")) {
        String text = String.valueOf(element.raw(attribute));
        boolean isRef = attribute.endsWith("-ref");
        String name =
            camelCase(
                attribute.substring(
                    attribute.indexOf(' ') + 1,
                    attribute.length() - (isRef ? "-ref".length() : 0)));
        Object recipe = isRef ? xml.ref(text.strip()) : text;
        if (isProperty) {
          addProperty(bean, name, recipe, element, own);
        } else {
          addArgument(
              bean,
              name.startsWith("_")
                  ? new Operand(recipe, index(name.substring(1)), null, null)
                  : new Operand(recipe, -1, name, null));
        }
      }
    }
  }

  /** An argument with an index or a name replaces the parent's. */
  private static void addArgument(Definition bean, Operand argument) {
    bean.arguments.removeIf(
        other ->
            (argument.index() >= 0 && other.index() == argument.index())
                || (other.name() != null && other.name().equals(argument.name())));
    bean.arguments.add(argument);
  }

  private void addProperty(
      Definition bean, String name, @Nullable Object recipe, XmlElement element, Set<String> own) {
    if (!own.add(name)) {
      throw new Mistake("The property \"" + name + "\" is set twice.");
    }
    boolean merge =
        element.name().equals("property")
            && !element.children.isEmpty()
            && element.children.get(0).flag("merge", false);
    bean.properties.put(
        name, merge ? RecipeElements.merge(bean.properties.get(name), recipe) : recipe);
    bean.propertyPlaces.put(name, element.place());
  }

  private static int index(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw new Mistake("The index \"" + text + "\" is not a number.");
    }
  }

  private static String camelCase(String name) {
    int dash = name.indexOf('-');
    return dash < 0
        ? name
        : name.substring(0, dash) + StringUtils.capitalize(camelCase(name.substring(dash + 1)));
  }

  private static @Nullable String orElse(@Nullable String value, @Nullable String inherited) {
    return value != null ? value : inherited;
  }
}
