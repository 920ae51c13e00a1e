package io.foyer.beans.internal;

import io.foyer.core.internal.Types;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finished object, such as a mock, that takes the place of a bean and keeps its names and
 * qualifiers.
 */
record Replacement(@Nullable String name, Type type, Object instance) {
  void applyTo(Container container) {
    Dependency wanted = Dependency.on(type, null, true);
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
    bean.declaredType = type;
    bean.supply(instance);
  }
}
