package io.foyer.beans.internal;

import io.foyer.beans.BeansException;
import io.foyer.core.internal.Types;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A test's change to one bean, which keeps its names and qualifiers. The bean is chosen by name or
 * qualifier if one is given, and otherwise as it would be for the field; if there is none, it is
 * added.
 *
 * @param instance a finished object, such as a mock, to take the bean's place
 * @param wrapper without an instance, what to make of the real bean
 */
public record Replacement(
    @Nullable String name,
    Type type,
    @Nullable Field field,
    @Nullable Object instance,
    @Nullable UnaryOperator<Object> wrapper) {
  void applyTo(Container container) {
    Dependency wanted =
        field == null
            ? Dependency.on(type, null, true)
            : Dependency.of(field, field.getDeclaringClass(), null).as(type, true);
    Definition bean =
        name == null ? container.injector.candidates.own(wanted) : container.catalog.own(name);
    if (name != null && bean == null) {
      for (Definition candidate : container.catalog.ofType(type, false)) {
        bean = Candidates.isLabelled(candidate, name) ? candidate : bean;
      }
    }
    if (bean == null) {
      List<Definition> inherited = container.catalog.ofType(type, true);
      bean = new Definition(Types.raw(type), "the stand-in for " + Types.simpleName(type));
      // Taking the name of a parent's bean hides that bean.
      bean.named(name != null ? name : inherited.size() == 1 ? inherited.get(0).name : "");
      container.catalog.add(bean);
    }
    for (Replacement other : container.startup.replacements) {
      if (bean.wrapper != null || (other.instance != null && other.instance == bean.instance)) {
        throw new BeansException(
            "\""
                + bean.name
                + "\" has a stand-in already. Declare one only, or give each a bean name.");
      }
    }
    if (instance != null) {
      bean.declaredType = type;
      bean.supply(instance);
    } else if (bean.isSingleton() && !bean.supplied) {
      bean.wrapper = wrapper;
    } else {
      throw new BeansException(
          "\"" + bean.name + "\" is not a singleton that the context creates.");
    }
  }
}
