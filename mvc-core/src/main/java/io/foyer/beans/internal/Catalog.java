package io.foyer.beans.internal;

import io.foyer.beans.NoSuchBeanDefinitionException;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Suggestions;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The definitions of one container by name, and the search through its ancestors. */
final class Catalog {
  private final Container container;
  private final Map<String, Definition> byName = new LinkedHashMap<>();
  private final Map<String, String> aliases = new HashMap<>();

  Catalog(Container container) {
    this.container = container;
  }

  /**
   * Adds a definition in place of any with its name. One without a name is named after its class.
   */
  void add(Definition bean) {
    if (bean.name.isEmpty()) {
      bean.name = unusedName(bean.beanClass.getName());
    }
    bean.container = container;
    aliases.remove(bean.name);
    Definition replaced = byName.put(bean.name, bean);
    if (replaced != null) {
      bean.aliases.addAll(replaced.aliases);
      LoggerFactory.getLogger(Container.class)
          .info(
              "The bean \"{}\" of {} replaces that of {}",
              bean.name,
              bean.place(),
              replaced.place());
    }
  }

  String unusedName(String stem) {
    int number = 0;
    while (byName.containsKey(stem + "#" + number)) {
      number++;
    }
    return stem + "#" + number;
  }

  void alias(String name, String alias) {
    Definition bean = find(name);
    if (bean == null) {
      throw missing(name);
    }
    Definition other = own(alias);
    if (other != null && other != bean) {
      throw new Mistake(
          "The name \"" + alias + "\" already belongs to the bean of " + other.place() + ".");
    }
    if (!bean.answersTo(alias)) {
      aliases.put(alias, bean.name);
      if (bean.container == container) {
        bean.aliases.add(alias);
      }
    }
  }

  @Nullable Definition own(String name) {
    return byName.get(aliases.getOrDefault(name, name));
  }

  @Nullable Definition find(String name) {
    Definition bean = own(name);
    Container parent = container.parent;
    return bean != null || parent == null
        ? bean
        : parent.catalog.find(aliases.getOrDefault(name, name));
  }

  /** In the order of declaration; then those of the ancestors that no nearer bean hides. */
  List<Definition> all(boolean withAncestors) {
    List<Definition> all = new ArrayList<>(byName.values());
    Container parent = container.parent;
    if (withAncestors && parent != null) {
      for (Definition inherited : parent.catalog.all(true)) {
        if (own(inherited.name) == null) {
          all.add(inherited);
        }
      }
    }
    return all;
  }

  List<Definition> ofType(Type type, boolean withAncestors) {
    List<Definition> matches = new ArrayList<>();
    for (Definition bean : all(withAncestors)) {
      if (BeanTypes.matches(bean, type, true)) {
        matches.add(bean);
      }
    }
    return matches;
  }

  NoSuchBeanDefinitionException missing(String name) {
    List<String> names = new ArrayList<>();
    for (Definition bean : all(true)) {
      names.add(bean.name);
      names.addAll(bean.aliases);
    }
    return new NoSuchBeanDefinitionException(
        "No bean is named \"" + name + "\"." + Suggestions.didYouMean(name, names));
  }
}
