package io.foyer.routing;

import io.foyer.beans.ApplicationContext;
import io.foyer.dispatch.internal.Assembly;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Maps each bean whose name or alias starts with a slash, taking that name as a path pattern. */
public class BeanNameUrlHandlerMapping extends AbstractHandlerMapping {
  private boolean inAncestors;

  /** Creates a mapping for the beans of the dispatcher's own context. */
  public BeanNameUrlHandlerMapping() {}

  /** Sets whether the beans of the root context are mapped too. */
  public void setDetectHandlersInAncestorContexts(boolean detect) {
    inAncestors = detect;
  }

  @Override
  final List<Route> routes(Assembly assembly) {
    Map<String, String> beansByPattern = new LinkedHashMap<>();
    for (ApplicationContext context = assembly.context();
        context != null;
        context = inAncestors ? context.getParent() : null) {
      for (String name : context.getBeanDefinitionNames()) {
        if (name.startsWith("/")) {
          beansByPattern.putIfAbsent(name, name);
        }
        for (String alias : context.getAliases(name)) {
          if (alias.startsWith("/")) {
            beansByPattern.putIfAbsent(alias, name);
          }
        }
      }
    }
    return beansByPattern.isEmpty()
        ? List.of()
        : SimpleUrlHandlerMapping.routes(beansByPattern, assembly);
  }
}
